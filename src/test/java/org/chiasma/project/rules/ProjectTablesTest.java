package org.chiasma.project.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.itg.Bispan;
import org.chiasma.project.Project;
import org.chiasma.project.aligning.Training;
import org.chiasma.project.operation.TrainAligner;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Parsed;
import org.chiasma.translate.extract.Occurrence;
import org.chiasma.translate.rules.RuleBrowser;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.translate.rules.RuleShape;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.Spelling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectTablesTest {
    private static final Path FIXTURE = Path.of("src/test/resources/org/chiasma/format-1/rule-tables");
    private static final RuleKey OF = RuleKey.of("[X,1] の [X]", "[X] of [X,1]");

    @TempDir
    Path folder;

    @Test
    void opensTheTablesAndSwitchesOfFormatVersionOne() throws IOException {
        try (Project project = Project.open(copyOfFixture())) {
            ProjectTables tables = new ProjectTables(project);
            TableEntry entry = tables.list("corpus-1").value().get(0);
            RuleTable table = tables.load(entry, Progress.silent());
            TrainingText text = tables.text(entry).orElseThrow();

            assertThat(entry.name()).isEqualTo("Links: Hiero rules");
            assertThat(SwitchedOff.read(project).numbers(entry.id(), table).stream()
                            .toArray())
                    .hasSize(1)
                    .isEqualTo(table.find(OF));
            assertThat(text.corpusId()).isEqualTo("corpus-1");
            assertThat(text.occurrences(OF, Progress.silent()))
                    .containsExactly(new Occurrence(0, new Bispan(0, 4, 0, 4), List.of(new Bispan(0, 2, 2, 4))));
        }
    }

    @Test
    void leavesOutARunOfANewerFormatAndSaysSo() throws IOException {
        Path home = copyOfFixture();
        Files.writeString(home.resolve("rules-3/tables.json"), "{\"formatVersion\": 2}");
        try (Project project = Project.open(home)) {
            Parsed<List<TableEntry>> listed = new ProjectTables(project).list("corpus-1");

            assertThat(listed.value()).extracting(TableEntry::name).containsExactly("Links: word lexicon");
            assertThat(listed.diagnostics().get(0).message()).contains("format version 2");
        }
    }

    @Test
    void aRuleFindsItsPairsAfterItsLayerIsRemovedAndCanBeSwitchedOnAgain() throws IOException {
        try (Project project = Project.open(copyOfFixture())) {
            project.remove("links-2");
            ProjectTables tables = new ProjectTables(project);
            TableEntry entry = tables.list("corpus-1").value().get(0);
            SwitchedOff.read(project).with(entry.id(), List.of(OF), false).save(project, entry.id());

            assertThat(tables.text(entry).orElseThrow().occurrences(OF, Progress.silent()))
                    .hasSize(1);
            assertThat(SwitchedOff.read(project)).isEqualTo(SwitchedOff.NONE);
        }
    }

    @Test
    void anImportedGrammarKeepsItsScoresAndOutlivesItsFile() throws IOException {
        Path file = Files.writeString(folder.resolve("grammar"), "[S] ||| &amp; [X,1] ||| [X,1] ||| 2.5\n");
        try (Project project = Project.open(copyOfFixture())) {
            project.perform(
                    new ImportRules("corpus-1", "Theirs", file.toString(), "", Spelling.VERBATIM, ""),
                    new Workers(1),
                    Progress.silent());
            Files.delete(file);
            ProjectTables tables = new ProjectTables(project);
            TableEntry entry = tables.list("corpus-1").value().get(1);
            RuleTable table = tables.load(entry, Progress.silent());

            assertThat(table.rule(0).sourceText()).isEqualTo("&amp; [X,1]");
            assertThat(table.score(0, 0)).isEqualTo(-2.5f);
            assertThat(tables.text(entry)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sbitg", "litg", "plitg"})
    void aStochasticGrammarIsATableWithStraightAndInvertedRules(String aligner) throws IOException {
        try (Project project = Project.open(copyOfFixture())) {
            project.perform(
                    new TrainAligner("corpus-1", "ITG", Training.of(aligner)), new Workers(1), Progress.silent());
            ProjectTables tables = new ProjectTables(project);
            TableEntry entry = tables.list("corpus-1").value().stream()
                    .filter(TableEntry.Grammar.class::isInstance)
                    .findFirst()
                    .orElseThrow();

            assertThat(new RuleBrowser(tables.load(entry, Progress.silent()), Progress.silent()).shapes())
                    .contains(RuleShape.WORD_PAIR, RuleShape.STRAIGHT, RuleShape.INVERTED);
        }
    }

    private Path copyOfFixture() throws IOException {
        Path home = folder.resolve("project");
        try (Stream<Path> files = Files.walk(FIXTURE)) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve(FIXTURE.relativize(file).toString()));
            }
        }
        return home;
    }
}
