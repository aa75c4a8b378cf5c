package org.chiasma.ui.control;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.StackPane;
import org.chiasma.figure.Palette;
import org.chiasma.figure.chart.Chart;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Settings;
import org.jfree.chart.fx.ChartViewer;
import org.jspecify.annotations.Nullable;

/** A chart in the colours of the present theme. */
public final class ChartPane extends StackPane {
    private final ChartViewer viewer = new ChartViewer(null, false);
    private final ObservableValue<Palette> palette;
    private @Nullable Chart chart;

    public ChartPane(Settings settings) {
        palette = Theme.palette(settings);
        getChildren().add(viewer);
        getStyleClass().add("chart-pane");
        setMinSize(0, 0);
        viewer.setMinSize(0, 0);
        Changes.on(this::draw, palette);
    }

    public void show(Chart shown) {
        chart = shown;
        draw();
    }

    private void draw() {
        if (chart != null) {
            viewer.setChart(chart.chart(palette.getValue(), Theme.FONT));
        }
    }
}
