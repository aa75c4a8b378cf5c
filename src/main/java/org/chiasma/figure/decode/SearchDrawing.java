package org.chiasma.figure.decode;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.itg.Bispan;
import org.chiasma.translate.Beam;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Hypothesis;
import org.chiasma.translate.Inspection;

/**
 * A recorded search: its stacks, or its chart.
 *
 * @param opened the place of the beam that is marked, or -1
 */
public record SearchDrawing(Inspection search, int opened) implements Drawing {
    /** The place among the search's beams of the one that a region of the figure stands for. */
    public OptionalInt beamOf(Focus focus) {
        return IntStream.range(0, search.beams().size())
                .filter(beam -> focusOf(search.beams().get(beam)).equals(focus))
                .findFirst();
    }

    /** The beam that lies so many places right of the open one and so many rows above it, or the nearest in that row. */
    public int neighbour(int right, int up) {
        List<Beam> beams = search.beams();
        if (!isChart()) {
            return Math.max(0, Math.min(beams.size() - 1, opened + right));
        }
        Beam from = beams.get(opened);
        return IntStream.range(0, beams.size())
                .filter(beam -> row(beams.get(beam)) == row(from) + up)
                .boxed()
                .min(Comparator.comparingInt(beam -> Math.abs(middle(beams.get(beam)) - middle(from) - 2 * right)))
                .orElse(opened);
    }

    @Override
    public Figure figure(Look look) {
        return isChart()
                ? CellDrawing.figure(best().source(), search.beams(), opened, look)
                : StackDrawing.figure(search.beams(), opened, look);
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        return isChart() ? CellDrawing.legend(best().source(), look, maxWidth) : StackDrawing.legend(look, maxWidth);
    }

    /** A beam has no target span, so that part of its focus tells glue from the rest. */
    static Focus focusOf(Beam beam) {
        return Focus.constituent(new Bispan(beam.span().start(), beam.span().end(), 0, beam.isGlue() ? 1 : 0));
    }

    /** Tells what became of the open beam's hypotheses, in a figure that has no room for every beam's counts. */
    static void writeCounts(Sketch sketch, List<Beam> beams, int opened, double x, double y) {
        if (opened >= 0) {
            Beam beam = beams.get(opened);
            String counts = String.format(
                    Locale.ROOT,
                    "The open one: %,d kept, %,d recombined, %,d pruned",
                    beam.count(Hypothesis.Fate.KEPT),
                    beam.count(Hypothesis.Fate.RECOMBINED),
                    beam.count(Hypothesis.Fate.PRUNED));
            sketch.write(counts, x, y, new Lettering(12, false, Role.MUTED), Mark.Anchor.CENTRE);
        }
    }

    private static int row(Beam cell) {
        return cell.isGlue() ? 0 : cell.span().length();
    }

    /** In half words. */
    private static int middle(Beam cell) {
        return cell.span().end()
                + (cell.isGlue() ? cell.span().end() - 1 : cell.span().start());
    }

    private Derivation best() {
        return search.best().get(0);
    }

    private boolean isChart() {
        return best().kind() != DecoderKind.PHRASE;
    }
}
