package org.chiasma.figure.internal.report;

import java.util.List;
import org.chiasma.align.Links;
import org.chiasma.metrics.internal.WordDiff;
import org.chiasma.text.SentencePair;
import org.jspecify.annotations.Nullable;

/** One case of some {@link Evidence}, ready to be read. */
public sealed interface Exhibit {
    /** Sentences one above the other. */
    record Lines(List<Line> lines) implements Exhibit {}

    /**
     * One sentence with a verdict on each word.
     *
     * @param score shown beside the label; may be empty
     */
    record Line(String label, String score, List<String> words, List<WordDiff.Verdict> verdicts) {}

    /**
     * A matrix for each layer.
     *
     * @param gold null if the pair has none
     */
    record Matrices(SentencePair pair, @Nullable Links gold, List<Matrix> layers) implements Exhibit {}

    /** A layer's links, under a caption. */
    record Matrix(String caption, Links links) {}
}
