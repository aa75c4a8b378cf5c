package org.chiasma.figure.layout;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Role;
import org.chiasma.itg.Derivation;
import org.chiasma.text.SentencePair;

/**
 * An ITG derivation as a tree whose leaves are the rows of the matrix beside it, with the constituents as nested boxes.
 * Turning an inverted node exchanges its two blocks of rows; with all of them turned the source reads in target order.
 *
 * @param beyondItg links that the derivation leaves out
 * @param turned how many of the inverted nodes are turned, from the root down; a fraction turns the next one part way
 */
public record TreeDrawing(SentencePair pair, Derivation derivation, Links beyondItg, double turned) implements Drawing {
    public int invertedCount() {
        return new TreeRows(derivation, turned).invertedCount();
    }

    /** The source positions in the order that the turned nodes have brought them to. */
    public List<Integer> sourceOrder() {
        TreeRows rows = new TreeRows(derivation, Math.rint(turned));
        return IntStream.range(0, pair.source().size())
                .boxed()
                .sorted(Comparator.comparingDouble(rows::centreOfWord))
                .toList();
    }

    @Override
    public Figure figure(Look look) {
        return new TreeLayout(pair, new TreeRows(derivation, turned), look).draw(beyondItg);
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        Legend legend = new Legend(new Look(Look.Form.MATRIX, false, 1, look.metrics()), maxWidth)
                .add("straight", (sketch, x, y) -> TreeLayout.fork(sketch, x - 8, x + 10, y, y - 8, y + 8, false))
                .add("inverted", (sketch, x, y) -> TreeLayout.fork(sketch, x - 8, x + 10, y, y - 8, y + 8, true))
                .add("link", Symbol.DOT, Role.TEXT)
                .add("unaligned word", TreeLayout::unaligned);
        if (!beyondItg.isEmpty()) {
            legend.add("link that no ITG can add", Symbol.CROSS, Role.SPURIOUS);
        }
        return legend.finish();
    }
}
