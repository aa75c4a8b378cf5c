package org.chiasma.itg.guided;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.Alignment;
import org.chiasma.align.Explanation;
import org.chiasma.align.Links;
import org.chiasma.align.Teachable;
import org.chiasma.align.hmm.internal.JointHmm;
import org.chiasma.align.hmm.internal.Layout;
import org.chiasma.align.hmm.internal.LinkMatrix;
import org.chiasma.align.hmm.internal.Pieces;
import org.chiasma.align.hmm.internal.Posteriors;
import org.chiasma.itg.Biparse;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.Derivation;
import org.chiasma.learn.internal.LinearModel;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.SentencePair;

/** Biparses each pair under the link probabilities that the scorer makes of the HMMs' posteriors. */
record GuidedItgModel(JointHmm hmm, double threshold, LinkScorer scorer) implements Teachable {
    static GuidedItgModel read(ModelInput in) throws IOException {
        JointHmm hmm = JointHmm.read(in);
        double threshold = in.readDouble();
        return new GuidedItgModel(
                hmm, threshold, in.readBoolean() ? new LinkClassifier(LinearModel.read(in)) : new UntaughtScorer());
    }

    GuidedItgModel with(LinkScorer other) {
        return new GuidedItgModel(hmm, threshold, other);
    }

    @Override
    public Taught learn(Corpus corpus, Alignment gold, Workers workers, Progress progress) {
        return new Teaching(this, corpus, gold).run(workers, progress);
    }

    @Override
    public List<AlignedPair> align(SentencePair pair) {
        return List.of(new Pieces(pair).align(this::alignPiece));
    }

    @Override
    public Biparse explain(SentencePair pair, int output) {
        Pieces pieces = new Pieces(pair);
        return pieces.isWhole() ? explainPiece(pair) : new Unparsed(pieces.explain(this::explainPiece));
    }

    @Override
    public void write(ModelOutput out) throws IOException {
        out.writeInt(Layout.VERSION);
        hmm.write(out);
        out.writeDouble(threshold);
        out.writeBoolean(scorer instanceof LinkClassifier);
        if (scorer instanceof LinkClassifier classifier) {
            classifier.weights().write(out);
        }
    }

    private AlignedPair alignPiece(SentencePair piece) {
        LinkMatrix probabilities = scorer.probabilities(piece, hmm.posteriors(piece));
        return probabilities.answer(GuidedBiparser.parse(probabilities, threshold)
                .map(Bracketing::links)
                .orElse(Links.NONE));
    }

    private Biparse explainPiece(SentencePair piece) {
        Posteriors posteriors = hmm.posteriors(piece);
        LinkMatrix probabilities = scorer.probabilities(piece, posteriors);
        Bispan whole = new Bispan(0, piece.source().size(), 0, piece.target().size());
        Derivation derivation = GuidedBiparser.parse(probabilities, threshold)
                .map(bracketing -> bracketing.cover(whole))
                .orElseGet(() -> Bracketing.unlinked(whole));
        return new Parsed(
                derivation,
                derivation.links(),
                probabilities,
                threshold,
                List.of(hmm.terms(piece), scorer.terms(piece, posteriors)));
    }

    private record Parsed(
            Derivation tree, Links links, LinkMatrix probabilities, double threshold, List<JointHmm.Terms> lines)
            implements Biparse {
        @Override
        public Optional<Derivation> derivation() {
            return Optional.of(tree);
        }

        @Override
        public double posterior(int source, int target) {
            return probabilities.get(source, target);
        }

        @Override
        public List<Term> terms(int source, int target) {
            List<Term> terms = new ArrayList<>();
            lines.forEach(part -> terms.addAll(part.at(source, target)));
            terms.add(verdict(source, target));
            return terms;
        }

        private Term verdict(int source, int target) {
            if (links.contains(source, target)) {
                return new Term("biparse", "kept", "The link is above the threshold and fits the best tree.");
            }
            return posterior(source, target) > threshold
                    ? new Term(
                            "biparse",
                            "does not fit",
                            "The link is above the threshold, but the best tree has no room for it.")
                    : new Term("biparse", "too weak", "The link is not above the threshold of " + threshold + ".");
        }
    }

    /** The explanation of a pair that has an empty side or was aligned in pieces. */
    private record Unparsed(Explanation pieces) implements Biparse {
        @Override
        public Optional<Derivation> derivation() {
            return Optional.empty();
        }

        @Override
        public double posterior(int source, int target) {
            return pieces.posterior(source, target);
        }

        @Override
        public List<Term> terms(int source, int target) {
            return pieces.terms(source, target);
        }
    }
}
