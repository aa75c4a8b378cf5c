package org.chiasma.ui.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.experiment.Toy;
import org.chiasma.project.induction.InductionRecipe;
import org.chiasma.project.rules.ProjectTables;
import org.chiasma.project.rules.TableEntry;
import org.chiasma.project.training.Recipe;
import org.chiasma.project.training.TrainSystem;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.rules.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShelfTest {
    @Test
    void theScoresOfASystemWithAnInducedGrammarHaveTheirNames(@TempDir Path folder) throws IOException {
        try (Project project = Toy.project(folder.resolve("toy"))) {
            Recipe usual = Recipe.of(DecoderKind.ITG);
            Recipe recipe = usual.withInduction(InductionRecipe.of("affix"))
                    .with(usual.tuning().withRounds(1));
            Run run = project.perform(TrainSystem.of("corpus-1", "Induced", recipe), new Workers(1), Progress.silent());
            TableEntry entry = new ProjectTables(project)
                    .list("corpus-1").value().stream()
                            .filter(each -> each.run().equals(run.id()))
                            .findFirst()
                            .orElseThrow();
            assertThat(new Shelf(project).open(entry, Progress.silent()).measures())
                    .extracting(Measure::name)
                    .containsExactly(
                            "p(f|e)",
                            "lex(f|e)",
                            "p(e|f)",
                            "lex(e|f)",
                            "p(e,f)",
                            "seen(f|e)",
                            "seen(e|f)",
                            "deletion",
                            "count")
                    .allMatch(name -> Glossary.explain(name).contains(": "));
        }
    }
}
