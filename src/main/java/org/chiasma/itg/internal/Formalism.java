package org.chiasma.itg.internal;

import java.util.List;
import org.chiasma.align.internal.Counts;

/**
 * A class of grammars: which rules it has and how it is parsed. By default the biparser's rules are the grammar's own.
 * Implementations hold no state.
 */
public interface Formalism {
    /** The name of its aligner, for stages and curves. */
    String title();

    /** The rules that hold no word, in the usual notation. */
    List<String> structuralRules();

    /** The forms that a lexical rule can have, in the usual notation, with e/f for the biterminal. */
    List<String> shapes();

    /** Whether the lexical rules are a distribution of their own. */
    default boolean hasPreterminal() {
        return false;
    }

    /** The structural probabilities from which EM starts, given the mean length of the pairs' longer sides. */
    double[] startingStructure(double meanLength);

    Biparser newBiparser(Search search);

    /** The rules for a pair whose cells have the given slots. */
    default PairWeights weigh(Grammar grammar, int sourceLength, int targetLength, int[] slots) {
        Lexicon lexicon = grammar.lexicon();
        PairRules rules = new PairRules(
                sourceLength, targetLength, lexicon.shapes(), structuralRules().size());
        double[] probabilities = new double[rules.count()];
        int rule = 0;
        for (int slot : slots) {
            for (int shape = 0; shape < rules.shapes(); shape++) {
                probabilities[rule++] = lexicon.probability(slot, shape);
            }
        }
        for (int number = 0; number < rules.structuralCount(); number++) {
            probabilities[rule++] = grammar.structural(number);
        }
        return new PairWeights(rules, probabilities);
    }

    /** Credits the expected counts of a pair's rules to the lexicon's entries and to the structural rules. */
    default void credit(
            Grammar grammar, PairRules rules, int[] slots, double[] expected, Counts.Tally lexical, Counts structural) {
        int rule = 0;
        for (int slot : slots) {
            for (int shape = 0; shape < rules.shapes(); shape++) {
                double count = expected[rule++];
                if (count > 0) {
                    lexical.add(grammar.lexicon().entry(slot, shape), count);
                }
            }
        }
        for (int number = 0; number < rules.structuralCount(); number++) {
            structural.add(number, expected[rule++]);
        }
    }
}
