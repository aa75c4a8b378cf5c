package org.chiasma.translate.extract;

import java.util.Arrays;
import java.util.Optional;

/** How the two relative frequencies of a rule are smoothed (Foster, Kuhn and Johnson 2006). */
public enum Smoothing {
    NONE("none"),
    /** Counts below 9 are discounted by Good-Turing estimates. */
    GOOD_TURING("good-turing"),
    /** Three absolute discounts, given back in proportion to the number of partners that a side has. */
    KNESER_NEY("kneser-ney");

    private final String id;

    Smoothing(String id) {
        this.id = id;
    }

    /** The name on the command line. */
    public String id() {
        return id;
    }

    public static Optional<Smoothing> named(String id) {
        return Arrays.stream(values())
                .filter(smoothing -> smoothing.id.equals(id))
                .findFirst();
    }
}
