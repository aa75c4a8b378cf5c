package org.chiasma.metrics;

/**
 * The settings that a user chooses once for all metrics.
 *
 * @param tokenizer for BLEU, NIST, WER, PER, ROUGE-L and METEOR
 * @param tokenizeAll whether TER and RIBES use it too; their reference tools only split at spaces
 * @param alpha the exponent of precision in RIBES and the paper's variants
 * @param beta the exponent of the brevity penalty in RIBES
 */
public record MetricOptions(Tokenizer tokenizer, boolean tokenizeAll, Casing casing, double alpha, double beta) {
    /** The reference tools' defaults. */
    public static final MetricOptions STANDARD = of(Tokenizer.MTEVAL_13A);

    /** Whether upper and lower case differ. */
    public enum Casing {
        /** As each metric's reference tool has it. */
        CUSTOMARY,
        IGNORED,
        KEPT
    }

    /** The defaults with this tokeniser. Japanese has no words until it is cut, so it is cut for every metric. */
    public static MetricOptions of(Tokenizer tokenizer) {
        return new MetricOptions(tokenizer, tokenizer == Tokenizer.JAPANESE, Casing.CUSTOMARY, Ribes.ALPHA, Ribes.BETA);
    }

    public Bleu bleu() {
        return new Bleu(tokenized(false));
    }

    public Ribes ribes() {
        return new Ribes(Ribes.Variant.RIBES, alpha, beta, spaced());
    }

    boolean lowercase(boolean customary) {
        return casing == Casing.CUSTOMARY ? customary : casing == Casing.IGNORED;
    }

    Words tokenized(boolean customarilyLowercase) {
        return new Words(tokenizer, lowercase(customarilyLowercase));
    }

    /** The words of TER and RIBES. */
    Words spaced() {
        return new Words(tokenizeAll ? tokenizer : Tokenizer.NONE, lowercase(true));
    }
}
