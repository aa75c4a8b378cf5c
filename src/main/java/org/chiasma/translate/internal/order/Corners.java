package org.chiasma.translate.internal.order;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.chiasma.align.Links;
import org.chiasma.itg.Bispan;
import org.chiasma.translate.extract.Occurrence;

/**
 * The training events of glue (Xiong, Liu and Lin 2006). A block is a phrase pair of any length, and two blocks that are
 * neighbours on both sides meet at a corner. A corner gives its two smallest blocks if they are in order, and its two
 * largest if they are inverted.
 */
final class Corners {
    /** A point between words on both sides. */
    private record Point(int source, int target) {}

    private static final Comparator<Bispan> BY_SIZE =
            Comparator.comparingInt(block -> block.sourceLength() + block.targetLength());
    private static final BinaryOperator<Bispan> SMALLER = BinaryOperator.minBy(BY_SIZE);
    private static final BinaryOperator<Bispan> LARGER = BinaryOperator.maxBy(BY_SIZE);

    private final Map<Point, Bispan> straightLeft = new LinkedHashMap<>();
    private final Map<Point, Bispan> straightRight = new HashMap<>();
    private final Map<Point, Bispan> invertedLeft = new LinkedHashMap<>();
    private final Map<Point, Bispan> invertedRight = new HashMap<>();

    private Corners() {}

    /** The joins of one sentence pair, each as a rule with its two blocks as gaps. */
    static List<Occurrence> joins(int pair, int sourceLength, int targetLength, Links links) {
        LinkedSide source = new LinkedSide(sourceLength, links);
        LinkedSide target = new LinkedSide(targetLength, links.transposed());
        Corners corners = new Corners();
        for (int start = 0; start < sourceLength; start++) {
            int from = targetLength;
            int to = 0;
            for (int end = start + 1; end <= sourceLength; end++) {
                if (source.isAligned(end - 1)) {
                    from = Math.min(from, source.lowest(end - 1));
                    to = Math.max(to, source.highest(end - 1) + 1);
                }
                Bispan block = new Bispan(start, end, from, to);
                if (from < to && isConsistent(block, target)) {
                    corners.addWidened(block, target);
                }
            }
        }
        List<Occurrence> joins = new ArrayList<>();
        meet(pair, corners.straightLeft, corners.straightRight, joins);
        meet(pair, corners.invertedLeft, corners.invertedRight, joins);
        return joins;
    }

    private static boolean isConsistent(Bispan block, LinkedSide target) {
        for (int word = block.targetStart(); word < block.targetEnd(); word++) {
            if (target.isAligned(word)
                    && (target.lowest(word) < block.sourceStart() || target.highest(word) >= block.sourceEnd())) {
                return false;
            }
        }
        return true;
    }

    /** Adds a block, and all that it grows into over unaligned target words. */
    private void addWidened(Bispan tight, LinkedSide target) {
        int lowest = tight.targetStart();
        while (lowest > 0 && !target.isAligned(lowest - 1)) {
            lowest--;
        }
        int highest = tight.targetEnd();
        while (highest < target.length() && !target.isAligned(highest)) {
            highest++;
        }
        for (int from = lowest; from <= tight.targetStart(); from++) {
            for (int to = tight.targetEnd(); to <= highest; to++) {
                Bispan block = new Bispan(tight.sourceStart(), tight.sourceEnd(), from, to);
                straightLeft.merge(new Point(block.sourceEnd(), to), block, SMALLER);
                straightRight.merge(new Point(block.sourceStart(), from), block, SMALLER);
                invertedLeft.merge(new Point(block.sourceEnd(), from), block, LARGER);
                invertedRight.merge(new Point(block.sourceStart(), to), block, LARGER);
            }
        }
    }

    private static void meet(int pair, Map<Point, Bispan> lefts, Map<Point, Bispan> rights, List<Occurrence> joins) {
        lefts.forEach((corner, left) -> {
            Bispan right = rights.get(corner);
            if (right != null) {
                joins.add(new Occurrence(pair, left.union(right), List.of(left, right)));
            }
        });
    }
}
