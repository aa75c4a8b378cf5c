package org.chiasma.align.hmm;

import java.io.IOException;
import java.util.List;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.AlignmentModel;
import org.chiasma.align.Explanation;
import org.chiasma.align.hmm.internal.JointHmm;
import org.chiasma.align.hmm.internal.Layout;
import org.chiasma.align.hmm.internal.LinkMatrix;
import org.chiasma.align.hmm.internal.Pieces;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.SentencePair;

/** Links the words whose mean posterior under the two HMMs is above a threshold. */
record HmmModel(JointHmm hmm, double threshold) implements AlignmentModel {
    @Override
    public List<AlignedPair> align(SentencePair pair) {
        return List.of(new Pieces(pair).align(this::alignPiece));
    }

    @Override
    public Explanation explain(SentencePair pair, int output) {
        return new Pieces(pair)
                .explain(piece -> new Reasons(hmm.posteriors(piece).mean(), hmm.terms(piece)));
    }

    @Override
    public void write(ModelOutput out) throws IOException {
        out.writeInt(Layout.VERSION);
        hmm.write(out);
        out.writeDouble(threshold);
    }

    private AlignedPair alignPiece(SentencePair piece) {
        LinkMatrix mean = hmm.posteriors(piece).mean();
        return mean.answer(mean.above(threshold));
    }

    private record Reasons(LinkMatrix mean, JointHmm.Terms lines) implements Explanation {
        @Override
        public double posterior(int source, int target) {
            return mean.get(source, target);
        }

        @Override
        public List<Term> terms(int source, int target) {
            return lines.at(source, target);
        }
    }
}
