package org.chiasma.ui.metrics;

import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.chiasma.figure.internal.metrics.SentenceDiffs;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Exhibit;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.jspecify.annotations.Nullable;

/** A sentence in the list: its source, references and outputs, with a word-level diff. */
final class SentenceCell extends ListCell<Evidence.Case> {
    /** The cell's padding and the scroll bar. */
    private static final double MARGINS = 48;

    private static final double LABEL_WIDTH = 170;

    private final Evidence evidence;
    private final SentenceDiffs diffs;
    private final BooleanProperty withEachOther;
    private final SentenceWays ways;

    SentenceCell(Evidence evidence, SentenceDiffs diffs, BooleanProperty withEachOther, SentenceWays ways) {
        this.evidence = evidence;
        this.diffs = diffs;
        this.withEachOther = withEachOther;
        this.ways = ways;
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(Evidence.@Nullable Case shown, boolean empty) {
        super.updateItem(shown, empty);
        if (empty || shown == null) {
            setGraphic(null);
            return;
        }
        List<Exhibit.Line> lines = diffs.of(shown, withEachOther.get()).lines();
        Hyperlink order =
                Buttons.link("Explain the word order", () -> ways.explain().accept(shown));
        order.setFocusTraversable(false);
        order.getStyleClass().add("explain");
        Label difference = Labels.rigid(diffs.difference(shown), "difference");
        difference.setVisible(!difference.getText().isEmpty());
        VBox content = new VBox(
                6,
                Panes.row(
                        Labels.rigid("Sentence " + (shown.pair() + 1), "pair-number"),
                        difference,
                        Panes.spring(),
                        order));
        lines.forEach(line -> content.getChildren().add(row(line, shown.pair())));
        content.setPrefWidth(Math.max(2 * LABEL_WIDTH, getListView().getWidth() - MARGINS));
        setAccessibleText(lines.stream()
                .map(line -> line.label() + " " + line.score() + ": " + String.join(" ", line.words()))
                .collect(Collectors.joining(". ")));
        setGraphic(content);
    }

    @Override
    protected double computePrefHeight(double width) {
        return getGraphic() instanceof Region content
                ? content.prefHeight(content.getPrefWidth()) + snappedTopInset() + snappedBottomInset()
                : super.computePrefHeight(width);
    }

    private HBox row(Exhibit.Line line, int pair) {
        VBox name = new VBox(Labels.wrapped(line.label(), line.score().isEmpty() ? "line-label" : "line-system"));
        if (!line.score().isEmpty()) {
            HBox score = Panes.row(Labels.styled(line.score(), "line-score"));
            ways.maker().apply(line.label()).ifPresent(system -> {
                Hyperlink decode =
                        Buttons.link("Derivation", () -> ways.decode().accept(system, pair));
                Labels.tipOnDemand(decode, "How the system builds this translation, in the Decode view (Shift+Enter)");
                decode.setFocusTraversable(false);
                decode.getStyleClass().add("derivation");
                score.getChildren().add(decode);
            });
            name.getChildren().add(score);
        }
        name.setMinWidth(LABEL_WIDTH);
        name.setPrefWidth(LABEL_WIDTH);
        DiffText text = Panes.growing(new DiffText(line.words(), line.verdicts(), evidence.marked(line.words())));
        text.setPrefWidth(Math.max(LABEL_WIDTH, getListView().getWidth() - MARGINS - LABEL_WIDTH));
        return new HBox(name, text);
    }
}
