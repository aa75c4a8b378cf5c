package org.chiasma.ui.rules;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import org.chiasma.figure.layout.Words;
import org.chiasma.itg.Bispan;
import org.chiasma.text.SentencePair;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.jspecify.annotations.Nullable;

/** A training pair on one line, with the words that a rule is taken from in bold. */
final class PlaceCell extends ListCell<TrainingPairs.Place> {
    /** The context gives way first, until the rule has only this much. */
    private static final double KEPT_WIDTH = 240;

    PlaceCell() {
        // Without a preferred width the list would scroll sideways rather than shorten its lines.
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(TrainingPairs.@Nullable Place place, boolean empty) {
        super.updateItem(place, empty);
        if (empty || place == null) {
            setGraphic(null);
            return;
        }
        SentencePair pair = place.pair();
        Bispan span = place.occurrence().span();
        setGraphic(Panes.row(
                Labels.rigid(String.valueOf(place.occurrence().pair() + 1), "line-number"),
                side(pair.source(), span.sourceStart(), span.sourceEnd()),
                side(pair.target(), span.targetStart(), span.targetEnd())));
        setAccessibleText(String.join(" ", pair.source()) + ", " + String.join(" ", pair.target()));
    }

    private static Node side(List<String> words, int start, int end) {
        Label before = Labels.styled(Words.visible(words.subList(0, start)), "context");
        before.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        Label taken = new Label(Words.visible(words.subList(start, end))) {
            @Override
            protected double computeMinWidth(double height) {
                return Math.min(KEPT_WIDTH, prefWidth(height));
            }
        };
        taken.getStyleClass().add("taken");
        HBox side =
                new HBox(5, before, taken, Labels.styled(Words.visible(words.subList(end, words.size())), "context"));
        side.getChildren().removeIf(part -> ((Label) part).getText().isEmpty());
        side.setAlignment(Pos.CENTER_LEFT);
        side.setMinWidth(0);
        side.setPrefWidth(2000);
        Labels.direct(side, words);
        return side;
    }
}
