package org.chiasma.itg.linear;

/**
 * Aligns by the Viterbi biparse under a stochastic bracketing linear ITG (Saers, Nivre and Wu 2010), whose derivations
 * peel words off the ends of both sentences. Links are one-to-one.
 */
public final class LitgAligner extends LinearAligner {
    public LitgAligner() {
        super(new BracketingLitg());
    }

    @Override
    public String name() {
        return "litg";
    }

    @Override
    public String description() {
        return "An ITG that peels words off the ends of both sentences: fast, but with fewer reorderings.";
    }
}
