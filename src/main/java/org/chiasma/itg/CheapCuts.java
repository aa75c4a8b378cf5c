package org.chiasma.itg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Finds the cuts of a block that lose the least weight and leave a link on both sides. */
final class CheapCuts {
    private static final Comparator<Priced> BEST_FIRST =
            Comparator.comparingLong(Priced::loss).thenComparingInt(Priced::offCentre);

    private final LinkBlock block;
    private final int count;
    private final PriorityQueue<Priced> found = new PriorityQueue<>(BEST_FIRST.reversed());

    /** A cut and the weight of the links that cross it. */
    record Priced(LinkBlock.Cut cut, long loss, int offCentre) {}

    private CheapCuts(LinkBlock block, int count) {
        this.block = block;
        this.count = count;
    }

    /** The best {@code count} cuts, best first, with at least {@code margin} links on either side in the source. */
    static List<Priced> of(LinkBlock block, int count, int margin) {
        CheapCuts cuts = new CheapCuts(block, count);
        cuts.sweep(false, margin);
        cuts.sweep(true, margin);
        List<Priced> sorted = new ArrayList<>(cuts.found);
        sorted.sort(BEST_FIRST);
        return sorted;
    }

    /**
     * How far a cut's source and target ranks may differ. A cut loses at least as many links as they differ by, so a
     * large block need only be searched near its diagonal.
     */
    static int band(LinkBlock block) {
        return Math.min(block.size(), Math.max(16, 8192 / block.size()));
    }

    private void sweep(boolean inverted, int margin) {
        int size = block.size();
        int band = band(block);
        long total = block.weight();
        // Weights of the links before the source rank, before the band's start in the target, and before both.
        long beforeSource = 0;
        long beforeBand = 0;
        long beforeBoth = 0;
        int bandStart = 0;
        boolean[] passed = new boolean[block.inSourceOrder(size - 1) + 1];
        for (int sourceRank = 1; sourceRank <= size - margin; sourceRank++) {
            int admitted = block.inSourceOrder(sourceRank - 1);
            beforeSource += block.weight(admitted);
            beforeBoth += passed[admitted] ? block.weight(admitted) : 0;
            if (sourceRank > band) {
                int link = block.inTargetOrder(bandStart++, inverted);
                passed[link] = true;
                beforeBand += block.weight(link);
                beforeBoth += link <= admitted ? block.weight(link) : 0;
            }
            if (sourceRank < margin || !block.sourceChangesAt(sourceRank)) {
                continue;
            }
            long beforeTarget = beforeBand;
            long left = beforeBoth;
            for (int targetRank = bandStart + 1; targetRank < Math.min(size, sourceRank + band); targetRank++) {
                int link = block.inTargetOrder(targetRank - 1, inverted);
                beforeTarget += block.weight(link);
                left += link <= admitted ? block.weight(link) : 0;
                long loss = beforeSource + beforeTarget - 2 * left;
                if (left > 0 && left + loss < total) {
                    offer(inverted, sourceRank, targetRank, loss);
                }
            }
        }
    }

    private void offer(boolean inverted, int sourceRank, int targetRank, long loss) {
        if ((found.size() == count && loss > found.element().loss()) || !block.targetChangesAt(targetRank, inverted)) {
            return;
        }
        int offCentre = Math.abs(2 * sourceRank - block.size());
        found.add(new Priced(block.cutAt(inverted, sourceRank, targetRank), loss, offCentre));
        if (found.size() > count) {
            found.remove();
        }
    }
}
