package org.chiasma.metrics;

import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Edits for 100 reference words. With several references a sentence takes the fewest edits and their mean length, as
 * TER defines it.
 */
public record ErrorRate(Edits edits, Words words) implements Metric {
    /** What counts as an edit. */
    public enum Edits {
        /** An insertion, deletion or substitution, or the shift of a phrase (Snover et al. 2006). */
        TER,
        /** An insertion, deletion or substitution. */
        WER,
        /** The same, when the order of the words is free (Tillmann et al. 1997). */
        PER
    }

    private static final int EDITS = 0;
    private static final int REFERENCE_LENGTH = 1;

    @Override
    public String name() {
        return edits.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String title() {
        return edits.name();
    }

    @Override
    public Scale scale() {
        return Scale.ERROR_RATE;
    }

    @Override
    public String signature(int references) {
        if (edits != Edits.TER) {
            return words.signature(references) + Signatures.VERSION;
        }
        String tokenizer = words.tokenizer() == Tokenizer.NONE
                ? "tercom"
                : words.tokenizer().signature();
        return Signatures.opening(references, words.lowercase()) + "|tok:" + tokenizer + "|norm:no|punct:yes|asian:no"
                + Signatures.VERSION;
    }

    @Override
    public int width() {
        return 2;
    }

    @Override
    public Optional<Words> wordsUsed() {
        return Optional.of(words);
    }

    @Override
    public IntFunction<SentenceScorer> scorers(References references) {
        return sentence -> {
            NumberedReferences numbered = new NumberedReferences(references.get(sentence), words::of);
            double length = numbered.meanLength();
            return hypothesis -> new double[] {fewestEdits(numbered.hypothesis(hypothesis), numbered), length};
        };
    }

    @Override
    public double score(double[] sum) {
        if (sum[REFERENCE_LENGTH] > 0) {
            return 100 * sum[EDITS] / sum[REFERENCE_LENGTH];
        }
        return sum[EDITS] > 0 ? 100 : 0;
    }

    private int fewestEdits(int[] hypothesis, NumberedReferences numbered) {
        int fewest = Integer.MAX_VALUE;
        for (int[] reference : numbered.references()) {
            int count = switch (edits) {
                case TER -> ShiftSearch.edits(hypothesis, reference);
                case WER -> EditTable.full(hypothesis, reference, 1);
                case PER -> unorderedEdits(hypothesis, reference, numbered.distinctWords());
            };
            fewest = Math.min(fewest, count);
        }
        return fewest;
    }

    private static int unorderedEdits(int[] hypothesis, int[] reference, int distinctWords) {
        int[] left = new int[distinctWords];
        for (int word : reference) {
            left[word]++;
        }
        int matches = 0;
        for (int word : hypothesis) {
            if (word != NumberedReferences.UNKNOWN && left[word] > 0) {
                left[word]--;
                matches++;
            }
        }
        return Math.max(hypothesis.length, reference.length) - matches;
    }
}
