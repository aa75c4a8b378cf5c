package org.chiasma.figure.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.entity.XYItemEntity;

/**
 * Where the bars and points of a drawn chart lie.
 *
 * @param all by series and then by item
 */
public record Targets(List<Target> all) {
    /** How far from a target the pointer may be, in pixels. */
    private static final double REACH = 9;

    /** The area that stands for a datum. A bar's runs the whole length of the plot, so a short bar is easy to hit. */
    public record Target(Datum datum, Rectangle2D area) {
        private double gap(double x, double y) {
            return Math.hypot(
                    Math.max(0, Math.max(area.getMinX() - x, x - area.getMaxX())),
                    Math.max(0, Math.max(area.getMinY() - y, y - area.getMaxY())));
        }

        private double distance(double x, double y) {
            return Math.hypot(area.getCenterX() - x, area.getCenterY() - y);
        }
    }

    public Targets {
        all = List.copyOf(all);
    }

    /** The targets that JFreeChart noted while it drew. */
    public static Targets of(ChartRenderingInfo drawn) {
        List<Target> targets = new ArrayList<>();
        for (Object entity : drawn.getEntityCollection().getEntities()) {
            if (entity instanceof XYItemEntity item) {
                targets.add(new Target(
                        new Datum(item.getSeriesIndex(), item.getItem()),
                        item.getArea().getBounds2D()));
            }
        }
        targets.sort(Comparator.comparingInt((Target target) -> target.datum().series())
                .thenComparingInt(target -> target.datum().item()));
        return new Targets(targets);
    }

    /** The target under a point, or else the nearest within reach. */
    public Optional<Target> at(double x, double y) {
        return all.stream()
                .filter(target -> target.gap(x, y) <= REACH)
                .min(Comparator.comparingDouble((Target target) -> target.gap(x, y))
                        .thenComparingDouble(target -> target.distance(x, y)));
    }
}
