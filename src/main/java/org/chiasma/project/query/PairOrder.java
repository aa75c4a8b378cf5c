package org.chiasma.project.query;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.chiasma.task.Progress;

/** The orders in which pairs can be listed. Pairs that lack the measure come last, and ties keep corpus order. */
public enum PairOrder {
    CORPUS("Corpus order"),
    DISAGREEMENT("Most disagreement"),
    AER("Highest AER"),
    AER_DIFFERENCE("Largest AER difference"),
    CONFIDENCE("Lowest confidence"),
    LENGTH("Longest");

    private final String title;

    PairOrder(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** What is missing for this order to mean anything; none if nothing is. */
    public Optional<String> lack(Compared compared) {
        int layers = compared.layers().size();
        boolean scored = compared.gold() != null;
        return Optional.ofNullable(
                switch (this) {
                    case CORPUS, LENGTH -> null;
                    case DISAGREEMENT -> layers < 2 ? "Show two layers to sort by disagreement." : null;
                    case AER -> layers < 1 || !scored ? "Sorting by AER needs gold and a layer." : null;
                    case AER_DIFFERENCE -> layers < 2 || !scored ? "This order needs gold and two layers." : null;
                    case CONFIDENCE ->
                        compared.layers().stream().allMatch(layer -> layer.confidences() == null)
                                ? "Show a trained layer to sort by confidence."
                                : null;
                });
    }

    /** A sorted copy of {@code pairs}, which are in corpus order. */
    public int[] sorted(int[] pairs, Compared compared, boolean reversed, Progress progress) {
        // A key's bits, made to compare as the key does, stand above the pair's number.
        long[] keyed = new long[pairs.length];
        for (int index = 0; index < pairs.length; index++) {
            progress.checkCancelled();
            double key = key(compared, pairs[index]);
            int bits = Float.floatToIntBits((float) (reversed ? -key : key) + 0f);
            keyed[index] = (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 32 | pairs[index];
        }
        Arrays.sort(keyed);
        return Arrays.stream(keyed).mapToInt(key -> (int) key).toArray();
    }

    /** Smaller keys come first. */
    private double key(Compared compared, int pair) {
        if ((this == AER || this == AER_DIFFERENCE) && compared.goldLinks(pair).isEmpty()) {
            return Double.NaN;
        }
        return switch (this) {
            case CORPUS -> pair;
            case DISAGREEMENT -> -compared.disagreement(pair);
            case AER -> -compared.aers(pair).average().orElse(Double.NaN);
            case AER_DIFFERENCE -> {
                DoubleSummaryStatistics aers = compared.aers(pair).summaryStatistics();
                yield aers.getCount() < 2 ? Double.NaN : aers.getMin() - aers.getMax();
            }
            case CONFIDENCE -> compared.confidence(pair);
            case LENGTH ->
                -(compared.corpus().source().length(pair)
                        + compared.corpus().target().length(pair));
        };
    }
}
