package org.chiasma.figure.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** An axis with a name at 0, 1 and so on. Names that would touch are slanted, and then thinned; long ones are cut. */
final class NameAxis extends NumberAxis {
    private static final long serialVersionUID = 1;
    private static final double SLANT = Math.toRadians(50);
    private static final double LONGEST_SLANTED = 76;
    private static final double LONGEST_LEVEL = 190;

    /** Names beside a wide chart may be longer, up to this share of it. */
    private static final double WIDEST_SHARE = 0.4;

    private static final double LINE = 13;

    private final transient List<String> names;
    private double levelRoom = LONGEST_LEVEL;
    private int widest;
    private boolean slanted;

    NameAxis(List<String> names) {
        this.names = names;
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        FontMetrics font = graphics.getFontMetrics(getTickLabelFont());
        boolean below = RectangleEdge.isTopOrBottom(edge);
        double slot = (below ? area.getWidth() : area.getHeight()) / Math.max(1, names.size());
        int step = (int) Math.max(1, Math.ceil((slanted ? LINE / Math.sin(SLANT) : LINE) / Math.max(0.01, slot)));
        TextAnchor anchor = below && !slanted ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        for (int index = 0; index < names.size(); index += below && !slanted ? 1 : step) {
            String name = cut(names.get(index), font, slanted ? LONGEST_SLANTED : levelRoom);
            ticks.add(new NumberTick(index, name, anchor, anchor, slanted ? -SLANT : 0));
        }
        return ticks;
    }

    /** Called once before each drawing, with the width that the data will have, so the slant is decided here. */
    @Override
    public AxisSpace reserveSpace(
            Graphics2D graphics, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
        FontMetrics font = graphics.getFontMetrics(getTickLabelFont());
        double slot = area.getWidth() / Math.max(1, names.size());
        int[] widths = names.stream().mapToInt(font::stringWidth).toArray();
        widest = Arrays.stream(widths).max().orElse(0);
        boolean touching =
                IntStream.range(1, widths.length).anyMatch(next -> (widths[next - 1] + widths[next]) / 2.0 + 4 > slot);
        slanted = RectangleEdge.isTopOrBottom(edge) && (touching || widest > 1.3 * slot);
        levelRoom = Math.max(LONGEST_LEVEL, RectangleEdge.isLeftOrRight(edge) ? WIDEST_SHARE * area.getWidth() : 0);
        return super.reserveSpace(graphics, plot, area, edge, space);
    }

    @Override
    @SuppressWarnings("rawtypes") // JFreeChart's signature
    protected double findMaximumTickLabelHeight(List ticks, Graphics2D graphics, Rectangle2D area, boolean vertical) {
        return LINE + 12 + (slanted ? Math.min(LONGEST_SLANTED, widest) * Math.sin(SLANT) - 4 : 0);
    }

    private static String cut(String name, FontMetrics font, double room) {
        String shown = name;
        for (int kept = Math.min(80, name.codePointCount(0, name.length()) - 1);
                kept > 0 && font.stringWidth(shown) > room;
                kept--) {
            shown = name.substring(0, name.offsetByCodePoints(0, kept)) + "...";
        }
        return shown;
    }
}
