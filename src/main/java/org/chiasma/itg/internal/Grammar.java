package org.chiasma.itg.internal;

import java.util.Arrays;
import org.chiasma.align.internal.Counts;
import org.chiasma.task.Progress;

/** A stochastic transduction grammar with one nonterminal. Only training changes it. */
public final class Grammar {
    /** Keeps an order that the corpus never showed possible in new text. */
    private static final double LEAST_STRUCTURAL_COUNT = 1e-2;

    private final Formalism formalism;
    private final Lexicon lexicon;
    private final double[] structure;

    /** {@code structure} has the probabilities of {@link Formalism#structuralRules()}. */
    public Grammar(Formalism formalism, Lexicon lexicon, double... structure) {
        this.formalism = formalism;
        this.lexicon = lexicon;
        this.structure = structure.clone();
    }

    public Formalism formalism() {
        return formalism;
    }

    public Lexicon lexicon() {
        return lexicon;
    }

    /** The probability of a structural rule. */
    public double structural(int number) {
        return structure[number];
    }

    double[] structure() {
        return structure.clone();
    }

    /** The M-step. It clears the lexical counts. */
    void estimate(Counts lexical, Counts structural, Progress progress) {
        double[] counts = new double[structure.length];
        Arrays.setAll(counts, rule -> Math.max(LEAST_STRUCTURAL_COUNT, structural.get(rule)));
        double structuralTotal = Arrays.stream(counts).sum();
        double lexicalTotal = lexicon.total(lexical, progress.part(0, 0.5));
        double both = structuralTotal + lexicalTotal;
        boolean apart = formalism.hasPreterminal();
        lexicon.estimate(lexical, apart ? Math.max(1, lexicalTotal) : both, progress.part(0.5, 1));
        Arrays.setAll(structure, rule -> counts[rule] / (apart ? structuralTotal : both));
    }
}
