package org.chiasma.itg.guided;

import java.util.List;
import org.chiasma.align.hmm.internal.JointHmm;
import org.chiasma.align.hmm.internal.LinkMatrix;
import org.chiasma.align.hmm.internal.Posteriors;
import org.chiasma.text.SentencePair;

/** The link probabilities of a model that has seen no gold: the mean of the two posteriors. */
record UntaughtScorer() implements LinkScorer {
    @Override
    public LinkMatrix probabilities(SentencePair pair, Posteriors posteriors) {
        return posteriors.mean();
    }

    @Override
    public JointHmm.Terms terms(SentencePair pair, Posteriors posteriors) {
        return (source, target) -> List.of();
    }
}
