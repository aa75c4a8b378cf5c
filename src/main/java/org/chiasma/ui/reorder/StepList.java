package org.chiasma.ui.reorder;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.figure.layout.Words;
import org.chiasma.project.operation.OptionWords;
import org.chiasma.reorder.Reordering;
import org.chiasma.reorder.Rule;
import org.chiasma.reorder.Step;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The steps of a reordering, each with its rule and its words. Choosing one plays it. */
final class StepList extends ListView<Integer> {
    private Reordering reordering = Reordering.unchanged(List.of());
    private boolean following;

    /** Tells {@code chosen} the number of a step, from 0. */
    StepList(IntConsumer chosen) {
        setId("step-list");
        setAccessibleText("Steps");
        getStyleClass().add("step-list");
        setFixedCellSize(42);
        setPlaceholder(Labels.hint("No rule applies."));
        setCellFactory(list -> new StepCell());
        getSelectionModel().selectedItemProperty().addListener((selected, before, step) -> {
            if (!following && step != null) {
                // Playing marks other steps, which a selection model cannot take while it reports a change.
                Platform.runLater(() -> chosen.accept(step));
            }
        });
    }

    void show(Reordering shown) {
        following = true;
        reordering = shown;
        getItems().setAll(IntStream.range(0, shown.steps().size()).boxed().toList());
        refresh();
        scrollTo(0);
        following = false;
    }

    /** Marks a step, or none for -1. */
    void mark(int step) {
        if (step != getSelectionModel().getSelectedIndex()) {
            following = true;
            getSelectionModel().clearAndSelect(step);
            following = false;
            if (!isFocused() && getItems().size() * getFixedCellSize() > getHeight()) {
                scrollTo(Math.max(0, step - 2));
            }
        }
    }

    /** Its nodes are kept, since new ones would be drawn unstyled while the list marks the step that is playing. */
    private final class StepCell extends ListCell<Integer> {
        private final FontIcon icon = new FontIcon(Feather.REPEAT);
        private final Label title = new Label();
        private final Label words = Labels.styled("", "step-words");
        private final HBox row = Panes.row(icon, new VBox(title, words));
        private String effect = "";

        @Override
        protected void updateItem(@Nullable Integer index, boolean empty) {
            super.updateItem(index, empty);
            setPrefWidth(0);
            if (index == null || index >= reordering.steps().size()) {
                setGraphic(null);
                return;
            }
            Step step = reordering.steps().get(index);
            icon.setIconCode(icon(step.rule().effect()));
            title.setText(step.rule().title());
            words.setText(quote(step.words()) + (step.landmark().isEmpty() ? "" : "  |  " + quote(step.landmark())));
            row.getStyleClass().remove(effect);
            effect = OptionWords.of(step.rule().effect());
            row.getStyleClass().add(effect);
            setGraphic(row);
            setAccessibleText(step.explanation());
        }

        private String quote(List<Integer> places) {
            return Words.visible(places.stream().map(reordering.input()::get).toList());
        }

        private static Feather icon(Rule.Effect effect) {
            return switch (effect) {
                case MOVE -> Feather.REPEAT;
                case KEEP -> Feather.LOCK;
                case ADD -> Feather.PLUS;
                case DROP -> Feather.X;
            };
        }
    }
}
