package org.chiasma.project.aligning;

import java.util.Optional;
import org.chiasma.align.Explanation;
import org.chiasma.align.Links;
import org.chiasma.itg.Biparse;
import org.chiasma.itg.Derivation;
import org.chiasma.itg.Factoring;
import org.chiasma.text.SentencePair;
import org.jspecify.annotations.Nullable;

/**
 * The ITG tree to show for some links.
 *
 * @param biparsed whether the tree is the aligner's own derivation, rather than factored from the links afterwards
 */
public record LayerTree(Derivation derivation, Links beyondItg, boolean biparsed) {
    /**
     * The aligner's derivation if it has one that gives these links, and else their factoring.
     *
     * @param pair with a word on at least one side
     */
    public static LayerTree of(SentencePair pair, Links links, @Nullable Explanation explanation) {
        if (explanation instanceof Biparse biparse) {
            Optional<Derivation> own =
                    biparse.derivation().filter(derivation -> derivation.links().equals(links));
            if (own.isPresent()) {
                return new LayerTree(own.get(), Links.NONE, true);
            }
        }
        Factoring factoring =
                Factoring.of(links, pair.source().size(), pair.target().size());
        return new LayerTree(factoring.derivation(), factoring.beyondItg(), false);
    }
}
