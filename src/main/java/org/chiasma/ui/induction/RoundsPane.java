package org.chiasma.ui.induction;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Insets;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.figure.induction.RoundsDrawing;
import org.chiasma.itg.induction.Round;
import org.chiasma.ui.control.ChartPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Settings;

/** The bits and the rule count by round, as two charts above their table. */
final class RoundsPane extends VBox {
    private static final double TABLE_HEIGHT = 215;

    private final ChartPane bits;
    private final ChartPane rules;
    private final TableView<Integer> table = new TableView<>();
    private RoundsDrawing drawing = new RoundsDrawing(List.of());

    /** Tells {@code picked} the round whose point or row the user opens. */
    RoundsPane(Settings settings, IntConsumer picked) {
        bits = chart("bits-chart", "Description length, model bits and data bits by round", settings, picked);
        rules = chart("rules-chart", "Rules by round", settings, picked);
        HBox charts = Panes.growing(new HBox(16, bits, rules));
        charts.setPadding(new Insets(14, 18, 4, 10));
        table.setId("rounds-table");
        table.setAccessibleText("The rounds; Enter lists the rules of one");
        table.getColumns()
                .addAll(List.of(
                        column("Round", number -> number == 0 ? "start" : Integer.toString(number)),
                        amount("Cuts or chunks", Round::steps),
                        amount("Rules", Round::rules),
                        amount("Model bits", Round::modelBits),
                        amount("Data bits", Round::dataBits),
                        amount("Total bits", Round::descriptionLength),
                        column("Saved", this::saved)));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED, Tweaks.EDGE_TO_EDGE);

        table.setMinHeight(TABLE_HEIGHT);
        table.setPrefHeight(TABLE_HEIGHT);
        Runnable open = () ->
                Optional.ofNullable(table.getSelectionModel().getSelectedItem()).ifPresent(picked::accept);
        table.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                open.run();
            }
        });
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                open.run();
            }
        });
        getChildren().addAll(charts, table);
    }

    RoundsDrawing drawing() {
        return drawing;
    }

    void show(List<Round> rounds) {
        if (!rounds.isEmpty() && rounds.equals(drawing.rounds())) {
            return;
        }
        table.getItems().clear();
        drawing = new RoundsDrawing(rounds);
        bits.show(drawing.bits());
        rules.show(drawing.rules());
        table.getItems().setAll(IntStream.range(0, rounds.size()).boxed().toList());
    }

    private String saved(int round) {
        List<Round> rounds = drawing.rounds();
        return round == 0
                ? ""
                : Labels.number(Math.round(rounds.get(round - 1).descriptionLength()
                        - rounds.get(round).descriptionLength()));
    }

    private static ChartPane chart(String id, String name, Settings settings, IntConsumer picked) {
        ChartPane chart = Panes.growing(new ChartPane(settings));
        chart.setId(id);
        chart.setAccessibleText(name);
        chart.setPrefSize(100, 100);
        chart.onPick(point -> picked.accept(point.item()));
        return chart;
    }

    private TableColumn<Integer, String> amount(String title, ToDoubleFunction<Round> value) {
        return column(
                title,
                round -> Labels.number(
                        Math.round(value.applyAsDouble(drawing.rounds().get(round)))));
    }

    private static TableColumn<Integer, String> column(String title, IntFunction<String> text) {
        TableColumn<Integer, String> column = new TableColumn<>(title);
        column.setSortable(false);
        column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        column.setCellValueFactory(row -> new SimpleStringProperty(text.apply(row.getValue())));
        return column;
    }
}
