package org.chiasma.figure.chart;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/** Draws one datum at a time, and notes the area that stands for it as {@link Targets} looks for it. */
abstract class DatumRenderer extends AbstractXYItemRenderer {
    private static final long serialVersionUID = 1;

    /** Draws a datum and returns its target; none if it is left out. */
    abstract Optional<Shape> draw(Datum datum, PlotArea area);

    @Override
    public void drawItem(
            Graphics2D graphics,
            XYItemRendererState state,
            Rectangle2D bounds,
            @Nullable PlotRenderingInfo info,
            XYPlot plot,
            ValueAxis domain,
            ValueAxis range,
            XYDataset dataset,
            int series,
            int item,
            CrosshairState crosshair,
            int pass) {
        Optional<Shape> target = draw(new Datum(series, item), new PlotArea(graphics, plot, bounds));
        if (target.isPresent() && state.getEntityCollection() != null) {
            state.getEntityCollection().add(new XYItemEntity(target.get(), dataset, series, item, null, null));
        }
    }
}
