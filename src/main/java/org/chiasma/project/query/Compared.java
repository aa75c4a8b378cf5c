package org.chiasma.project.query;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.chiasma.align.Links;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.project.Layer;
import org.chiasma.project.aligning.Confidences;
import org.chiasma.text.Corpus;
import org.jspecify.annotations.Nullable;

/**
 * The layers under comparison, and what follows from them for each pair. A measure that a pair does not have is NaN.
 *
 * @param gold what the layers are scored against, if anything
 * @param layers the others
 */
public record Compared(Corpus corpus, @Nullable Layer gold, List<Layer> layers) {
    private static final int NO_CELL = Integer.MAX_VALUE;

    /** The counts of a layer on a pair; none unless the gold covers it. */
    public Optional<LinkCounts> counts(Layer layer, int pair) {
        return goldLinks(pair)
                .map(truth -> LinkCounts.of(truth, layer.alignment().links(pair)));
    }

    /** The gold's links on a pair; none unless the gold covers it. */
    public Optional<Links> goldLinks(int pair) {
        return gold != null && gold.alignment().covers(pair)
                ? Optional.of(gold.alignment().links(pair))
                : Optional.empty();
    }

    /** Each layer's AER on a pair; none unless the gold covers it. */
    public DoubleStream aers(int pair) {
        return layers.stream().flatMap(layer -> counts(layer, pair).stream()).mapToDouble(LinkCounts::aer);
    }

    /** The links that some of the layers have and some have not. */
    public Links disputed(int pair) {
        Links any = any(pair);
        return any.filter(link -> !allHave(pair, any, link));
    }

    /** The share of the layers' links that are disputed. A sort asks this of every pair, so it merges the sorted links. */
    public double disagreement(int pair) {
        Links[] links = new Links[layers.size()];
        for (int layer = 0; layer < links.length; layer++) {
            if (!layers.get(layer).alignment().covers(pair)) {
                return Double.NaN;
            }
            links[layer] = layers.get(layer).alignment().links(pair);
        }
        int[] next = new int[links.length];
        int all = 0;
        int disputed = 0;
        for (int cell = firstCell(links, next); cell != NO_CELL; cell = firstCell(links, next)) {
            int holders = 0;
            for (int layer = 0; layer < links.length; layer++) {
                if (cell(links[layer], next[layer]) == cell) {
                    next[layer]++;
                    holders++;
                }
            }
            all++;
            disputed += holders < links.length ? 1 : 0;
        }
        return links.length < 2 ? Double.NaN : disputed / (double) Math.max(1, all);
    }

    /** The mean confidence of the trained layers. */
    public double confidence(int pair) {
        double sum = 0;
        int count = 0;
        for (Layer layer : layers) {
            Confidences confidences = layer.confidences();
            if (confidences != null) {
                sum += confidences.of(pair);
                count++;
            }
        }
        return count == 0 || corpus.hasEmptySide(pair) ? Double.NaN : sum / count;
    }

    private Links any(int pair) {
        Links.Builder any = new Links.Builder();
        layers.forEach(layer -> any.addAll(layer.alignment().links(pair)));
        return any.build();
    }

    private static int firstCell(Links[] links, int[] next) {
        int first = NO_CELL;
        for (int layer = 0; layer < links.length; layer++) {
            first = Math.min(first, cell(links[layer], next[layer]));
        }
        return first;
    }

    private static int cell(Links links, int link) {
        return link < links.size() ? links.source(link) * Links.POSITION_LIMIT + links.target(link) : NO_CELL;
    }

    private boolean allHave(int pair, Links any, int link) {
        for (Layer layer : layers) {
            if (layer.alignment().covers(pair)
                    && !layer.alignment().links(pair).contains(any.source(link), any.target(link))) {
                return false;
            }
        }
        return true;
    }
}
