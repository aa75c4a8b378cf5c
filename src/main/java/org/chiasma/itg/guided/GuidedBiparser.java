package org.chiasma.itg.guided;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.chiasma.align.Links;
import org.chiasma.align.hmm.internal.LinkMatrix;
import org.chiasma.itg.Bispan;

/**
 * Finds the ITG derivation that maximises the sum, over its links, of their probability less a threshold. A leaf links
 * one word to at most {@link #MOST_LINKS} words.
 *
 * <p>The search is top-down, over the links above the threshold only. Any subset of an ITG alignment is an ITG
 * alignment, so a cut that loses no link is always safe and no other need be tried. Where there is none, cuts are tried
 * from the one that loses least until none can beat the best so far. That is exact; once a pair has used up its budget,
 * each remaining bispan takes its first cut.
 */
final class GuidedBiparser {
    static final int MOST_LINKS = 4;

    /** The number of cuts that may be weighed for one pair before the search turns greedy. */
    private static final int BUDGET = 20_000;

    private final Map<Bispan, Bracketing> solved = new HashMap<>();
    private int weighed;

    private GuidedBiparser() {}

    /** The best bracketing; none if no link is above the threshold. */
    static Optional<Bracketing> parse(LinkMatrix probabilities, double threshold) {
        Links links = probabilities.above(threshold);
        return links.isEmpty()
                ? Optional.empty()
                : Optional.of(new GuidedBiparser().best(Candidates.of(links, probabilities, threshold)));
    }

    private Bracketing best(Candidates candidates) {
        Bispan span = candidates.span();
        if (span.sourceLength() == 1 || span.targetLength() == 1) {
            return group(candidates);
        }
        Bracketing best = solved.get(span);
        if (best == null) {
            Optional<Candidates.Cut> clean = candidates.cleanCut();
            best = clean.isPresent() ? join(candidates, clean.get()) : bestWithLoss(candidates);
            solved.put(span, best);
        }
        return best;
    }

    private Bracketing bestWithLoss(Candidates candidates) {
        PriorityQueue<Candidates.Cut> cuts = new PriorityQueue<>(candidates.cuts());
        weighed += cuts.size();
        Bracketing best = join(candidates, cuts.remove());
        while (!cuts.isEmpty() && cuts.element().kept() > best.gain() && weighed < BUDGET) {
            Bracketing other = join(candidates, cuts.remove());
            best = other.gain() > best.gain() ? other : best;
        }
        for (Candidates word : candidates.ofSingleWords(best.gain())) {
            Bracketing other = group(word);
            best = other.gain() > best.gain() ? other : best;
        }
        return best;
    }

    private Bracketing join(Candidates candidates, Candidates.Cut cut) {
        return new Bracketing.Join(best(candidates.before(cut)), best(candidates.after(cut)));
    }

    private static Bracketing group(Candidates ofOneWord) {
        Candidates kept = ofOneWord.best(MOST_LINKS);
        return new Bracketing.Group(kept.span(), kept.gain(), kept.toLinks());
    }
}
