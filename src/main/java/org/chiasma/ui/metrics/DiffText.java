package org.chiasma.ui.metrics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import javafx.geometry.NodeOrientation;
import javafx.scene.shape.Path;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.scene.transform.Scale;
import org.chiasma.metrics.internal.WordDiff;
import org.chiasma.ui.control.Labels;

/** A sentence whose words are tinted by their verdicts, and framed where they are marked. */
final class DiffText extends TextFlow {
    /** The characters from one place to before another, in a style. */
    private record Stretch(int from, int to, Path shape) {}

    private final List<Stretch> stretches = new ArrayList<>();
    private final Scale mirror = new Scale();

    DiffText(List<String> words, List<WordDiff.Verdict> verdicts, BitSet marked) {
        int[] starts = new int[words.size() + 1];
        for (int word = 0; word < words.size(); word++) {
            starts[word + 1] = starts[word] + words.get(word).length() + 1;
        }
        int from = 0;
        while (from < words.size()) {
            int to = from + 1;
            while (to < words.size() && verdicts.get(to) == verdicts.get(from)) {
                to++;
            }
            String style = verdicts.get(from).name().toLowerCase(Locale.ROOT);
            write(String.join(" ", words.subList(from, to)), style);
            write(" ", "same");
            if (verdicts.get(from) != WordDiff.Verdict.SAME) {
                shade(starts[from], starts[to] - 1, style);
            }
            from = to;
        }
        for (int word = marked.nextSetBit(0); word >= 0; word = marked.nextSetBit(marked.nextClearBit(word))) {
            shade(starts[word], starts[marked.nextClearBit(word)] - 1, "marked");
        }
        if (words.isEmpty()) {
            write("(empty)", "empty");
        }
        getStyleClass().add("diff-text");
        setAccessibleText(String.join(" ", words));
        Labels.direct(this, words);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        // A flow that runs from the right measures its ranges from there too.
        mirror.setX(getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT ? -1 : 1);
        mirror.setPivotX(getWidth() / 2);
        stretches.forEach(stretch -> stretch.shape().getElements().setAll(rangeShape(stretch.from(), stretch.to())));
    }

    private void write(String characters, String style) {
        Text text = new Text(characters);
        text.getStyleClass().add(style);
        getChildren().add(text);
    }

    private void shade(int from, int to, String style) {
        Path shape = new Path();
        shape.setManaged(false);
        shape.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        shape.getTransforms().add(mirror);
        shape.getStyleClass().add(style + "-shade");
        stretches.add(new Stretch(from, to, shape));
        getChildren().add(0, shape);
    }
}
