package org.chiasma.translate.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.translate.internal.Grammar;
import org.chiasma.translate.internal.Input;
import org.chiasma.translate.internal.Option;
import org.chiasma.translate.internal.Scorer;
import org.chiasma.translate.rules.RuleTable;

/** The options for each span of a sentence, and the future cost: the best estimate for translating a span somehow. */
final class Phrases {
    private static final Option[] NONE = {};

    /** By start, and by length less one; as long as the longest phrase from there. */
    private final Option[][][] options;

    /** By start and end. */
    private final double[][] futures;

    Phrases(Scorer scorer, Options source) {
        int length = scorer.input().length();
        options = new Option[length][][];
        Arrays.setAll(options, start -> from(start, scorer, source));
        futures = new double[length + 1][length + 1];
        for (int start = length - 1; start >= 0; start--) {
            Arrays.fill(futures[start], start + 1, length + 1, Double.NEGATIVE_INFINITY);
            for (int middle = start + 1; middle <= lastEnd(start); middle++) {
                Option[] first = at(start, middle);
                for (int end = middle; end <= length && first.length > 0; end++) {
                    futures[start][end] = Math.max(futures[start][end], first[0].estimate() + futures[middle][end]);
                }
            }
        }
    }

    int length() {
        return options.length;
    }

    /** The end of the longest phrase that starts here. */
    int lastEnd(int start) {
        return start + options[start].length;
    }

    /** Best first; perhaps none. */
    Option[] at(int start, int end) {
        return options[start][end - start - 1];
    }

    double future(int start, int end) {
        return futures[start][end];
    }

    /** The future cost of all that is not covered. */
    double future(BitSet covered) {
        double future = 0;
        int start = covered.nextClearBit(0);
        while (start < length()) {
            int end = openUntil(covered, start);
            future += futures[start][end];
            start = covered.nextClearBit(end);
        }
        return future;
    }

    /** The end of the run of open words that {@code position} is in. */
    int openUntil(BitSet covered, int position) {
        int next = covered.nextSetBit(position);
        return next < 0 ? length() : next;
    }

    private static Option[][] from(int start, Scorer scorer, Options source) {
        Grammar grammar = scorer.grammar();
        Input input = scorer.input();
        List<Option[]> found = new ArrayList<>();
        found.add(grammar.knows(input, start) ? NONE : new Option[] {scorer.copy(start)});
        for (int table = 0; table < grammar.tables().size(); table++) {
            int node = RuleTable.ROOT;
            for (int last = start; last < input.length(); last++) {
                node = grammar.afterWord(table, node, input, last);
                if (node < 0) {
                    break;
                }
                if (found.size() == last - start) {
                    found.add(NONE);
                }
                found.set(last - start, merged(found.get(last - start), source.at(table, node)));
            }
        }
        return found.toArray(Option[][]::new);
    }

    private static Option[] merged(Option[] some, Option[] others) {
        return some.length == 0
                ? others
                : Stream.concat(Arrays.stream(some), Arrays.stream(others))
                        .sorted(Option.BEST_FIRST)
                        .toArray(Option[]::new);
    }
}
