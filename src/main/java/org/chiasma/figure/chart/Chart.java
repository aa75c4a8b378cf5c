package org.chiasma.figure.chart;

import org.chiasma.figure.Figure;
import org.chiasma.figure.Palette;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.jfree.chart.JFreeChart;

/**
 * A drawing that JFreeChart makes. An implementation supplies only {@link #chart}; that is recorded as a figure, which
 * every format can write. It should paint with the palette's colours, at any opacity: any other colour is recorded as
 * the nearest role's. Images cannot be recorded.
 */
public interface Chart extends Drawing {
    /** A new chart, with its legend below. */
    JFreeChart chart(Palette palette, String fontFamily);

    /** The chart without its legend, at a width that suits its lettering. */
    @Override
    default Figure figure(Look look) {
        return figure(Recording.NATURAL_WIDTH);
    }

    /** The chart without its legend, filling a width in pixels. */
    default Figure figure(double width) {
        return Recording.plot(this, width);
    }

    /** The height in pixels that suits a width, without the legend. */
    default double height(double width) {
        return Recording.naturalHeight(width);
    }

    /** Where the bars and points of {@link #figure(double)} lie. */
    default Targets targets(double width) {
        return Recording.targets(this, width);
    }

    /** What a bar or point stands for, in a line or two for a tooltip; empty if there is nothing to say. */
    default String describe(Datum datum) {
        return "";
    }

    @Override
    default Figure legend(Look look, double maxWidth) {
        return Recording.legend(this, maxWidth);
    }
}
