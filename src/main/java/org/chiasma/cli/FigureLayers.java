package org.chiasma.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.figure.export.Panels;
import org.chiasma.figure.layout.Comparison;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.TreeDrawing;
import org.chiasma.project.aligning.LayerTree;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;

/** The files that {@code figure} has read, as a drawing for each pair. A layer that lacks a pair is left out of it. */
record FigureLayers(Kind kind, Corpus corpus, List<Layer> layers, boolean sideBySide) implements FigureSource {
    enum Kind {
        MATRIX,
        LINKS,
        ITG,
        REORDER,
        METHODS,
        PARSES,
        TAU;

        boolean isOfLinks() {
            return this == MATRIX || this == LINKS || this == ITG;
        }

        Look.Form form() {
            return this == MATRIX || this == ITG ? Look.Form.MATRIX : Look.Form.ROWS;
        }
    }

    record Layer(String name, Path file, Alignment alignment, boolean gold) {}

    @Override
    public Optional<Drawing> of(int index) {
        if (!isDrawn(index)) {
            return Optional.empty();
        }
        SentencePair pair = corpus.pair(index);
        List<Layer> present =
                layers.stream().filter(layer -> layer.alignment().covers(index)).toList();
        return Optional.of(kind == Kind.ITG ? trees(pair, index, present) : comparison(pair, index, present));
    }

    @Override
    public int size() {
        return corpus.size();
    }

    @Override
    public InputException whyNothing(int index) {
        String remedy = "Choose another with --line.";
        if (isBlank(corpus.pair(index))) {
            return new InputException("", 0, "Pair " + (index + 1) + " has no words.", remedy);
        }
        return new InputException(
                layers.get(0).file().toString(), 0, "It does not cover pair " + (index + 1) + ".", remedy);
    }

    /** A sentence for each layer that is missing from some figure between two pairs, both included. */
    @Override
    public List<String> gaps(int first, int last) {
        List<String> gaps = new ArrayList<>();
        for (Layer layer : layers) {
            int[] missing = IntStream.rangeClosed(first, last)
                    .filter(index -> !layer.alignment().covers(index))
                    .filter(this::isDrawn)
                    .toArray();
            if (missing.length > 0) {
                String more = missing.length == 1 ? "" : " and " + Wording.count(missing.length - 1, "other");
                gaps.add(layer.file() + ": It does not cover pair " + (missing[0] + 1) + more
                        + ", so it is left out there.");
            }
        }
        return gaps;
    }

    private boolean isDrawn(int index) {
        return !isBlank(corpus.pair(index))
                && layers.stream().anyMatch(layer -> layer.alignment().covers(index));
    }

    private static boolean isBlank(SentencePair pair) {
        return pair.source().isEmpty() && pair.target().isEmpty();
    }

    private Drawing comparison(SentencePair pair, int index, List<Layer> present) {
        Links gold = null;
        List<Comparison.Entry> entries = new ArrayList<>();
        for (Layer layer : present) {
            if (layer.gold()) {
                gold = layer.alignment().links(index);
            } else {
                entries.add(new Comparison.Entry(layer.name(), layer.alignment().links(index), null));
            }
        }
        return new Comparison(pair, gold, entries, sideBySide);
    }

    private Drawing trees(SentencePair pair, int index, List<Layer> present) {
        List<Panels.Panel> panels = new ArrayList<>();
        for (Layer layer : present) {
            LayerTree tree = LayerTree.of(pair, layer.alignment().links(index), null);
            panels.add(new Panels.Panel(layer.name(), new TreeDrawing(pair, tree.derivation(), tree.beyondItg(), 0)));
        }
        return layers.size() == 1 ? panels.get(0).drawing() : new Panels(panels);
    }
}
