package org.chiasma.translate.extract;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.text.Vocabulary;
import org.chiasma.translate.rules.RuleFormat;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.Spelling;

/**
 * Ranks the symbols of one side so that comparing ranks orders rules as {@code LC_ALL=C sort} orders their lines, which
 * is the order that Moses' own tools write and expect.
 */
final class WordOrder {
    /** By word id, and then for a gap and for the end of the side. */
    private final int[] ranks;

    private final int[] byRank;

    WordOrder(Vocabulary words, boolean hierarchical) {
        byte[][] tokens = Stream.concat(
                        words.words().stream().map(word -> Spelling.ESCAPED.token(word, RuleFormat.MOSES)),
                        Stream.of("[X][X]", hierarchical ? "[X]" : "|||"))
                .map(token -> (token + " ").getBytes(StandardCharsets.UTF_8))
                .toArray(byte[][]::new);
        byRank = IntStream.range(0, tokens.length).toArray();
        IntArrays.quickSort(byRank, (one, other) -> Arrays.compareUnsigned(tokens[one], tokens[other]));
        ranks = new int[tokens.length];
        for (int rank = 0; rank < byRank.length; rank++) {
            ranks[byRank[rank]] = rank;
        }
    }

    int size() {
        return ranks.length;
    }

    /** The rank of a word, or that which all gaps share. */
    int rank(int symbol) {
        return ranks[symbol < 0 ? ranks.length - 2 : symbol];
    }

    int end() {
        return ranks[ranks.length - 1];
    }

    /** The word of a rank, or {@link RuleTable#GAP} for a gap and for the end. */
    int symbol(int rank) {
        return byRank[rank] >= ranks.length - 2 ? RuleTable.GAP : byRank[rank];
    }
}
