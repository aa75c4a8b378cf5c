package org.chiasma.ui.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import org.chiasma.figure.layout.Words;
import org.chiasma.text.Scripts;

/** A sentence that wraps between its words only, where a label would break a Japanese or Chinese word anywhere. */
public final class WordFlow extends FlowPane {
    /** Past this a sentence is cut with an ellipsis, since each word is a node. */
    private static final int MOST_WORDS = 500;

    private static final double WIDEST_WORD = 200;

    private List<String> words = List.of("");
    private List<Node> nodes = List.of();

    public WordFlow(List<String> words) {
        getStyleClass().add("word-flow");
        setAccessibleRole(AccessibleRole.TEXT);
        setMinHeight(USE_PREF_SIZE);
        setMinWidth(0);
        setPrefWrapLength(100);
        show(words);
    }

    public void show(List<String> shown) {
        if (shown.equals(words)) {
            return;
        }
        words = List.copyOf(shown);
        List<String> texts = new ArrayList<>(
                shown.stream().limit(MOST_WORDS).map(Words::visible).toList());
        setAccessibleText(String.join(" ", texts));
        if (shown.isEmpty() || shown.size() > MOST_WORDS) {
            texts.add(shown.isEmpty() ? "(empty)" : "…");
        }
        nodes = texts.stream().<Node>map(WordFlow::label).toList();
        getChildren().setAll(inReadingOrder());
        Labels.direct(this, shown);
    }

    /** The words' nodes, in the sentence's order. */
    public List<Node> wordNodes() {
        return nodes.subList(0, Math.min(MOST_WORDS, words.size()));
    }

    /** A run of words against the sentence's direction, such as New York in Hebrew, keeps its own. */
    private List<Node> inReadingOrder() {
        List<Node> ordered = new ArrayList<>(nodes);
        boolean rightToLeft = Scripts.isRightToLeft(words);
        int count = wordNodes().size();
        int start = 0;
        for (int word = 0; word <= count; word++) {
            boolean against = word < count
                    && words.get(word).codePoints().anyMatch(Character::isLetter)
                    && Scripts.isRightToLeft(List.of(words.get(word))) != rightToLeft;
            if (!against) {
                Collections.reverse(ordered.subList(start, word));
                start = word + 1;
            }
        }
        return ordered;
    }

    private static Label label(String word) {
        Label label = new Label(word);
        label.setMaxWidth(WIDEST_WORD);
        return label;
    }
}
