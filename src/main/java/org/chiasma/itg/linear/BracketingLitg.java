package org.chiasma.itg.linear;

import java.util.List;
import org.chiasma.itg.internal.Biparser;
import org.chiasma.itg.internal.Formalism;
import org.chiasma.itg.internal.Search;

/**
 * The bracketing linear ITG: every biterminal has a probability in each {@link Shape}, in one distribution with the
 * stop rule. An inverted rule with a singleton does what a straight one does, and is left out.
 */
final class BracketingLitg implements Formalism {
    @Override
    public String title() {
        return "Linear ITG";
    }

    @Override
    public List<String> structuralRules() {
        return List.of("X → ε/ε");
    }

    @Override
    public List<String> shapes() {
        return Shape.notations("e/f");
    }

    /** A derivation stops once, after about as many steps as the longer sentence has words. */
    @Override
    public double[] startingStructure(double meanLength) {
        return new double[] {1 / (1 + meanLength)};
    }

    @Override
    public Biparser newBiparser(Search search) {
        return new LinearBiparser();
    }
}
