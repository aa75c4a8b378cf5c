package org.chiasma.metrics;

import java.util.Arrays;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.text.Corpus;

/**
 * How far two annotators agree on the pairs that both have covered.
 *
 * @param f1 over their links, sure and possible alike
 * @param kappa Cohen's, over all pairs of words, each labelled sure, possible or not linked
 */
public record Agreement(int pairs, double f1, double kappa) {
    private static final int UNLINKED = 0;
    private static final int POSSIBLE = 1;
    private static final int SURE = 2;

    /** With nothing to disagree on, both scores are 1. */
    public static Agreement between(Alignment first, Alignment second, Corpus corpus) {
        long[][] labels = new long[3][3];
        int pairs = 0;
        for (int pair = 0; pair < Math.min(first.size(), second.size()); pair++) {
            if (first.covers(pair) && second.covers(pair)) {
                pairs++;
                Links either = first.links(pair).union(second.links(pair));
                for (int link = 0; link < either.size(); link++) {
                    labels[label(first.links(pair), either, link)][label(second.links(pair), either, link)]++;
                }
                labels[UNLINKED][UNLINKED] +=
                        (long) corpus.source().length(pair) * corpus.target().length(pair) - either.size();
            }
        }
        return new Agreement(pairs, f1(labels), kappa(labels));
    }

    private static int label(Links links, Links either, int link) {
        int own = links.indexOf(either.source(link), either.target(link));
        if (own < 0) {
            return UNLINKED;
        }
        return links.isSure(own) ? SURE : POSSIBLE;
    }

    private static double f1(long[][] labels) {
        long both = labels[SURE][SURE] + labels[SURE][POSSIBLE] + labels[POSSIBLE][SURE] + labels[POSSIBLE][POSSIBLE];
        long one = labels[UNLINKED][SURE]
                + labels[UNLINKED][POSSIBLE]
                + labels[SURE][UNLINKED]
                + labels[POSSIBLE][UNLINKED];
        return one == 0 ? 1 : 2.0 * both / (2 * both + one);
    }

    private static double kappa(long[][] labels) {
        long cells = Arrays.stream(labels).flatMapToLong(Arrays::stream).sum();
        long same = 0;
        double chance = 0;
        for (int label = 0; label < 3; label++) {
            same += labels[label][label];
            double byFirst = (double) (labels[label][0] + labels[label][1] + labels[label][2]);
            double bySecond = (double) (labels[0][label] + labels[1][label] + labels[2][label]);
            chance += byFirst / cells * (bySecond / cells);
        }
        return same == cells ? 1 : (same / (double) cells - chance) / (1 - chance);
    }
}
