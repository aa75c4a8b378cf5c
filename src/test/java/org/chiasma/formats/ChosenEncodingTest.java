package org.chiasma.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.Examples;
import org.chiasma.cli.Cli;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.experiment.AddCorpus;
import org.chiasma.project.rules.ImportRules;
import org.chiasma.project.rules.ProjectTables;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.project.syntax.ImportParses;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.translate.rules.Spelling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A choice of encoding reaches the readers. No guess gives ISO-8859-15, in which "œ" is the "½" of Latin-1. */
class ChosenEncodingTest {
    private static final String ENCODING = "ISO-8859-15";
    private static final List<String> WORDS = List.of("œuf", "sœur");

    @TempDir
    Path folder;

    @Test
    void theTablesOfASystemTakeTheModelEncoding() throws IOException {
        WholeProject.unpack(folder);
        Path system = folder.resolve("system-15/system");
        Files.writeString(
                system.resolve("phrase-table"), "egg ||| œuf ||| 1 1 1 1 1 1 1 1\n", Charset.forName(ENCODING));
        String input = Files.writeString(folder.resolve("input"), "egg\n").toString();
        String[] command = {
            "translate",
            "--system",
            system.toString(),
            "--input",
            input,
            "--tokenize",
            "spaces",
            "--model-encoding",
            ENCODING
        };
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Cli.run(command, new PrintWriter(out), new PrintWriter(err), project -> false);

        assertThat(out.toString().strip()).as(err::toString).isEqualTo("œuf");
    }

    @Test
    void importsTakeOneAndRecordIt() throws IOException {
        AddCorpus corpus = new AddCorpus("French", "a test", Examples.corpus("œuf a / x", "sœur / y"));
        Workers one = new Workers(1);
        try (Project project = Project.create(folder.resolve("project"), "French", corpus, one, Progress.silent())) {
            Run parses = project.perform(
                    new ImportParses("corpus-1", CorpusSide.SOURCE, "Trees", saved(Format.CONLLU), ENCODING),
                    one,
                    Progress.silent());
            project.perform(
                    new ImportRules(
                            "corpus-1", "Rules", saved(Format.PHRASE_TABLE), "", Spelling.VERBATIM, "", ENCODING),
                    one,
                    Progress.silent());
            ProjectTables tables = new ProjectTables(project);

            assertThat(parses.command()).containsSequence("--encoding", ENCODING);
            assertThat(tables.load(tables.list("corpus-1").value().get(0), Progress.silent())
                            .rule(0)
                            .sourceText())
                    .isIn("œuf a", "sœur");
        }
    }

    private String saved(Format format) throws IOException {
        return Files.writeString(folder.resolve(format.name()), format.sample(WORDS), Charset.forName(ENCODING))
                .toString();
    }
}
