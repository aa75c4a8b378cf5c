package org.chiasma.ui.decode;

import java.util.List;
import org.chiasma.reorder.clauses.Clauses;
import org.chiasma.translate.Inspection;
import org.chiasma.translate.system.Decoder;
import org.chiasma.translate.system.TranslationSystem;

/**
 * One sentence, translated by a system of the project.
 *
 * @param run the id of the system's run
 * @param decoder with the weights, settings and rules that this search had
 * @param sentence before the system prepared it
 * @param reference the corpus' translation; empty for a typed sentence
 * @param clauses the prepared sentence in the pieces that the decoder takes; for most systems, one
 * @param clause the piece that this search is for
 */
public record Decoded(
        String run,
        TranslationSystem system,
        Decoder decoder,
        List<String> sentence,
        List<String> reference,
        Clauses clauses,
        int clause,
        Inspection search) {
    /** The sentence as the decoder got it. */
    public List<String> source() {
        return search.best().get(0).source();
    }
}
