package org.chiasma.figure.syntax;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.reorder.KendallTau;
import org.chiasma.reorder.Origins;

/** The translation in a row, and above it the links that come down to it from one order of the sentence. */
final class LinkBand {
    private static final BasicStroke POINTER_REACH = new BasicStroke(6);
    private static final Pen POSSIBLE = new Pen(Role.STRAIGHT.ink(0.7), 1, Pen.Dash.DASHED);

    private LinkBand() {}

    static Shape curve(double fromX, double fromY, double toX, double toY) {
        double height = toY - fromY;
        return new CubicCurve2D.Double(fromX, fromY, fromX, fromY + 0.42 * height, toX, toY - 0.42 * height, toX, toY);
    }

    static void explain(Key key, Links links) {
        if (!links.isEmpty()) {
            key.add("link", Motifs.LINK).add("crossing link", Motifs.CROSSING);
        }
        if (links.filter(links::isSure).size() < links.size()) {
            key.add("possible link", POSSIBLE);
        }
    }

    /**
     * Draws the band from {@code top} down, and returns the foot of the translation.
     *
     * @param order says which links cross
     * @param starts where the links of a word begin, by its input position
     */
    static double draw(
            Sketch sketch,
            Setting setting,
            Example example,
            Origins order,
            IntFunction<Point2D> starts,
            double top,
            double band) {
        List<String> words = example.translation();
        double[] xs = setting.centres(setting.slots(words), words);
        double height = setting.height(words);
        double y = top + band + height / 2;
        Links links = order.forward(example.links());
        for (int link = 0; link < links.size(); link++) {
            int word = order.origin(links.source(link));
            Point2D start = starts.apply(word);
            Shape curve = curve(start.getX(), start.getY() + 2, xs[links.target(link)], top + band - 2);
            sketch.draw(curve, pen(links, link, setting));
            sketch.region(example.focusOn(word, links.target(link)), POINTER_REACH.createStrokedShape(curve));
        }
        for (int word = 0; word < xs.length; word++) {
            // Upright words hang from their links.
            double own = setting.height(List.of(words.get(word)));
            setting.write(sketch, words.get(word), xs[word], top + band + own / 2, Role.TEXT);
            sketch.region(example.focusOn(-1, word), setting.box(words.get(word), xs[word], y, height));
        }
        Motifs.caption(sketch, setting, "translation", Double.NaN, top + band + 12);
        if (!example.links().isEmpty()) {
            Motifs.crossings(sketch, setting, KendallTau.crossings(links), top + band / 2 + 2);
        }
        return top + band + height;
    }

    private static Pen pen(Links links, int link, Setting setting) {
        if (!links.isSure(link)) {
            return POSSIBLE;
        }
        if (IntStream.range(0, links.size()).noneMatch(other -> KendallTau.cross(links, link, other))) {
            return Motifs.LINK;
        }
        return setting.isRoomy() ? Motifs.CROSSING : new Pen(Role.INVERTED.ink(0.8), 1.6);
    }
}
