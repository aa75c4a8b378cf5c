package org.chiasma.ui.control;

import java.awt.geom.Rectangle2D;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;

/** Where a figure lies in a pane: fitted until the user zooms, and never panned out of sight. */
final class Viewport {
    private static final double MARGIN = 14;
    private static final double LARGEST_FIT = 2;
    private static final double LARGEST_ZOOM = 5;

    private double paneWidth;
    private double paneHeight;
    private Figure figure = Figure.EMPTY;
    private boolean fitted = true;
    private double scale = 1;
    private double left;
    private double top;

    double scale() {
        return scale;
    }

    double left() {
        return left;
    }

    double top() {
        return top;
    }

    boolean isFitted() {
        return fitted;
    }

    void place(Figure shown, double width, double height) {
        figure = shown;
        paneWidth = width;
        paneHeight = height;
        settle();
    }

    void fit() {
        fitted = true;
        settle();
    }

    /** Zooms about a point of the pane; zooming out stops where the figure fits. */
    void zoom(double factor, double x, double y) {
        double zoomed = Math.min(LARGEST_ZOOM, scale * factor);
        left = x - (x - left) * zoomed / scale;
        top = y - (y - top) * zoomed / scale;
        scale = zoomed;
        fitted = zoomed <= fittingScale();
        settle();
    }

    void pan(double dx, double dy) {
        left += dx;
        top += dy;
        settle();
    }

    /** Pans as little as brings an area of the figure into sight. */
    void reveal(Rectangle2D area) {
        pan(
                shortfall(left + area.getMinX() * scale, left + area.getMaxX() * scale, paneWidth),
                shortfall(top + area.getMinY() * scale, top + area.getMaxY() * scale, paneHeight));
    }

    Focus at(double x, double y) {
        return figure.at((x - left) / scale, (y - top) / scale);
    }

    private void settle() {
        if (fitted) {
            scale = fittingScale();
        }
        left = clamp(left, figure.width() * scale, paneWidth);
        top = clamp(top, figure.height() * scale, paneHeight);
    }

    private double fittingScale() {
        double across = (paneWidth - 2 * MARGIN) / Math.max(1, figure.width());
        double down = (paneHeight - 2 * MARGIN) / Math.max(1, figure.height());
        return Math.max(1e-4, Math.min(LARGEST_FIT, Math.min(across, down)));
    }

    private static double clamp(double offset, double size, double room) {
        return size <= room - 2 * MARGIN + 0.01
                ? (room - size) / 2
                : Math.max(room - MARGIN - size, Math.min(MARGIN, offset));
    }

    private static double shortfall(double from, double to, double room) {
        return Math.max(0, EdgeLabels.MOST_ROOM + MARGIN - from) - Math.max(0, to - room + 3 * MARGIN);
    }
}
