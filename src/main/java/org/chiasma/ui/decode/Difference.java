package org.chiasma.ui.decode;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import org.chiasma.figure.layout.Words;
import org.chiasma.metrics.internal.WordDiff;
import org.chiasma.ui.control.WordFlow;

/** Where one translation differs from another. Those of one sentence mostly differ in a word or two. */
record Difference(List<String> words, List<String> other) {
    /** A translation of so many letters fits a line of a list. */
    private static final int SHORT = 36;

    private static final int CONTEXT = 2;

    /** Of a translation of more words, only the surroundings of the differences are written. */
    private static final int LONG = 30;

    private static final PseudoClass DIFFERS = PseudoClass.getPseudoClass("differs");

    /** The words, without a long start that the other has too. */
    String excerpt() {
        int same = 0;
        while (same < Math.min(words.size(), other.size()) && words.get(same).equals(other.get(same))) {
            same++;
        }
        String whole = Words.visible(words);
        return words.equals(other) || whole.length() <= SHORT || same <= CONTEXT + 1
                ? whole
                : "... " + Words.visible(words.subList(same - CONTEXT, words.size()));
    }

    /** Fills a flow with the words; those that the other lacks have the pseudo-class {@code differs}. */
    void write(WordFlow flow) {
        BitSet own = missing(words, other);
        int[] places = written();
        flow.show(Arrays.stream(places)
                .mapToObj(word -> word < 0 ? "..." : words.get(word))
                .toList());
        List<Node> nodes = flow.wordNodes();
        for (int node = 0; node < nodes.size(); node++) {
            nodes.get(node).pseudoClassStateChanged(DIFFERS, places[node] >= 0 && own.get(places[node]));
        }
    }

    /** The places of the words to write, with -1 for each stretch that is left out. */
    int[] written() {
        if (words.size() <= LONG) {
            return IntStream.range(0, words.size()).toArray();
        }
        BitSet own = missing(words, other);
        BitSet theirs = missing(other, words);
        BitSet kept = new BitSet();
        kept.set(0, CONTEXT);
        for (int word = 0, their = 0; word <= words.size(); word++) {
            if (own.get(word) || theirs.get(their)) {
                kept.set(Math.max(0, word - 2 * CONTEXT), word + 2 * CONTEXT + 1);
            }
            their = own.get(word) ? their : theirs.nextClearBit(their) + 1;
        }
        return IntStream.range(0, words.size())
                .filter(word -> kept.get(word) || kept.get(word - 1))
                .map(word -> kept.get(word) ? word : -1)
                .toArray();
    }

    /** The places of those words that are outside a longest common subsequence. */
    private static BitSet missing(List<String> words, List<String> other) {
        List<WordDiff.Verdict> verdicts = WordDiff.of(words, other, List.of(other));
        BitSet places = new BitSet();
        IntStream.range(0, words.size())
                .filter(word -> verdicts.get(word) != WordDiff.Verdict.SAME)
                .forEach(places::set);
        return places;
    }
}
