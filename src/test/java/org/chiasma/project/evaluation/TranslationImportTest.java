package org.chiasma.project.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.chiasma.figure.internal.metrics.TestBed;
import org.chiasma.metrics.human.HumanScores;
import org.chiasma.project.Draft;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.evaluation.Translation.Kind;
import org.chiasma.project.evaluation.TranslationImport.Output;
import org.chiasma.project.evaluation.internal.OutputFiles;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslationImportTest {
    private static final Path FIXTURE = Path.of("src/test/resources/org/chiasma/format-1/translations");
    private static final Workers ONE = new Workers(1);

    @TempDir
    Path folder;

    private Project project;

    /** Leaves a translation, as the engine's operations do. */
    private record Leave(List<Integer> pairs, List<String> lines) implements Operation {
        @Override
        public String kind() {
            return "translate";
        }

        @Override
        public String title() {
            return "Translating";
        }

        @Override
        public Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException {
            Translation.of("A", pairs, lines).addTo(draft);
            return new Outcome("A", "corpus-1", List.of(), List.of());
        }
    }

    @BeforeEach
    void create() throws IOException {
        project = Project.create(folder.resolve("project"), "Test");
    }

    @AfterEach
    void close() throws IOException {
        project.close();
    }

    @Test
    void aTestSetNeedsNoSourceAndMayHaveSeveralReferences() throws IOException {
        plan("\uFEFFa b\r\n\r\nx\ry").perform(project, ONE, Progress.silent());
        TestBed bed = load().beds().get(0);
        assertThat(bed.sources()).containsExactly("", "", "");
        assertThat(bed.references().get(2)).containsExactly("e f", "E F");
        assertThat(bed.outputs()).containsExactly(Map.entry("A", List.of("a b", "", "x\ry")));
    }

    @Test
    void filesOfUnequalLengthAreRefusedWithBothCountsAndAddNothing() {
        assertThatThrownBy(() -> plan("a\nb\n").perform(project, ONE, Progress.silent()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("3 lines", "2 lines");
        assertThat(project.manifest().runs()).isEmpty();
    }

    @Test
    void aCancelHalfWayTakesBackWhatWasAdded() {
        Progress cancelling = Progress.of(new Progress.Listener() {
            @Override
            public boolean cancelled() {
                return project.manifest().runs().size() == 2;
            }
        });
        assertThatThrownBy(() -> plan("a\nb\nc\n").perform(project, ONE, cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(project.manifest().runs()).isEmpty();
    }

    @Test
    void aTranslationOfSomePairsIsComparedWithAllThatCoverThem() throws IOException {
        plan("a\nb\nc\n").perform(project, ONE, Progress.silent());
        project.perform(new Leave(List.of(0, 2), List.of("p", "q")), ONE, Progress.silent());
        List<TestBed> beds = load().beds();
        assertThat(beds).extracting(TestBed::pairs).containsExactly(List.of(0, 2), List.of(0, 1, 2));
        assertThat(beds.get(0).outputs())
                .containsExactly(Map.entry("A", List.of("a", "c")), Map.entry("A 2", List.of("p", "q")));
        assertThat(beds.get(0).otherText()).containsExactly("c d");
    }

    @Test
    void humanScoresFindTheirSystemByItsFileAndStayWithinItsLines() throws IOException {
        plan("a\nb\nc\n").perform(project, ONE, Progress.silent());
        project.perform(human("system,line,score\nfirst,1,4\nfirst,3,2\n"), ONE, Progress.silent());
        HumanScores scores = load().beds().get(0).human();
        assertThat(scores.judged("A")).isEqualTo(Map.of(0, 4.0, 2, 2.0));
        assertThat(scores.system("A")).hasValue(3);
        assertThatThrownBy(() -> human("system,line,score\nA,4,1\n").preview(project, Progress.silent()))
                .hasMessageContainingAll("line 4", "3 lines");
    }

    @Test
    void aSystemKeepsItsOwnScoreWhenItsSentencesAreJudgedLater() throws IOException {
        plan("a\nb\nc\n").perform(project, ONE, Progress.silent());
        project.perform(human("system,score\nA,70\n"), ONE, Progress.silent());
        project.perform(human("system,line,score\nA,1,4\n"), ONE, Progress.silent());
        assertThat(load().beds().get(0).human())
                .isEqualTo(new HumanScores(Map.of("A", 70.0), Map.of("A", Map.of(0, 4.0))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{\"formatVersion\":2}|format version 2", "{\"formatVersion\":1}|A field is missing", "{|broken"})
    void aDamagedOrNewerRunIsLeftOutByName(String header, String cause) throws IOException {
        List<Run> runs = plan("a\nb\nc\n").perform(project, ONE, Progress.silent());
        Files.writeString(project.artifacts().folderOf(runs.get(1).id()).path().resolve("translation-1.json"), header);
        assertThat(load().damage()).singleElement().asString().contains("A is left out", cause);
    }

    @Test
    void formatVersionOneIsRead() throws IOException {
        assertThat(TranslationFiles.read(FIXTURE))
                .containsExactly(Translation.of("Tiny", List.of(0, 2), List.of("the cat sleeps", "")));
        assertThat(HumanScoresFile.read(FIXTURE))
                .isEqualTo(new HumanScores(Map.of("output-2/1", 0.5), Map.of("output-2/1", Map.of(2, -1.25))));
    }

    @Test
    void systemsAreNamedByWhatTellsTheirFilesApart() throws IOException {
        List<Path> files = List.of(file("test.hyp.A-1.en", ""), file("test.hyp.B.2.en", ""));
        assertThat(OutputFiles.matching(List.of(folder + File.separator + "*.en")))
                .isEqualTo(files);
        assertThat(OutputFiles.names(files)).containsExactly("A-1", "B.2");
        assertThat(OutputFiles.names(List.of(Path.of("x/out.txt"), Path.of("y/out.txt"))))
                .containsExactly("x", "y");
        assertThat(OutputFiles.names(List.of(Path.of("beam-0.5.en"), Path.of("beam-0.7.en"))))
                .containsExactly("beam-0.5", "beam-0.7");
        assertThat(OutputFiles.names(List.of(Path.of("out.txt"), Path.of("out.txt"))))
                .containsExactly("out", "out 2");
    }

    private TranslationImport plan(String output) throws IOException {
        return new TranslationImport(
                new TranslationImport.NewTestSet("Set", null, file("ref.txt", "a b\nc d\ne  f\n")),
                List.of(
                        new Output("A", Kind.SYSTEM, file("first.txt", output)),
                        new Output("more", Kind.REFERENCE, file("more.txt", "A B\nC D\nE F\n"))),
                "");
    }

    private ImportHumanScores human(String table) throws IOException {
        return new ImportHumanScores("corpus-1", file("human.csv", table).toString(), "", "");
    }

    private CorpusTranslations load() throws IOException {
        return CorpusTranslations.load(project, "corpus-1", project.artifacts().corpus("corpus-1"), Progress.silent());
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
