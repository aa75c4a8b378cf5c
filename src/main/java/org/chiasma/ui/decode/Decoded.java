package org.chiasma.ui.decode;

import java.util.List;
import java.util.Optional;
import org.chiasma.reorder.clauses.Clauses;
import org.chiasma.translate.Inspection;
import org.chiasma.translate.postorder.PostOrdering;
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
    /** What the decoder's words are, if they are not the whole translation. */
    Optional<String> partOnly() {
        if (clauses.size() > 1) {
            return Optional.of("clause " + (clause + 1) + " of " + clauses.size());
        }
        return PostOrdering.isBeside(system.ini())
                ? Optional.of("head-final English, before post-ordering")
                : Optional.empty();
    }

    /** The sentence as the decoder got it. */
    public List<String> source() {
        return search.best().get(0).source();
    }
}
