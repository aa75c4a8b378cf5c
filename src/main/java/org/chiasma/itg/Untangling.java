package org.chiasma.itg;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses the links to leave out so that the rest is an ITG alignment.
 *
 * <p>A cut that no link crosses is always right. A tangle, which has no such cut and is not one leaf, either keeps only
 * its heaviest group or pays for a cut. Branch and bound tries the cheapest cut of each tangle, then the cheapest 2, 4
 * and so on, until it has tried all that could help or has used up its steps.
 */
final class Untangling {
    private static final long SHARED_STEPS = 1_500_000;
    private static final long STEPS_FOR_EACH_TANGLE = 200_000;

    /** Below this depth only cuts in the middle half are tried, which bounds the recursion. */
    private static final int FREE_DEPTH = 48;

    private final Map<Bispan, Kept> solved = new HashMap<>();
    private long stepsLeft;
    private int width = 1;
    private boolean exhaustive;

    /** The leaves that remain of a block, and their weight. */
    private record Kept(long weight, List<LinkBlock> leaves) {}

    private Untangling(long steps) {
        this.stepsLeft = steps;
    }

    /** The numbers of the links to leave out of a whole alignment. */
    static BitSet leftOut(LinkBlock alignment) {
        BitSet leftOut = new BitSet();
        leftOut.set(0, alignment.size());
        for (LinkBlock part : alignment.uncuttableParts()) {
            long steps = STEPS_FOR_EACH_TANGLE + SHARED_STEPS * part.size() / alignment.size();
            for (LinkBlock leaf : new Untangling(steps).widen(part).leaves()) {
                for (int rank = 0; rank < leaf.size(); rank++) {
                    leftOut.clear(leaf.inSourceOrder(rank));
                }
            }
        }
        return leftOut;
    }

    private Kept widen(LinkBlock tangle) {
        Kept best = new Kept(0, List.of());
        while (!exhaustive && stepsLeft > 0) {
            solved.clear();
            exhaustive = true;
            Kept kept = solve(tangle, 0);
            best = kept.weight() > best.weight() ? kept : best;
            width *= 2;
        }
        return best;
    }

    private Kept solve(LinkBlock tangle, int depth) {
        if (tangle.size() == 1) {
            return new Kept(tangle.weight(), List.of(tangle));
        }
        Kept best = solved.get(tangle.span());
        if (best == null) {
            best = search(tangle, depth);
            solved.put(tangle.span(), best);
        }
        return best;
    }

    private Kept search(LinkBlock tangle, int depth) {
        LinkBlock group = tangle.heaviestGroup();
        Kept best = new Kept(group.weight(), List.of(group));
        if (group.size() == tangle.size()) {
            return best;
        }
        stepsLeft -= 4L * tangle.size() * CheapCuts.band(tangle);
        long total = tangle.weight();
        int margin = depth < FREE_DEPTH ? 1 : Math.max(1, tangle.size() / 4);
        int tried = 0;
        for (CheapCuts.Priced priced : CheapCuts.of(tangle, width + 1, margin)) {
            if (total - priced.loss() <= best.weight()) {
                break;
            }
            if (tried == width || (tried > 0 && stepsLeft <= 0)) {
                exhaustive = false;
                break;
            }
            tried++;
            Kept kept = divide(tangle, priced.cut(), depth);
            best = kept.weight() > best.weight() ? kept : best;
        }
        return best;
    }

    private Kept divide(LinkBlock tangle, LinkBlock.Cut cut, int depth) {
        stepsLeft -= 32L * tangle.size();
        long weight = 0;
        List<LinkBlock> leaves = new ArrayList<>();
        for (LinkBlock side : List.of(tangle.left(cut), tangle.right(cut))) {
            for (LinkBlock part : side.uncuttableParts()) {
                Kept kept = solve(part, depth + 1);
                weight += kept.weight();
                leaves.addAll(kept.leaves());
            }
        }
        return new Kept(weight, leaves);
    }
}
