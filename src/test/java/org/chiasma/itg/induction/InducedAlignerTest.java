package org.chiasma.itg.induction;

import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerContract;

class InducedAlignerTest extends AlignerContract {
    @Override
    protected Aligner aligner() {
        return new InducedAligner();
    }
}
