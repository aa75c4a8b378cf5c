package org.chiasma.align.giza;

import java.io.IOException;
import org.chiasma.align.internal.Counts;
import org.chiasma.text.ModelOutput;

/** Where a source word puts the words that it generates: all that IBM 3 and IBM 4 differ in. */
sealed interface Distortion permits AbsoluteDistortion, RelativeDistortion {
    /** The probability of the position of word number {@code rank} in a source word's cept. */
    double ofWord(WordIds pair, Cepts cepts, int source, int rank);

    /** Whether a cept's probability also depends on the cept before it. */
    boolean looksBack();

    Counts newCounts();

    /** Counts the positions of a source word's cept. */
    void count(WordIds pair, Cepts cepts, int source, double weight, Counts.Tally counts);

    Distortion estimate(Counts counts);

    void write(ModelOutput out) throws IOException;
}
