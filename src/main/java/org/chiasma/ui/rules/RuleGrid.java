package org.chiasma.ui.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.chiasma.figure.layout.Words;
import org.chiasma.translate.rules.Measure;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.state.Changes;
import org.jspecify.annotations.Nullable;

/** The listed rules of a table. It sorts nothing itself: a click on a header only changes {@link #order}. */
final class RuleGrid {
    private static final PseudoClass OFF = PseudoClass.getPseudoClass("off");

    private static final int ROWS_ABOVE_SELECTION = 3;

    final ObjectProperty<Order> order = new SimpleObjectProperty<>(new Order("", false));

    /** The selected rule, or -1. */
    final IntegerProperty selected = new SimpleIntegerProperty(-1);

    private final TableView<Integer> view = Cells.table("rule-table", "Rules");
    private final RuleDesk desk;
    private @Nullable OpenTable shown;
    private List<Measure> measures = List.of();
    private BitSet off = new BitSet();
    private boolean filling;

    RuleGrid(RuleDesk desk) {
        this.desk = desk;
        view.setPlaceholder(Labels.hint("No rule passes the filters. Words match whole; * stands for any letters."));
        view.setSortPolicy(unused -> {
            if (!filling) {
                order.set(view.getSortOrder().stream()
                        .findFirst()
                        .map(column ->
                                new Order(column.getText(), column.getSortType() == TableColumn.SortType.DESCENDING))
                        .orElse(new Order("", false)));
            }
            return true;
        });
        view.setRowFactory(unused -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable Integer rule, boolean empty) {
                super.updateItem(rule, empty);
                pseudoClassStateChanged(OFF, rule != null && off.get(rule));
            }
        });
        view.getSelectionModel().selectedItemProperty().addListener((item, before, rule) -> {
            if (!filling) {
                selected.set(rule == null ? -1 : rule);
            }
        });
        view.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.SPACE && selected.get() >= 0) {
                toggle(selected.get());
                event.consume();
            }
        });
        Changes.on(this::markSwitchedOff, desk.switchedOff(), desk.changeable());
    }

    TableView<Integer> node() {
        return view;
    }

    /** Lists rules with the one in row {@code row} selected. */
    void show(OpenTable open, List<Measure> columns, Rows rows, int row) {
        boolean sameTable = open.equals(shown);
        if (!sameTable) {
            selected.set(-1);
        }
        filling = true;
        view.getSelectionModel().clearSelection();
        boolean sameColumns = sameTable && names(columns).equals(names(measures));
        shown = open;
        measures = columns;
        view.scrollTo(0);
        view.setItems(rows);
        if (!sameColumns) {
            makeColumns(open);
        }
        markOrder();
        markSwitchedOff();
        view.getSelectionModel().select(rows.isEmpty() ? -1 : row);
        view.scrollTo(Math.max(0, row - ROWS_ABOVE_SELECTION));
        filling = false;
        selected.set(rows.isEmpty() ? -1 : rows.get(row));
    }

    private void makeColumns(OpenTable open) {
        RuleTable table = open.table();
        List<TableColumn<Integer, ?>> columns = new ArrayList<>();
        if (open.canBeSwitched()) {
            columns.add(switches());
        }
        if (table.labels().size() > 1) {
            TableColumn<Integer, String> labels = Cells.column(
                    "Label", rule -> Words.visible(table.label(rule).name()));
            labels.setSortable(false);
            Cells.fix(labels, 84);
            columns.add(labels);
        }
        columns.add(Cells.side(Order.SOURCE, (Integer rule) -> table.rule(rule).source()));
        columns.add(Cells.side(Order.TARGET, (Integer rule) -> table.rule(rule).target()));
        for (int index = 0; index < measures.size(); index++) {
            int k = index;
            columns.add(Cells.measure(
                    measures.get(k).name(), (Integer rule) -> measures.get(k).of(rule)));
        }
        view.getColumns().setAll(columns);
    }

    private TableColumn<Integer, Integer> switches() {
        TableColumn<Integer, Integer> column = Cells.column("On", rule -> rule);
        column.setSortable(false);
        Cells.fix(column, 38);
        column.getStyleClass().add("switch");
        column.setCellFactory(unused -> new TableCell<>() {
            private final CheckBox box = new CheckBox();

            @Override
            protected void updateItem(@Nullable Integer rule, boolean empty) {
                super.updateItem(rule, empty);
                setGraphic(empty || rule == null ? null : box);
                if (rule != null) {
                    box.setSelected(!off.get(rule));
                    box.setDisable(!desk.changeable().get());
                    box.setFocusTraversable(false);
                    box.setAccessibleText("Decoders use this rule");
                    Labels.tipOnDemand(box, "Whether decoders use this rule (Space)");
                    box.setOnAction(event -> toggle(rule));
                }
            }
        });
        return column;
    }

    private void toggle(int rule) {
        OpenTable open = shown;
        if (open != null && open.canBeSwitched()) {
            desk.setOff(open.entry().id(), List.of(open.table().rule(rule).key()), !off.get(rule));
        }
    }

    private void markSwitchedOff() {
        off = shown == null
                ? new BitSet()
                : desk.switchedOff().get().numbers(shown.entry().id(), shown.table());
        view.refresh();
    }

    private void markOrder() {
        List<TableColumn<Integer, ?>> sorted = view.getColumns().stream()
                .filter(column -> column.getText().equals(order.get().column()))
                .limit(1)
                .toList();
        sorted.forEach(column -> column.setSortType(
                order.get().descending() ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING));
        view.getSortOrder().setAll(sorted);
    }

    private static List<String> names(List<Measure> measures) {
        return measures.stream().map(Measure::name).toList();
    }
}
