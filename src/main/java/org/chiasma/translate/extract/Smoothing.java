package org.chiasma.translate.extract;

import java.util.Arrays;
import java.util.Optional;

/** How the two relative frequencies of a rule are smoothed (Foster, Kuhn and Johnson 2006). */
public enum Smoothing {
    NONE("none", "None"),
    /** Counts below 9 are discounted by Good-Turing estimates. */
    GOOD_TURING("good-turing", "Good-Turing"),
    /** Three absolute discounts, given back in proportion to the number of partners that a side has. */
    KNESER_NEY("kneser-ney", "Kneser-Ney");

    private final String id;
    private final String title;

    Smoothing(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public String title() {
        return title;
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
