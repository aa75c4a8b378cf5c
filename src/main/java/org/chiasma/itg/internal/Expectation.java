package org.chiasma.itg.internal;

import java.util.List;
import org.chiasma.align.internal.Counts;
import org.chiasma.task.Progress;

/** One thread's share of an E-step. All its sums are in fixed point, so shares merge exactly. */
final class Expectation {
    private static final int LOG_LIKELIHOOD = 0;
    private static final int TOKENS = 1;

    private final Grammar grammar;
    private final Parser parser;
    private final Counts.Tally lexical;
    private final Counts structural;
    private final Counts fit = new Counts(2);

    Expectation(Grammar grammar, Search search, Counts.Tally lexical, Progress progress) {
        this.grammar = grammar;
        this.lexical = lexical;
        parser = new Parser(grammar.formalism().newBiparser(search), search, progress);
        structural = new Counts(grammar.formalism().structuralRules().size());
    }

    /** Counts one pair, given as word ids, unless it has no parse. */
    void add(int[] source, int[] target) {
        int[] slots = grammar.lexicon().biterminals().slots(source, target);
        PairWeights weights = grammar.formalism().weigh(grammar, source.length, target.length, slots);
        if (parser.parse(weights)) {
            grammar.formalism().credit(grammar, weights.rules(), slots, parser.expectedCounts(), lexical, structural);
            fit.add(LOG_LIKELIHOOD, parser.logInside());
            fit.add(TOKENS, source.length + target.length);
        }
    }

    void flush() {
        lexical.flush();
    }

    Counts structural() {
        return structural;
    }

    static double likelihoodPerToken(List<Expectation> parts) {
        Counts sum = Counts.sum(parts, part -> part.fit);
        return sum.get(LOG_LIKELIHOOD) / Math.max(1, sum.get(TOKENS));
    }
}
