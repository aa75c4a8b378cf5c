package org.chiasma.figure.chart;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import org.chiasma.figure.Figure;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.block.LengthConstraintType;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** Records a chart's plot and its legend as separate figures. */
final class Recording {
    static final double NATURAL_WIDTH = 480;

    /** Below this width the axes would leave no room for the data. */
    private static final double NARROWEST = 240;

    private static final double LOWEST = 220;
    private static final double ASPECT = 1.6;

    static {
        // By default JFreeChart paints turned text, such as the label of the y axis, as outlines without the words.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private Recording() {}

    static double naturalHeight(double width) {
        return Math.max(LOWEST, width / ASPECT);
    }

    static Figure plot(Chart source, double wanted) {
        return record(source, wanted, null);
    }

    static Targets targets(Chart source, double wanted) {
        ChartRenderingInfo drawn = new ChartRenderingInfo();
        record(source, wanted, drawn);
        return Targets.of(drawn);
    }

    private static Figure record(Chart source, double wanted, @Nullable ChartRenderingInfo drawn) {
        double width = Math.max(NARROWEST, wanted);
        double height = source.height(width);
        JFreeChart chart = source.chart(RecordingGraphics.PALETTE, Font.SANS_SERIF);
        chart.removeLegend();
        chart.setBackgroundPaint(null);
        RecordingGraphics graphics = new RecordingGraphics();
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), drawn);
        return graphics.figure(width, height);
    }

    static Figure legend(Chart source, double maxWidth) {
        JFreeChart chart = source.chart(RecordingGraphics.PALETTE, Font.SANS_SERIF);
        LegendTitle legend = chart.getLegend();
        if (legend == null || chart.getPlot().getLegendItems().getItemCount() == 0) {
            return Figure.EMPTY;
        }
        RecordingGraphics graphics = new RecordingGraphics();
        double width = Math.min(Short.MAX_VALUE, Math.max(NARROWEST, maxWidth));
        Size2D size = legend.arrange(
                graphics,
                new RectangleConstraint(
                        width,
                        new Range(0, width),
                        LengthConstraintType.RANGE,
                        Short.MAX_VALUE,
                        new Range(0, Short.MAX_VALUE),
                        LengthConstraintType.RANGE));
        legend.draw(graphics, new Rectangle2D.Double(0, 0, size.width, size.height));
        return graphics.figure(size.width, size.height);
    }
}
