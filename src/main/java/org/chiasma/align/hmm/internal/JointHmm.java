package org.chiasma.align.hmm.internal;

import java.io.IOException;
import java.util.List;
import org.chiasma.align.Explanation.Term;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.SentencePair;

/** Two directed HMMs with one lexicon. In the forward one, source words emit target words. */
public final class JointHmm {
    /** The most tokens on a side of a pair that is trained on, or aligned in one piece. */
    public static final int LENGTH_LIMIT = 250;

    private final Lexicon lexicon;
    private final Jumps forwardJumps;
    private final Jumps reverseJumps;

    /** The lines that explain any one cell of a pair. */
    @FunctionalInterface
    public interface Terms {
        List<Term> at(int source, int target);
    }

    JointHmm(Lexicon lexicon, Jumps forwardJumps, Jumps reverseJumps) {
        this.lexicon = lexicon;
        this.forwardJumps = forwardJumps;
        this.reverseJumps = reverseJumps;
    }

    public static JointHmm read(ModelInput in) throws IOException {
        return new JointHmm(Lexicon.read(in), Jumps.read(in), Jumps.read(in));
    }

    public void write(ModelOutput out) throws IOException {
        lexicon.write(out);
        forwardJumps.write(out);
        reverseJumps.write(out);
    }

    /** The link posteriors of a pair with no empty side and none past the length limit. */
    public Posteriors posteriors(SentencePair pair) {
        PairScores scores = lexicon.score(pair);
        return new Posteriors(
                new Direction(scores.forward, forwardTrellis(scores).posteriors(null), scores.target.rarities[0]),
                new Direction(scores.reverse, reverseTrellis(scores).posteriors(null), scores.source.rarities[0]));
    }

    /** The lexical and distortion terms and the directed posteriors of such a pair. */
    public Terms terms(SentencePair pair) {
        PairScores scores = lexicon.score(pair);
        float[] forwardArrivals = forwardTrellis(scores).arrivals();
        float[] reverseArrivals = reverseTrellis(scores).arrivals();
        Posteriors posteriors = posteriors(pair);
        Direction forward = posteriors.forward();
        Direction reverse = posteriors.reverse();
        return (source, target) -> List.of(
                Term.of(
                        "t(target | source)",
                        Math.min(1, forward.ratio(target, source) / forward.rarity(target)),
                        "How likely the source word is to be translated as the target word."),
                Term.of(
                        "t(source | target)",
                        Math.min(1, reverse.ratio(source, target) / reverse.rarity(source)),
                        "How likely the target word is to be translated as the source word."),
                Term.of(
                        "forward distortion",
                        forwardArrivals[target * forward.partnerCount() + source],
                        "How likely a jump to this source position is, after the target words before this one."),
                Term.of(
                        "reverse distortion",
                        reverseArrivals[source * reverse.partnerCount() + target],
                        "How likely a jump to this target position is, after the source words before this one."),
                Term.of(
                        "forward posterior",
                        forward.posterior(target, source),
                        "The link's probability in the HMM that gives each target word at most one source word."),
                Term.of(
                        "reverse posterior",
                        reverse.posterior(source, target),
                        "The link's probability in the HMM that gives each source word at most one target word."));
    }

    Lexicon lexicon() {
        return lexicon;
    }

    Jumps forwardJumps() {
        return forwardJumps;
    }

    Jumps reverseJumps() {
        return reverseJumps;
    }

    Trellis forwardTrellis(PairScores scores) {
        return new Trellis(scores.forward, forwardJumps, scores.target.words.classes);
    }

    Trellis reverseTrellis(PairScores scores) {
        return new Trellis(scores.reverse, reverseJumps, scores.source.words.classes);
    }
}
