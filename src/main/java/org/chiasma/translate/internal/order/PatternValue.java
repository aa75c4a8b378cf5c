package org.chiasma.translate.internal.order;

/** What a decoder adds up of the pattern classifiers' probabilities. */
enum PatternValue {
    /** The natural log, as for the other models. */
    LOG(""),
    /** The probability itself, as the paper's equation 8 is printed. */
    RAW(" P");

    private final String suffix;

    PatternValue(String suffix) {
        this.suffix = suffix;
    }

    double of(double probability) {
        return this == LOG ? StrictMath.log(probability) : probability;
    }

    String label(String name) {
        return name + suffix;
    }
}
