package org.chiasma.figure.decode;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.itg.Bispan;
import org.chiasma.translate.Beam;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Derivation;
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

    @Override
    public Figure figure(Look look) {
        return isChart()
                ? CellDrawing.figure(best().source(), search.beams(), opened, look)
                : StackDrawing.figure(search.beams(), opened, look);
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        return isChart() ? CellDrawing.legend(look, maxWidth) : StackDrawing.legend(look, maxWidth);
    }

    /** A beam has no target span, so that part of its focus tells glue from the rest. */
    static Focus focusOf(Beam beam) {
        return Focus.constituent(new Bispan(beam.span().start(), beam.span().end(), 0, beam.isGlue() ? 1 : 0));
    }

    private Derivation best() {
        return search.best().get(0);
    }

    private boolean isChart() {
        return best().kind() != DecoderKind.PHRASE;
    }
}
