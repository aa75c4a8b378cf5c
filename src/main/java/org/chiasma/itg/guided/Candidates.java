package org.chiasma.itg.guided;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.chiasma.align.Links;
import org.chiasma.align.hmm.internal.LinkMatrix;
import org.chiasma.itg.Bispan;

/** The links within one bispan that are worth having, in source order, each with what it would gain. Never empty. */
final class Candidates {
    /** Gains are whole numbers, this many to a probability of 1, so that sums and differences are exact. */
    private static final double GAIN_UNITS = 1 << 24;

    private final List<Link> links;
    private final Bispan span;

    record Link(int source, int target, long gain) {}

    /**
     * A way to part the links. Those that lie in neither part are lost.
     *
     * @param count how many links lie before the cut in the source
     * @param target the first target position after the cut
     * @param kept the gain of the links in the two parts
     */
    record Cut(int count, int target, boolean inverted, long kept) implements Comparable<Cut> {
        /** The cut that keeps more comes first. */
        @Override
        public int compareTo(Cut other) {
            return Long.compare(other.kept, kept);
        }
    }

    private Candidates(List<Link> links) {
        this.links = links;
        int first = Integer.MAX_VALUE;
        int last = 0;
        for (Link link : links) {
            first = Math.min(first, link.target());
            last = Math.max(last, link.target());
        }
        span = new Bispan(links.get(0).source(), links.get(links.size() - 1).source() + 1, first, last + 1);
    }

    /** Each of {@code links} gains what its probability has above {@code threshold}. */
    static Candidates of(Links links, LinkMatrix probabilities, double threshold) {
        List<Link> all = new ArrayList<>();
        for (int link = 0; link < links.size(); link++) {
            int source = links.source(link);
            int target = links.target(link);
            all.add(new Link(
                    source, target, (long) Math.ceil((probabilities.get(source, target) - threshold) * GAIN_UNITS)));
        }
        return new Candidates(all);
    }

    int size() {
        return links.size();
    }

    /** The smallest bispan that holds them. */
    Bispan span() {
        return span;
    }

    long gain() {
        long sum = 0;
        for (Link link : links) {
            sum += link.gain();
        }
        return sum;
    }

    /** The {@code limit} links that gain most. */
    Candidates best(int limit) {
        if (size() <= limit) {
            return this;
        }
        return new Candidates(links.stream()
                .sorted(Comparator.comparingLong(Link::gain).reversed())
                .limit(limit)
                .sorted(Comparator.comparingInt(Link::source))
                .toList());
    }

    /** The links of each source word and of each target word, where they gain more than {@code least}. */
    List<Candidates> ofSingleWords(long least) {
        long[] rows = new long[span.sourceEnd()];
        long[] columns = new long[span.targetEnd()];
        for (Link link : links) {
            rows[link.source()] += link.gain();
            columns[link.target()] += link.gain();
        }
        List<Candidates> words = new ArrayList<>();
        addWords(rows, least, Link::source, words);
        addWords(columns, least, Link::target, words);
        return words;
    }

    Links toLinks() {
        Links.Builder result = new Links.Builder();
        for (Link link : links) {
            result.add(link.source(), link.target());
        }
        return result.build();
    }

    /** The links of the part that comes first in the source. */
    Candidates before(Cut cut) {
        return part(0, cut.count(), cut.target(), !cut.inverted());
    }

    Candidates after(Cut cut) {
        return part(cut.count(), size(), cut.target(), cut.inverted());
    }

    /** The cut nearest to the end that loses no link, if there is one. */
    Optional<Cut> cleanCut() {
        int[] lowest = new int[size()];
        int[] highest = new int[size()];
        int low = Integer.MAX_VALUE;
        int high = -1;
        for (int index = 0; index < size(); index++) {
            low = Math.min(low, links.get(index).target());
            high = Math.max(high, links.get(index).target());
            lowest[index] = low;
            highest[index] = high;
        }
        low = Integer.MAX_VALUE;
        high = -1;
        for (int count = size() - 1; count > 0; count--) {
            low = Math.min(low, links.get(count).target());
            high = Math.max(high, links.get(count).target());
            if (startsRow(count) && highest[count - 1] < low) {
                return Optional.of(new Cut(count, low, false, gain()));
            }
            if (startsRow(count) && lowest[count - 1] > high) {
                return Optional.of(new Cut(count, high + 1, true, gain()));
            }
        }
        return Optional.empty();
    }

    /** All cuts that leave a link in both parts. */
    List<Cut> cuts() {
        int width = span.targetLength();
        long[] all = new long[width];
        for (Link link : links) {
            all[link.target() - span.targetStart()] += link.gain();
        }
        long[] before = new long[width];
        List<Cut> cuts = new ArrayList<>();
        for (int count = 1; count < size(); count++) {
            Link last = links.get(count - 1);
            before[last.target() - span.targetStart()] += last.gain();
            if (startsRow(count)) {
                addCuts(count, before, all, cuts);
            }
        }
        return cuts;
    }

    /** Takes, by target position, the gains before the source cut and in all. */
    private void addCuts(int count, long[] before, long[] all, List<Cut> cuts) {
        long beforeHigh = 0;
        long afterHigh = 0;
        for (int column = 0; column < all.length; column++) {
            beforeHigh += before[column];
            afterHigh += all[column] - before[column];
        }
        long beforeLow = 0;
        long afterLow = 0;
        for (int column = 0; column < all.length; column++) {
            if (all[column] == 0) {
                continue;
            }
            int target = span.targetStart() + column;
            if (beforeLow > 0 && afterHigh > 0) {
                cuts.add(new Cut(count, target, false, beforeLow + afterHigh));
            }
            if (beforeHigh > 0 && afterLow > 0) {
                cuts.add(new Cut(count, target, true, beforeHigh + afterLow));
            }
            beforeLow += before[column];
            beforeHigh -= before[column];
            afterLow += all[column] - before[column];
            afterHigh -= all[column] - before[column];
        }
    }

    private void addWords(long[] gains, long least, ToIntFunction<Link> position, List<Candidates> words) {
        for (int index = 0; index < gains.length; index++) {
            int word = index;
            if (gains[word] > least) {
                words.add(new Candidates(links.stream()
                        .filter(link -> position.applyAsInt(link) == word)
                        .toList()));
            }
        }
    }

    private boolean startsRow(int index) {
        return links.get(index).source() != links.get(index - 1).source();
    }

    private Candidates part(int from, int to, int target, boolean below) {
        List<Link> part = new ArrayList<>(to - from);
        for (int index = from; index < to; index++) {
            if ((links.get(index).target() < target) == below) {
                part.add(links.get(index));
            }
        }
        return new Candidates(part);
    }
}
