package org.chiasma.project.induction;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.align.io.PharaohFile;
import org.chiasma.itg.induction.InducedGrammar;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.induced.InducedTable;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.RuleWriter;

/** Induction as the step of training a system that stands for alignment and extraction. */
public final class InducedRules {
    /** Where tuning starts, for the scores of {@link InducedTable#forDecoder}. */
    public static final List<Double> START_WEIGHTS = List.of(0.08, 0.06, 0.02, 0.0, 0.0, 0.04, 0.07, 0.06);

    private static final String MIXED_ROUNDS = "mixed-rounds";
    private static final int ALL_ROUNDS = 1000;

    private InducedRules() {}

    /**
     * Writes the decoder's table and the corpus' links, and returns notes on them. Unless the recipe says otherwise the
     * table interpolates all rounds, since a decoder gains from having both a phrase and its pieces. A cancel keeps
     * nothing.
     */
    public static List<String> write(
            Corpus corpus, InductionRecipe recipe, Path table, Path links, Workers workers, Progress progress)
            throws IOException {
        InductionResult result = InductionResult.induce(
                corpus,
                recipe,
                workers,
                (method, round) -> {},
                progress.unplotted().part(0, 0.85));
        progress.checkCancelled();
        PharaohFile.write(
                result.model()
                        .alignAll(corpus, workers, progress.part("Aligning", 0.85, 0.92))
                        .get(0)
                        .alignment(),
                links);
        InducedGrammar grammar = recipe.parameters().containsKey(MIXED_ROUNDS)
                ? result.grammar()
                : result.grammar().mixing(ALL_ROUNDS);
        RuleTable rules = new InducedTable(grammar).forDecoder(workers, progress.part("Scoring the rules", 0.92, 0.98));
        RuleWriter.write(rules, table, progress.part("Writing rules", 0.98, 1));
        return Stream.of(
                        result.summary(),
                        result.warnings(),
                        List.of("The decoder gets " + Wording.count(rules.size(), "rule") + "."))
                .flatMap(List::stream)
                .toList();
    }
}
