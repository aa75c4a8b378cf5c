package org.chiasma.ui.induction;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.figure.layout.Words;
import org.chiasma.figure.table.Table;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.SidedPane;
import org.chiasma.ui.export.TableDialog;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A side panel that lists rules or cuts by their words, filters them, and exports those that it lists. */
final class RuleList<T> {
    /** How the items of one list read. Its functions are also called off the JavaFX thread. */
    record Source<T>(
            Supplier<List<T>> items,
            Function<T, SentencePair> words,
            Function<T, String> detail,
            Function<List<T>, Table> table) {}

    private final Session session;
    private final String noun;
    private final TextField filter = new TextField();
    private final ListView<T> list = Panes.growing(new ListView<>());
    private final Label count = Labels.rigid("", "hint");
    private final VBox panel;
    private final Latest finder;
    private @Nullable Source<T> source;

    /** Tells {@code selected} of the selected item, or that the list has become empty. */
    RuleList(Session session, String noun, Node choice, Consumer<Optional<T>> selected) {
        this.session = session;
        this.noun = noun;
        finder = new Latest(failure -> session.messages().error("The list could not be made", failure));
        Buttons.describe(filter, noun + "-filter", "Keeps those that have all these words")
                .setPromptText("Filter by words");
        list.setId(noun + "-list");
        list.setAccessibleText("The " + noun + "s");
        list.getStyleClass().add(Styles.DENSE);
        list.setCellFactory(view -> new Cell());
        list.setFixedCellSize(Cell.HEIGHT);
        list.setPrefHeight(100);
        list.getSelectionModel().selectedItemProperty().addListener((item, before, now) -> {
            if (now != null) {
                selected.accept(Optional.of(now));
            }
        });
        list.itemsProperty().addListener((items, before, now) -> {
            if (now.isEmpty()) {
                selected.accept(Optional.empty());
            }
        });
        Button export =
                Buttons.icon("export-" + noun + "s", Feather.DOWNLOAD, "Save this list as CSV or LaTeX", this::export);
        panel = new VBox(choice, filter, list, Panes.row(count, Panes.spring(), export));
        filter.textProperty().addListener((text, before, now) -> find());
    }

    /** The marks keep the source on the left of the slash, whatever the scripts. */
    static String text(SentencePair words) {
        return side(words.source()) + "  /  " + side(words.target());
    }

    /** The list fills the panel's height and scrolls by itself, so the panel is not put into a scroll pane. */
    Node beside(Region main) {
        panel.getStyleClass().addAll("side-panel", "side-scroll");
        panel.setMinWidth(230);
        main.setMinWidth(480);
        return new SidedPane(main, panel, HPos.RIGHT, session.settings().size("induction-panel", 270));
    }

    VBox panel() {
        return panel;
    }

    void show(Source<T> shown) {
        source = shown;
        list.setItems(FXCollections.observableArrayList());
        find();
    }

    void deselect() {
        list.getSelectionModel().clearSelection();
    }

    private void find() {
        Source<T> from = source;
        List<String> wanted = SentencePair.of(filter.getText(), "").source();
        if (from != null) {
            finder.compute(
                    progress -> FXCollections.observableArrayList(from.items.get().stream()
                            .filter(item -> wanted.isEmpty() || has(from.words.apply(item), wanted))
                            .toList()),
                    found -> {
                        list.setItems(found);
                        count.setText(Wording.count(found.size(), noun));
                        list.scrollTo(0);
                        list.getSelectionModel().selectFirst();
                    });
        }
    }

    private void export() {
        Source<T> from = Objects.requireNonNull(source);
        List<T> listed = list.getItems();
        Window owner = panel.getScene().getWindow();
        session.tasks()
                .start(
                        new BackgroundTask<>("Making the table", progress -> from.table.apply(listed)),
                        table -> TableDialog.show(owner, session, noun + "s", table),
                        failure -> session.messages().error("The table could not be made", failure));
    }

    private static boolean has(SentencePair words, List<String> wanted) {
        return wanted.stream()
                .allMatch(word -> Stream.concat(words.source().stream(), words.target().stream())
                        .anyMatch(word::equalsIgnoreCase));
    }

    private static String side(List<String> words) {
        return words.isEmpty() ? "ε" : Words.embedded(Words.visible(words));
    }

    private final class Cell extends ListCell<T> {
        static final double HEIGHT = 46;

        private final Label words = Labels.styled("");
        private final Label detail = Labels.styled("", "hint");
        private final VBox lines = new VBox(words, detail);

        Cell() {
            setPrefWidth(0);
            lines.setAlignment(Pos.CENTER_LEFT);
        }

        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            setGraphic(item == null ? null : lines);
            if (item != null && source != null) {
                words.setText(text(source.words.apply(item)));
                detail.setText(source.detail.apply(item));
                setAccessibleText(words.getText() + ", " + detail.getText());
            }
        }
    }
}
