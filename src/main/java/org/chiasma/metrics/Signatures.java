package org.chiasma.metrics;

import java.math.BigDecimal;

/** The parts that all signatures share. */
final class Signatures {
    /** Names the scorer. Its number rises if a change ever alters a score. */
    static final String VERSION = "|version:chiasma-1";

    private Signatures() {}

    static String opening(int references, boolean lowercase) {
        return "nrefs:" + references + "|case:" + (lowercase ? "lc" : "mixed");
    }

    /** At least two decimals, and as many more as the number has. */
    static String number(double value) {
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        return exact.setScale(Math.max(2, exact.scale())).toPlainString();
    }
}
