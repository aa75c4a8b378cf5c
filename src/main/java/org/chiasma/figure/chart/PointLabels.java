package org.chiasma.figure.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Role;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/**
 * Sets the labels of a scatter chart greedily: first all that fit right beside their points, then the rest ever further
 * off, at the end of a leader line. A label that finds no free place is left out.
 */
final class PointLabels {
    private static final Lettering LETTERING = new Lettering(11, false, Role.TEXT);
    private static final double MARKER = 4.5;
    private static final double[] DISTANCES = {7, 17, 28, 42, 58, 78, 100};

    /** Degrees anticlockwise from the right, in order of preference. */
    private static final int[] ANGLES = {0, 180, 90, 270, 45, 315, 135, 225, 20, 340, 160, 200, 70, 290, 110, 250};

    private final PlotArea area;
    private final ChartStyle style;
    private final List<ScatterChart.Point> points;
    private final List<Point2D> markers;
    private final List<Line2D> guides;
    private final List<Rectangle2D> labels = new ArrayList<>();
    private final List<Line2D> leaders = new ArrayList<>();

    PointLabels(PlotArea area, ChartStyle style, List<ScatterChart.Point> points, List<Line2D> guides) {
        this.guides = guides;
        this.area = area;
        this.style = style;
        this.points = points;
        this.markers =
                points.stream().map(point -> area.at(point.x(), point.y())).toList();
    }

    void draw() {
        area.graphics().setFont(style.font(LETTERING));
        area.graphics().setStroke(new BasicStroke(0.6f));
        List<ScatterChart.Point> waiting =
                points.stream().filter(point -> !point.label().isEmpty()).toList();
        for (double distance : DISTANCES) {
            List<ScatterChart.Point> unplaced = new ArrayList<>();
            for (ScatterChart.Point point : waiting) {
                if (!place(point, distance)) {
                    unplaced.add(point);
                }
            }
            waiting = unplaced;
        }
    }

    private boolean place(ScatterChart.Point point, double distance) {
        Point2D at = area.at(point.x(), point.y());
        double width = area.graphics().getFontMetrics().stringWidth(point.label()) + 4;
        double height = LETTERING.size() + 3;
        for (int angle : ANGLES) {
            double right = Math.cos(Math.toRadians(angle));
            double down = -Math.sin(Math.toRadians(angle));
            Point2D end = new Point2D.Double(at.getX() + distance * right, at.getY() + distance * down);
            Rectangle2D box = new Rectangle2D.Double(
                    end.getX() + width * (side(right) - 1) / 2,
                    end.getY() + height * (side(down) - 1) / 2,
                    width,
                    height);
            Line2D leader =
                    new Line2D.Double(at.getX() + MARKER * right, at.getY() + MARKER * down, end.getX(), end.getY());
            boolean beside = distance == DISTANCES[0];
            if (isFree(box, at, beside) && (beside || isFree(leader, at))) {
                write(point.label(), box, beside ? null : leader);
                return true;
            }
        }
        return false;
    }

    /** -1 or 1 where the label lies wholly to one side of its end, and 0 where it is centred on it. */
    private static double side(double direction) {
        return Math.abs(direction) < 0.1 ? 0 : Math.signum(direction);
    }

    /** A label without a leader keeps further from other points, lest it be taken for theirs. */
    private boolean isFree(Rectangle2D box, Point2D own, boolean beside) {
        double clearance = beside ? MARKER + 3 : MARKER;
        return area.bounds().contains(box)
                && labels.stream().noneMatch(box::intersects)
                && Stream.concat(leaders.stream(), guides.stream()).noneMatch(box::intersectsLine)
                && markers.stream()
                        .noneMatch(marker -> !marker.equals(own)
                                && box.intersects(
                                        marker.getX() - clearance,
                                        marker.getY() - clearance,
                                        2 * clearance,
                                        2 * clearance));
    }

    private boolean isFree(Line2D leader, Point2D own) {
        return labels.stream().noneMatch(leader::intersects)
                && leaders.stream().noneMatch(leader::intersectsLine)
                && markers.stream()
                        .noneMatch(marker -> marker.distance(own) > 2 * MARKER && leader.ptSegDist(marker) < MARKER);
    }

    private void write(String text, Rectangle2D box, @Nullable Line2D leader) {
        Graphics2D graphics = area.graphics();
        if (leader != null) {
            graphics.setPaint(style.colour(Role.MUTED));
            graphics.draw(leader);
            leaders.add(leader);
        }
        graphics.setPaint(style.colour(LETTERING.role()));
        TextUtils.drawAlignedString(
                text,
                graphics,
                (float) box.getCenterX(),
                (float) (box.getCenterY() + 0.36 * LETTERING.size()),
                TextAnchor.BASELINE_CENTER);
        labels.add(box);
    }
}
