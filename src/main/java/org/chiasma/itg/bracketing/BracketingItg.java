package org.chiasma.itg.bracketing;

import java.util.List;
import org.chiasma.itg.internal.Biparser;
import org.chiasma.itg.internal.Biterminals;
import org.chiasma.itg.internal.Formalism;
import org.chiasma.itg.internal.Grammar;
import org.chiasma.itg.internal.Lexicon;
import org.chiasma.itg.internal.Search;

/** The bracketing ITG: X → [X X] | ⟨X X⟩ | e/f | e/ε | ε/f, all in one distribution. */
final class BracketingItg implements Formalism {
    static final int STRAIGHT = 0;
    static final int INVERTED = 1;

    @Override
    public String title() {
        return "Stochastic ITG";
    }

    @Override
    public List<String> structuralRules() {
        return List.of("X → [X X]", "X → ⟨X X⟩");
    }

    @Override
    public List<String> shapes() {
        return List.of("X → e/f");
    }

    @Override
    public double[] startingStructure(double meanLength) {
        return new double[] {0.25, 0.25};
    }

    @Override
    public Biparser newBiparser(Search search) {
        return new AgendaBiparser(search.keepsPruned());
    }

    /**
     * Converts a linear ITG (Saers, Nivre and Wu 2010). Each linear rule becomes a structural and a lexical rule, which
     * both get the square root of its probability. The paper first divides out the stop rule; normalising cancels that.
     */
    Grammar seededFrom(Lexicon linear) {
        Biterminals biterminals = linear.biterminals();
        double[] structure = new double[2];
        for (int slot = 0; slot < biterminals.slotCount(); slot++) {
            if (biterminals.isUsed(slot)) {
                structure[STRAIGHT] += roots(linear, slot, STRAIGHT);
                structure[INVERTED] += roots(linear, slot, INVERTED);
            }
        }
        double total = 2 * (structure[STRAIGHT] + structure[INVERTED]);
        Lexicon lexicon = new Lexicon(biterminals, 1);
        for (int slot = 0; slot < biterminals.slotCount(); slot++) {
            lexicon.set(
                    slot, 0, (roots(linear, slot, STRAIGHT) + roots(linear, slot, INVERTED)) / (total > 0 ? total : 1));
        }
        return total > 0
                ? new Grammar(this, lexicon, structure[STRAIGHT] / total, structure[INVERTED] / total)
                : new Grammar(this, lexicon, startingStructure(1));
    }

    /** A linear ITG's two straight shapes come before its two inverted ones. */
    private static double roots(Lexicon linear, int slot, int orientation) {
        return Math.sqrt(linear.probability(slot, 2 * orientation))
                + Math.sqrt(linear.probability(slot, 2 * orientation + 1));
    }
}
