package org.chiasma.figure.syntax;

import java.awt.geom.Point2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.reorder.Origins;
import org.chiasma.reorder.Reordering;
import org.chiasma.reorder.Token;

/** Where the words of the reordered row are at one moment, which may lie between two steps. */
final class MovingRow {
    /** A word that passes others swings this far out of the row, so that it does not run through them. */
    private static final double SWING = 15;

    private final Map<Token, Point2D> places = new LinkedHashMap<>();
    private final List<Token> nearest;

    /**
     * @param slots the room of each word of the input
     * @param y the middle of the row
     */
    MovingRow(Reordering reordering, double position, Setting setting, double[] slots, double y) {
        int done = (int) position;
        double share = position - done;
        List<Token> before = reordering.after(done);
        List<Token> after = reordering.after((int) Math.ceil(position));
        Map<Token, Double> from = centres(before, reordering.input(), setting, slots);
        Map<Token, Double> to = centres(after, reordering.input(), setting, slots);
        boolean passing = before.size() == after.size();
        nearest = share < 0.5 ? before : after;
        for (Token token : nearest) {
            double start = from.getOrDefault(token, to.getOrDefault(token, 0.0));
            double end = to.getOrDefault(token, start);
            double swing = passing && Math.abs(end - start) > 1
                    ? Math.signum(start - end) * SWING * Math.min(1, 2 * Math.sin(Math.PI * share))
                    : 0;
            places.put(token, new Point2D.Double(start + share * (end - start), y + swing));
        }
    }

    /** The widest that the row gets. */
    static double widest(Reordering reordering, Setting setting, double[] slots) {
        return Setting.sum(slots)
                + reordering.added().stream()
                        .mapToDouble(token -> setting.slot(token.word()))
                        .sum();
    }

    /** The words as they stand after the nearest step, with their centres. */
    Map<Token, Point2D> places() {
        return places;
    }

    Origins order() {
        return Origins.of(nearest);
    }

    private static Map<Token, Double> centres(List<Token> tokens, List<String> input, Setting setting, double[] slots) {
        double[] own = tokens.stream()
                .mapToDouble(token -> token.added() ? setting.slot(token.word()) : slots[token.position()])
                .toArray();
        double[] xs = setting.centres(own, input);
        return IntStream.range(0, xs.length).boxed().collect(Collectors.toMap(tokens::get, place -> xs[place]));
    }
}
