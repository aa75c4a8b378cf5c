package org.chiasma.translate.postorder;

import java.util.List;
import org.chiasma.align.Links;
import org.chiasma.reorder.post.Bracket;
import org.chiasma.translate.FeatureValues;
import org.chiasma.translate.system.Candidate;

/**
 * A translation with its way from the source through head-final English.
 *
 * @param links between the source and the head-final English
 * @param brackets the source's subtrees as they fall on the head-final English, if the parser was given them
 * @param rank of the head-final English among the decoder's translations, from 0
 * @param values those of {@link PostOrderSettings#FEATURES}
 */
public record Chain(
        List<String> source,
        List<String> headFinal,
        Links links,
        List<Bracket> brackets,
        int rank,
        Restored restored,
        FeatureValues values,
        double score) {
    public Chain {
        source = List.copyOf(source);
        headFinal = List.copyOf(headFinal);
        brackets = List.copyOf(brackets);
    }

    /** As an entry of an n-best list. */
    public Candidate candidate() {
        return new Candidate(restored.words(), values, score);
    }

    /** The English. */
    public String text() {
        return String.join(" ", restored.words());
    }
}
