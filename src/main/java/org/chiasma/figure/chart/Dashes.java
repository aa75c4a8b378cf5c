package org.chiasma.figure.chart;

import java.awt.BasicStroke;
import org.chiasma.figure.Pen;

/** Finds the pen's dash that is nearest to a stroke's pattern. */
final class Dashes {
    private Dashes() {}

    static Pen.Dash of(BasicStroke stroke) {
        float[] pattern = stroke.getDashArray();
        if (pattern == null) {
            return Pen.Dash.SOLID;
        }
        if (pattern.length > 2) {
            return Pen.Dash.DASH_DOT;
        }
        return pattern[0] <= 1 ? Pen.Dash.DOTTED : Pen.Dash.DASHED;
    }
}
