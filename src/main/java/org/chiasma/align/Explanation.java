package org.chiasma.align;

import java.util.List;
import java.util.Locale;

/** Why a model aligned one sentence pair as it did. */
public interface Explanation {
    /** The model's probability, from 0 to 1, that the two words are linked. */
    double posterior(int source, int target);

    /** What speaks for and against linking the two words, whether or not they were linked. Omits the posterior. */
    List<Term> terms(int source, int target);

    /**
     * One line of an explanation.
     *
     * @param label at most about 22 characters: "t(target | source)"
     * @param value at most about 16 characters: "0.81" or "grow-diag"
     * @param meaning a sentence for the tooltip
     */
    record Term(String label, String value, String meaning) {
        /** A term whose value is shown to three significant digits. */
        public static Term of(String label, double value, String meaning) {
            boolean tiny = value != 0 && Math.abs(value) < 0.001;
            return new Term(label, String.format(Locale.ROOT, tiny ? "%.1e" : "%.3f", value), meaning);
        }
    }
}
