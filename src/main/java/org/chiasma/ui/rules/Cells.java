package org.chiasma.ui.rules;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import org.chiasma.figure.layout.Words;
import org.chiasma.translate.rules.Symbol;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.jspecify.annotations.Nullable;

/** The columns that lists of rules have in common. */
final class Cells {
    static final double ROW_HEIGHT = 27;

    private static final double MEASURE_WIDTH = 66;
    private static final double LETTER_WIDTH = 6;
    private static final double SCROLL_BAR = 16;

    private Cells() {}

    static <T> TableView<T> table(String id, String name) {
        TableView<T> table = Panes.growing(new TableView<>());
        table.setId(id);
        table.setAccessibleText(name);
        table.setFixedCellSize(ROW_HEIGHT);
        table.widthProperty().addListener((width, before, now) -> fit(table));
        table.getVisibleLeafColumns().addListener((InvalidationListener) columns -> fit(table));
        table.setOnMouseEntered(event -> explainHeaders(table));
        table.getStyleClass().addAll("rule-grid", Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        return table;
    }

    /** Gives the two sides the room that the other columns leave. If that is too little, the table scrolls sideways. */
    private static void fit(TableView<?> table) {
        double fixed = table.getVisibleLeafColumns().stream()
                .filter(column -> !column.isResizable())
                .mapToDouble(TableColumn::getMinWidth)
                .sum();
        double each = Math.floor((table.getWidth() - fixed - SCROLL_BAR) / 2);
        table.getVisibleLeafColumns().stream()
                .filter(TableColumn::isResizable)
                .forEach(column -> column.setPrefWidth(Math.max(column.getMinWidth(), each)));
    }

    /** Headers are made by the table's skin, and anew whenever its columns change. */
    private static void explainHeaders(TableView<?> table) {
        for (Node node : table.lookupAll(".column-header.measure")) {
            if (node.lookup(".label") instanceof Label title) {
                Labels.tipOnDemand(title, Glossary.explain(title.getText()));
            }
        }
    }

    static void fix(TableColumn<?, ?> column, double width) {
        column.setMinWidth(width);
        column.setMaxWidth(width);
        column.setResizable(false);
    }

    /** A column of one side of each row's rule. */
    static <T> TableColumn<T, List<Symbol>> side(String title, Function<T, List<Symbol>> symbols) {
        TableColumn<T, List<Symbol>> column = column(title, symbols);
        column.setMinWidth(110);

        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable List<Symbol> side, boolean empty) {
                super.updateItem(side, empty);
                setGraphic(empty || side == null ? null : symbols(side));
                setAccessibleText(
                        side == null ? null : side.stream().map(Symbol::text).collect(Collectors.joining(" ")));
            }
        });
        return column;
    }

    static <T> TableColumn<T, String> measure(String title, ToDoubleFunction<T> value) {
        TableColumn<T, String> column = column(title, row -> number(value.applyAsDouble(row)));
        fix(column, Math.max(MEASURE_WIDTH, LETTER_WIDTH * title.length() + 24));
        column.setSortType(TableColumn.SortType.DESCENDING);
        column.getStyleClass().add("measure");
        return column;
    }

    /** Three significant digits, but whole numbers in full. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return value > 0 ? "∞" : "–";
        }
        if (value == Math.rint(value) || Math.abs(value) >= 100) {
            return Labels.number(Math.round(value));
        }
        return String.format(Locale.ROOT, Math.abs(value) < 0.001 ? "%.1e" : "%.3g", value);
    }

    static <T, V> TableColumn<T, V> column(String title, Function<T, V> value) {
        TableColumn<T, V> column = new TableColumn<>(title);
        column.setReorderable(false);
        column.setCellValueFactory(row -> new SimpleObjectProperty<>(value.apply(row.getValue())));
        return column;
    }

    private static Node symbols(List<Symbol> side) {
        HBox row = new HBox();
        row.getStyleClass().add("rule-side");
        List<String> all = new ArrayList<>();
        int runStart = 0;
        for (Symbol symbol : side) {
            if (symbol instanceof Symbol.Gap gap) {
                addWords(row, all.subList(runStart, all.size()));
                runStart = all.size();
                String place = List.of("first", "second", "later").get(Math.min(2, gap.index()));
                row.getChildren()
                        .add(Labels.rigid(Words.visible(gap.label().name()) + (gap.index() + 1), "gap", place));
            } else {
                all.add(symbol.text());
            }
        }
        addWords(row, side.isEmpty() ? List.of("ε") : all.subList(runStart, all.size()));
        Labels.direct(row, all);
        return row;
    }

    private static void addWords(HBox row, List<String> words) {
        if (!words.isEmpty()) {
            row.getChildren().add(new Label(Words.visible(words)));
        }
    }
}
