package org.chiasma.align.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The links of a file, pair by pair, with their positions as written.
 *
 * @param pairs null for a missing pair
 * @param lines the line in which each pair starts
 * @param statedOrder the order that the file's own words show, else AUTO
 * @param firstNumber the number by which the file knows the first pair
 */
record WrittenLinks(
        String file,
        LinkFormat format,
        List<@Nullable Links> pairs,
        IntList lines,
        LinkOptions.Order statedOrder,
        int firstNumber) {
    /** The highest pair number that a file may give, since every pair before it takes memory. */
    static final int MAX_PAIR_NUMBER = 10_000_000;

    /** A pair that its file numbers. */
    record Numbered(Links links, int line) {}

    /** Places pairs by their index from 0; those between them are missing. */
    static WrittenLinks placed(
            String file, LinkFormat format, Map<Integer, Numbered> byIndex, LinkOptions.Order order, int firstNumber) {
        int size = byIndex.keySet().stream().mapToInt(index -> index + 1).max().orElse(0);
        List<@Nullable Links> pairs = new ArrayList<>(Collections.nCopies(size, null));
        int[] lines = new int[size];
        byIndex.forEach((index, pair) -> {
            pairs.set(index, pair.links());
            lines[index] = pair.line();
        });
        return new WrittenLinks(file, format, pairs, IntArrayList.wrap(lines), order, firstNumber);
    }

    static InputException positionTooLarge(String file, int line) {
        return new InputException(
                file,
                line,
                "A position in this line is above the limit of " + (Links.POSITION_LIMIT - 1) + ".",
                "Check that the file holds the positions of words in their sentence.");
    }

    static InputException numberTooLarge(String file, int line) {
        return new InputException(
                file,
                line,
                "This number is beyond the limit of " + Wording.count(MAX_PAIR_NUMBER, "pair") + ".",
                "Number the pairs from 1.");
    }

    int size() {
        return pairs.size();
    }

    /** The pair's links; none if it is missing. */
    Links links(int pair) {
        Links links = pairs.get(pair);
        return links == null ? Links.NONE : links;
    }

    int linkedPairs() {
        return (int) IntStream.range(0, size())
                .filter(pair -> !links(pair).isEmpty())
                .count();
    }

    long linkCount() {
        return IntStream.range(0, size()).mapToLong(pair -> links(pair).size()).sum();
    }

    boolean hasZero() {
        return IntStream.range(0, size())
                .mapToObj(this::links)
                .anyMatch(links -> IntStream.range(0, links.size())
                        .anyMatch(link -> links.source(link) == 0 || links.target(link) == 0));
    }

    /** The number of pairs up to the last that has links. */
    int usedSize() {
        int size = size();
        while (size > 0 && links(size - 1).isEmpty()) {
            size--;
        }
        return size;
    }

    int coveredCount() {
        return (int) pairs.stream().filter(Objects::nonNull).count();
    }

    /** The pairs that the file has, one after the other. */
    WrittenLinks withoutGaps() {
        List<@Nullable Links> kept = new ArrayList<>();
        IntList keptLines = new IntArrayList();
        for (int pair = 0; pair < size(); pair++) {
            if (pairs.get(pair) != null) {
                kept.add(pairs.get(pair));
                keptLines.add(lines.getInt(pair));
            }
        }
        return new WrittenLinks(file, format, kept, keptLines, statedOrder, firstNumber);
    }

    WrittenLinks head(int size) {
        return new WrittenLinks(file, format, pairs.subList(0, size), lines.subList(0, size), statedOrder, firstNumber);
    }
}
