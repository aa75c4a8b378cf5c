package org.chiasma.align.giza;

import java.util.Optional;

/**
 * Each target word chooses its most probable translation; between equals, the empty word and then the one nearer the
 * diagonal. That is IBM 1.
 *
 * <p>It is also the fallback of every stage for a pair past the length limit. There a word looks only as far from the
 * diagonal as the limit, with a weight that falls with the distance, so time and memory are linear in the length.
 */
final class WordByWordAlignment implements DirectedAlignment {
    /** In the fallback, the distance from the diagonal at which a word's weight is halved. */
    private static final double HALVING_DISTANCE = 10;

    private final Lexicon lexicon;
    private final WordIds pair;
    private final int[] choices;
    private final double[] totals;

    WordByWordAlignment(Lexicon lexicon, WordIds pair) {
        this.lexicon = lexicon;
        this.pair = pair;
        choices = new int[pair.targetLength()];
        totals = new double[pair.targetLength()];
        for (int target = 0; target < choices.length; target++) {
            choose(target);
        }
    }

    @Override
    public int choice(int target) {
        return choices[target];
    }

    @Override
    public double posterior(int source, int target) {
        return weight(source, target) / totals[target];
    }

    @Override
    public boolean fallback() {
        return !pair.withinLengthLimit();
    }

    @Override
    public Factors factors(int source, int target) {
        return new Factors(lexicon.probability(pair, source, target), Optional.empty(), Optional.empty());
    }

    private void choose(int target) {
        double best = weight(WordIds.EMPTY, target);
        totals[target] = best;
        int first = Math.max(1, diagonal(target) - WordIds.LENGTH_LIMIT);
        int last = Math.min(pair.sourceLength(), diagonal(target) + WordIds.LENGTH_LIMIT);
        for (int source = first; source <= last; source++) {
            double weight = weight(source, target);
            totals[target] += weight;
            int chosen = choices[target];
            boolean winsTie =
                    weight == best && chosen != WordIds.EMPTY && distance(source, target) < distance(chosen, target);
            if (weight > best || winsTie) {
                best = weight;
                choices[target] = source;
            }
        }
    }

    private double weight(int source, int target) {
        double translation = lexicon.probability(pair, source, target);
        if (source == WordIds.EMPTY || !fallback()) {
            return translation;
        }
        int distance = distance(source, target);
        return distance > WordIds.LENGTH_LIMIT ? 0 : translation / (1 + distance / HALVING_DISTANCE);
    }

    private int distance(int source, int target) {
        return Math.abs(source - diagonal(target));
    }

    /** The source position that lies as far along its sentence as the middle of the target word. */
    private int diagonal(int target) {
        return 1 + (int) ((target + 0.5) * pair.sourceLength() / pair.targetLength());
    }
}
