package org.chiasma.itg.linear;

import java.util.List;
import org.chiasma.align.Aligner;
import org.chiasma.itg.internal.Formalism;
import org.chiasma.itg.internal.Grammar;

class PlitgAlignerTest extends LinearContract {
    @Override
    protected Aligner aligner() {
        return new PlitgAligner();
    }

    @Override
    protected Formalism formalism() {
        return new PreterminalisedLitg();
    }

    /** As printed in the paper: two rules in one deduction, and all four shapes for a singleton too. */
    @Override
    List<Integer> rules(Grammar grammar, List<String> source, List<String> target, int shape) {
        return List.of(structuralRule(grammar, shape), lexicalRule(grammar, source, target, 0));
    }
}
