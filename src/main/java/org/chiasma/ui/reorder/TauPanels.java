package org.chiasma.ui.reorder;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.chiasma.project.syntax.internal.TauSurvey;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.TauReport;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;

/** The numbers of a survey of Kendall's tau, set as text. */
final class TauPanels {
    private TauPanels() {}

    /** A row for the original order and one for each method. */
    static Node summary(TauSurvey survey) {
        GridPane table = new GridPane();
        table.setId("tau-summary");
        table.getStyleClass().add("tau-table");
        addRow(
                table,
                Stream.of("Order", "Mean τ", "Gain", "τ ≥ 0.8", "Crossings a sentence")
                        .map(Labels::heading));
        addRow(table, row("Original", survey.reports().get(0), false));
        survey.entries().forEach(entry -> addRow(table, row(entry.name(), entry.report(), true)));
        return table;
    }

    /** How often each rule of the chosen method was used, and what each of its switches is worth. */
    static VBox contributions(TauSurvey survey) {
        Preordering method = survey.methods().get(0);
        VBox panel = new VBox(
                Labels.wrapped(method.reorderer().title(), "panel-title"),
                Labels.hint(method.reorderer().description()),
                Labels.heading("Uses of each rule"));
        panel.setId("contributions");
        survey.firings().forEach((rule, count) -> panel.getChildren().add(line(rule.title(), Labels.number(count))));
        panel.getChildren().add(Labels.heading("Mean τ that each switch adds"));
        survey.gains()
                .forEach((option, gain) -> panel.getChildren()
                        .add(line(option.title() + (method.isOn(option) ? "" : " (off)"), signed(gain))));
        return panel;
    }

    private static Stream<Label> row(String name, TauReport report, boolean reordered) {
        ToDoubleFunction<TauReport.Sentence> tau = reordered ? TauReport.Sentence::after : TauReport.Sentence::before;
        double crossings =
                report.mean(reordered ? TauReport.Sentence::crossingsAfter : TauReport.Sentence::crossingsBefore);
        return Stream.of(
                new Label(name),
                Labels.rigid(
                        String.format(Locale.ROOT, "%.3f", report.mean(tau)).replace('-', '−'), "score-main"),
                Labels.rigid(reordered ? signed(report.mean(TauReport.Sentence::gain)) : ""),
                Labels.rigid(Labels.percent(report.nearlyMonotone(tau)) + "%"),
                Labels.rigid(String.format(Locale.ROOT, "%.1f", crossings)));
    }

    private static void addRow(GridPane table, Stream<Label> cells) {
        Label[] row = cells.toArray(Label[]::new);
        Arrays.stream(row).skip(1).forEach(cell -> GridPane.setHalignment(cell, HPos.RIGHT));
        table.addRow(table.getRowCount(), row);
    }

    private static Node line(String name, String value) {
        return Panes.row(Panes.growing(Labels.wrapped(name, "term-name")), Labels.rigid(value, "term-value"));
    }

    private static String signed(double gain) {
        return Math.abs(gain) < 0.0005
                ? "0"
                : String.format(Locale.ROOT, "%+.3f", gain).replace('-', '−');
    }
}
