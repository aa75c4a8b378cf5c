package org.chiasma.align.giza;

import java.util.Optional;

/** One direction's answer for a sentence pair: each target word chooses one source position. */
interface DirectedAlignment {
    int choice(int target);

    double posterior(int source, int target);

    /** Whether a simpler method than the model's own was used. */
    boolean fallback();

    /** The model's terms for a link, with every other target word where it is. */
    Factors factors(int source, int target);

    /** The terms of one link. A model has no position term or fertility unless it says so. */
    record Factors(double translation, Optional<Position> position, Optional<Fertility> fertility) {}

    /**
     * The term for word order.
     *
     * @param name "jump" or "distortion"
     * @param meaning finishes the sentence "The probability of …"
     */
    record Position(String name, double probability, String meaning) {}

    /** How many words the source word generates with this link, and the probability of that. */
    record Fertility(int words, double probability) {}
}
