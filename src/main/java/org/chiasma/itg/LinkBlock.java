package org.chiasma.itg;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.jspecify.annotations.Nullable;

/** The links of an alignment that lie in one bispan, by their numbers, in source order and in target order. */
final class LinkBlock {
    /** One sure link outweighs any number of possible ones. */
    private static final long SURE_WEIGHT = 1L << 31;

    private final Links links;
    private final int[] bySource;
    private final int[] byTarget;

    /** The place of one structural rule: the first source and the first target position after the cut. */
    record Cut(boolean inverted, int source, int target) {}

    private LinkBlock(Links links, int[] bySource, int[] byTarget) {
        this.links = links;
        this.bySource = bySource;
        this.byTarget = byTarget;
    }

    static LinkBlock of(Links links) {
        int[] bySource = IntStream.range(0, links.size()).toArray();
        int[] byTarget = bySource.clone();
        IntArrays.mergeSort(byTarget, (one, other) -> links.target(one) - links.target(other));
        return new LinkBlock(links, bySource, byTarget);
    }

    int size() {
        return bySource.length;
    }

    int inSourceOrder(int rank) {
        return bySource[rank];
    }

    /** The link of this rank, counted from the target's end if {@code inverted}. */
    int inTargetOrder(int rank, boolean inverted) {
        return byTarget[inverted ? size() - 1 - rank : rank];
    }

    long weight(int link) {
        return links.isSure(link) ? SURE_WEIGHT : 1;
    }

    long weight() {
        long sum = 0;
        for (int link : bySource) {
            sum += weight(link);
        }
        return sum;
    }

    /** The smallest bispan around the links, of which there must be one. */
    Bispan span() {
        return new Bispan(
                links.source(bySource[0]),
                links.source(bySource[size() - 1]) + 1,
                links.target(byTarget[0]),
                links.target(byTarget[size() - 1]) + 1);
    }

    Links links() {
        Links.Builder own = new Links.Builder();
        for (int link : bySource) {
            own.add(links.source(link), links.target(link), links.isSure(link));
        }
        return own.build();
    }

    /** Whether the links of ranks {@code rank - 1} and {@code rank} have different source words. */
    boolean sourceChangesAt(int rank) {
        return links.source(bySource[rank - 1]) != links.source(bySource[rank]);
    }

    boolean targetChangesAt(int rank, boolean inverted) {
        return links.target(inTargetOrder(rank - 1, inverted)) != links.target(inTargetOrder(rank, inverted));
    }

    /** The cut before two ranks. Unaligned words stay with the words before them. */
    Cut cutAt(boolean inverted, int sourceRank, int targetRank) {
        int firstAfter = inTargetOrder(inverted ? targetRank - 1 : targetRank, inverted);
        return new Cut(inverted, links.source(bySource[sourceRank]), links.target(firstAfter));
    }

    /** Of the cuts that no link crosses, the one nearest to the middle. */
    @Nullable
    Cut cleanCut() {
        Bispan span = span();
        Cut best = null;
        int bestOffset = Integer.MAX_VALUE;
        for (boolean inverted : new boolean[] {false, true}) {
            int highest = -1;
            for (int rank = 1; rank < size(); rank++) {
                highest = Math.max(highest, inTargetOrder(rank - 1, inverted));
                int offset = Math.abs(2 * links.source(bySource[rank]) - span.sourceStart() - span.sourceEnd());
                if (highest < bySource[rank]
                        && offset < bestOffset
                        && sourceChangesAt(rank)
                        && targetChangesAt(rank, inverted)) {
                    best = cutAt(inverted, rank, rank);
                    bestOffset = offset;
                }
            }
        }
        return best;
    }

    /** The blocks that remain when every clean cut is made. */
    List<LinkBlock> uncuttableParts() {
        List<LinkBlock> parts = new ArrayList<>();
        Deque<LinkBlock> pending = new ArrayDeque<>(size() == 0 ? List.of() : List.of(this));
        while (!pending.isEmpty()) {
            LinkBlock block = pending.pop();
            Cut cut = block.cleanCut();
            if (cut == null) {
                parts.add(block);
            } else {
                pending.push(block.right(cut));
                pending.push(block.left(cut));
            }
        }
        return parts;
    }

    LinkBlock left(Cut cut) {
        return filter(
                link -> links.source(link) < cut.source() && (links.target(link) < cut.target()) != cut.inverted());
    }

    LinkBlock right(Cut cut) {
        return filter(
                link -> links.source(link) >= cut.source() && (links.target(link) < cut.target()) == cut.inverted());
    }

    /** The heaviest group of links that are connected through shared words. */
    LinkBlock heaviestGroup() {
        int[] parents = IntStream.range(0, size()).toArray();
        for (int rank = 1; rank < size(); rank++) {
            if (!sourceChangesAt(rank)) {
                parents[root(parents, rank)] = root(parents, rank - 1);
            }
            if (!targetChangesAt(rank, false)) {
                parents[root(parents, sourceRank(byTarget[rank]))] = root(parents, sourceRank(byTarget[rank - 1]));
            }
        }
        long[] weights = new long[size()];
        int heaviest = 0;
        for (int rank = 0; rank < size(); rank++) {
            int group = root(parents, rank);
            weights[group] += weight(bySource[rank]);
            heaviest = weights[group] > weights[heaviest] ? group : heaviest;
        }
        int chosen = heaviest;
        return filter(link -> root(parents, sourceRank(link)) == chosen);
    }

    private int sourceRank(int link) {
        return Arrays.binarySearch(bySource, link);
    }

    private static int root(int[] parents, int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    private LinkBlock filter(IntPredicate keep) {
        return new LinkBlock(links, filter(bySource, keep), filter(byTarget, keep));
    }

    private static int[] filter(int[] order, IntPredicate keep) {
        int[] kept = new int[order.length];
        int count = 0;
        for (int link : order) {
            if (keep.test(link)) {
                kept[count++] = link;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
