package org.chiasma.itg.guided;

import org.chiasma.align.hmm.internal.JointHmm;
import org.chiasma.align.hmm.internal.LinkMatrix;
import org.chiasma.align.hmm.internal.Posteriors;
import org.chiasma.text.SentencePair;

/** Turns what the HMMs make of a pair into the link probabilities that guide the biparse. */
sealed interface LinkScorer permits UntaughtScorer, LinkClassifier {
    LinkMatrix probabilities(SentencePair pair, Posteriors posteriors);

    /** The lines that it adds to the explanation of a cell. */
    JointHmm.Terms terms(SentencePair pair, Posteriors posteriors);
}
