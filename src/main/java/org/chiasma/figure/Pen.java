package org.chiasma.figure;

import java.awt.BasicStroke;

/** How a line is drawn. Ends and corners are round. */
public record Pen(Ink ink, double width, Dash dash) {
    /** A line's pattern. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT
    }

    public Pen(Ink ink, double width) {
        this(ink, width, Dash.SOLID);
    }

    /** Lengths drawn and skipped in turn; empty for a solid line. */
    public double[] pattern() {
        double gap = width + 1.8;
        return switch (dash) {
            case SOLID -> new double[0];
            case DASHED -> new double[] {3, gap};
            case DOTTED -> new double[] {0.1, gap};
            case DASH_DOT -> new double[] {6, gap, 0.1, gap};
        };
    }

    /** The same line for Java 2D. */
    public BasicStroke stroke() {
        double[] pattern = pattern();
        float[] lengths = new float[pattern.length];
        for (int index = 0; index < lengths.length; index++) {
            lengths[index] = (float) pattern[index];
        }
        return new BasicStroke(
                (float) width,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dash == Dash.SOLID ? null : lengths,
                0);
    }
}
