package org.chiasma.itg.linear;

/**
 * Aligns by the Viterbi biparse under a preterminalised linear ITG (Saers and Wu 2011), in which a biterminal has one
 * probability wherever it stands. Links are one-to-one.
 */
public final class PlitgAligner extends LinearAligner {
    public PlitgAligner() {
        super(new PreterminalisedLitg());
    }

    @Override
    public String name() {
        return "plitg";
    }

    @Override
    public String description() {
        return "A linear ITG that learns word order apart from its lexicon, and so has a quarter of the parameters.";
    }
}
