package org.chiasma.ui.metrics;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.figure.chart.ScatterChart;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.layout.Look;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.ChartPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.export.ExportDialog;
import org.chiasma.ui.export.TableDialog;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;
import org.kordamp.ikonli.feather.Feather;

/** A chart, table or picture under its title, with the buttons that export it. */
final class CardPane extends VBox {
    private static final double USUAL_WIDTH = 420;
    private static final double LEGEND_HEIGHT = 24;
    private static final double WIDE_SCATTER_HEIGHT = 400;

    CardPane(Session session, Card card, Node content) {
        HBox heading = Panes.row(Panes.growing(Labels.wrapped(card.title(), "card-title")));
        heading.setSpacing(0);
        card.table()
                .ifPresent(table -> heading.getChildren()
                        .add(Buttons.icon(
                                card.id() + "-table",
                                Feather.LIST,
                                "Export the numbers as CSV or LaTeX",
                                () -> TableDialog.show(getScene().getWindow(), session, card.id(), table))));
        exportable(card)
                .ifPresent(figure -> heading.getChildren()
                        .add(Buttons.icon(
                                card.id() + "-figure",
                                Feather.DOWNLOAD,
                                "Export the figure as SVG, PDF, PNG or TikZ",
                                () -> ExportDialog.show(getScene().getWindow(), session, figure))));
        getChildren().addAll(heading, content, Labels.wrapped(card.note(), "card-note"));
        getStyleClass().add("metric-card");
        setId(card.id());
    }

    /** The pane of a chart or a table. */
    static CardPane of(Session session, Card card, Consumer<Supplier<Evidence>> open) {
        if (card.content() instanceof Card.Plot plot) {
            ChartPane chart = new ChartPane(session.settings());
            boolean wideScatter = card.wide() && plot.chart() instanceof ScatterChart;
            chart.setId(card.id() + "-chart");
            chart.setAccessibleText(card.title());
            chart.setPrefHeight(wideScatter ? WIDE_SCATTER_HEIGHT : plot.chart().height(USUAL_WIDTH) + LEGEND_HEIGHT);
            Panes.growing(chart).setMinHeight(USE_PREF_SIZE);
            chart.show(plot.chart());
            chart.onPick(datum -> open.accept(() -> plot.evidence().apply(datum)));
            return new CardPane(session, card, chart);
        }
        Grid grid = ((Card.Tabulation) card.content()).grid();
        return new CardPane(
                session,
                card,
                grid.rows().isEmpty() ? Labels.hint("There is none.") : GridTable.of(card.id(), grid, open));
    }

    static Optional<Exportable> exportable(Card card) {
        return card.drawing().map(drawing -> Exportable.single(card.id(), Look.Form.ROWS, drawing));
    }
}
