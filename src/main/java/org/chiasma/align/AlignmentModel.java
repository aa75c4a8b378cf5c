package org.chiasma.align;

import java.io.IOException;
import java.util.List;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.SentencePair;

/**
 * A trained aligner. It is immutable and may be used from several threads. A pair's links depend on the model and that
 * pair alone, so the training text gets the same links from a model that was saved and loaded.
 */
public interface AlignmentModel {
    /**
     * Aligns a pair, which may hold unknown words, be empty or be of any length.
     *
     * @return the main alignment, then the extra outputs in the order of {@link AlignerSettings#extraOutputs()}
     */
    List<AlignedPair> align(SentencePair pair);

    /** The reasons behind {@code align(pair).get(output)}. */
    Explanation explain(SentencePair pair, int output);

    /** Writes all that the model needs. The first value is the version of its own layout. */
    void write(ModelOutput out) throws IOException;
}
