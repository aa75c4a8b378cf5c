package org.chiasma.project.induction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.chiasma.itg.induction.Genealogy;
import org.chiasma.itg.induction.InducedAligner;
import org.chiasma.itg.induction.InducedGrammar;
import org.chiasma.itg.induction.Kin;
import org.chiasma.itg.induction.Round;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.operation.AddSample;
import org.chiasma.project.operation.Sample;
import org.chiasma.project.operation.TrainAligner;
import org.chiasma.project.rules.ProjectTables;
import org.chiasma.project.rules.TableEntry;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InduceGrammarTest {
    @TempDir
    Path folder;

    @Test
    void aCancelledRunIsRecordedWithItsLastRoundItsTableAndItsLayer() throws IOException {
        List<Round> seen = new ArrayList<>();
        try (Project project = sample()) {
            Run run = InduceGrammar.perform(
                    project,
                    "corpus-1",
                    InductionRecipe.of("affix"),
                    new Workers(2),
                    (method, round) -> seen.add(round),
                    cancelledIf(() -> seen.size() == 2));

            ProjectTables tables = new ProjectTables(project);
            TableEntry table = tables.list("corpus-1").value().stream()
                    .filter(TableEntry.Stored.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            assertThat(tables.load(table, Progress.silent()).size())
                    .isEqualTo(seen.get(1).rules());
            assertThat(project.artifacts()
                            .layer(run.layers().get(0), project.artifacts().corpus("corpus-1"))
                            .alignment()
                            .links(0)
                            .isEmpty())
                    .isFalse();
            assertThat(run.commandLine()).contains("induce", "--method affix --set rounds=1");
            assertThat(run.notes().get(1)).contains("stopped", "round 1");
            assertThat(TrainAligner.alignerOf(run)).contains(InducedAligner.NAME);
        }
    }

    @Test
    void aCancelBeforeTheStartGrammarLeavesTheProjectAsItWas() throws IOException {
        try (Project project = sample()) {
            assertThatThrownBy(() -> InduceGrammar.perform(
                            project,
                            "corpus-1",
                            InductionRecipe.of("affix"),
                            new Workers(1),
                            (method, round) -> {},
                            cancelledIf(() -> true)))
                    .isInstanceOf(CancellationException.class);

            assertThat(project.manifest().runs()).hasSize(1);
        }
    }

    @Test
    void aModelOfTheFirstFormatStillOpens() throws Exception {
        Path file = Path.of(Objects.requireNonNull(getClass().getResource("/org/chiasma/format-1/induced.model"))
                .toURI());

        InducedGrammar grammar = InductionResult.load(file).grammar();

        Genealogy genealogy = grammar.genealogy(grammar.courses().get(0));
        int rule = genealogy
                .find(SentencePair.of("is a very old song", "ist ein sehr altes Lied"))
                .orElseThrow();
        assertThat(genealogy.family(rule, 0, 9).relatives())
                .extracting(Kin::pairs)
                .containsExactly(List.of(0), List.of(1), List.of(2));
        assertThat(grammar.align(SentencePair.of("it is a very old song", "es ist ein sehr altes Lied"))
                        .get(0)
                        .fallback())
                .isFalse();
    }

    private Project sample() throws IOException {
        return Project.create(
                folder.resolve("project"), "Test", new AddSample(Sample.ARABIC), new Workers(1), Progress.silent());
    }

    private static Progress cancelledIf(BooleanSupplier condition) {
        return Progress.of(new Progress.Listener() {
            @Override
            public boolean cancelled() {
                return condition.getAsBoolean();
            }
        });
    }
}
