package org.chiasma.ui.decode;

import java.util.List;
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
        List<WordDiff.Verdict> verdicts = WordDiff.of(words, other, List.of(other));
        flow.show(words);
        List<Node> nodes = flow.wordNodes();
        for (int word = 0; word < nodes.size(); word++) {
            nodes.get(word).pseudoClassStateChanged(DIFFERS, verdicts.get(word) != WordDiff.Verdict.SAME);
        }
    }
}
