package org.chiasma.itg.guided;

import java.util.List;
import org.chiasma.align.Explanation.Term;
import org.chiasma.align.hmm.internal.JointHmm;
import org.chiasma.align.hmm.internal.LinkMatrix;
import org.chiasma.align.hmm.internal.Posteriors;
import org.chiasma.learn.internal.LinearModel;
import org.chiasma.learn.internal.LogisticRegression;
import org.chiasma.text.SentencePair;

/** Corrects the log odds of each candidate link with weights that were learned from gold. */
record LinkClassifier(LinearModel weights) implements LinkScorer {
    @Override
    public LinkMatrix probabilities(SentencePair pair, Posteriors posteriors) {
        LinkEvidence evidence = new LinkEvidence(pair, posteriors);
        LinkMatrix probabilities =
                new LinkMatrix(pair.source().size(), pair.target().size());
        evidence.forEachCandidate((source, target) -> {
            double correction = weights.score(features -> evidence.addAll(source, target, features));
            double logOdds = evidence.offset(source, target) + correction;
            probabilities.set(source, target, (float) LogisticRegression.logistic(logOdds));
        });
        return probabilities;
    }

    @Override
    public JointHmm.Terms terms(SentencePair pair, Posteriors posteriors) {
        LinkEvidence evidence = new LinkEvidence(pair, posteriors);
        return (source, target) -> evidence.isCandidate(source, target)
                ? logOdds(evidence, source, target)
                : List.of(new Term(
                        "classifier", "not asked", "The HMMs give neither this link nor one near it a chance."));
    }

    /** The parts add up to the log odds of the link's probability. */
    private List<Term> logOdds(LinkEvidence evidence, int source, int target) {
        return List.of(
                Term.of(
                        "log odds: untaught",
                        evidence.offset(source, target),
                        "Where the classifier starts. The four log odds add up to those of the link."),
                Term.of(
                        "log odds: scores",
                        weights.score(features -> evidence.addScores(source, target, features)),
                        "What the gold taught about such posteriors, lexical terms and competing links."),
                Term.of(
                        "log odds: neighbours",
                        weights.score(features -> evidence.addNeighbours(source, target, features)),
                        "What the gold taught about a link with these links around it."),
                Term.of(
                        "log odds: words",
                        weights.score(features -> evidence.addWords(source, target, features)),
                        "What the gold taught about these words, their endings and the words beside them."));
    }
}
