package org.chiasma.itg;

import java.util.BitSet;
import org.chiasma.align.Links;

/**
 * An alignment as an ITG derivation, and the links that had to be left out to make it one.
 *
 * <p>A leaf is one connected group of links, with no other link in its rows or columns; unaligned words may lie inside
 * it. So a stray link that spans other links never makes a leaf of them: it is left out.
 *
 * @param derivation covers every word of the pair
 * @param beyondItg the links of the alignment that the derivation lacks
 */
public record Factoring(Derivation derivation, Links beyondItg) {
    /**
     * Factors any alignment. An ITG alignment loses nothing. Another loses the fewest sure links, and then the fewest
     * possible ones, that a search of bounded effort finds; on small tangles that search is exhaustive.
     *
     * @throws IllegalArgumentException if the pair has no word, or a link lies outside it
     */
    public static Factoring of(Links links, int sourceLength, int targetLength) {
        Bispan whole = new Bispan(0, sourceLength, 0, targetLength);
        if (sourceLength < 0 || targetLength < 0 || sourceLength + targetLength == 0) {
            throw new IllegalArgumentException(
                    "A pair of " + sourceLength + " and " + targetLength + " words has no tree");
        }
        for (int link = 0; link < links.size(); link++) {
            if (!whole.contains(links.source(link), links.target(link))) {
                throw new IllegalArgumentException("The link " + links.source(link) + "-" + links.target(link)
                        + " lies outside a pair of " + sourceLength + " and " + targetLength + " words");
            }
        }
        BitSet leftOut = Untangling.leftOut(LinkBlock.of(links));
        LinkBlock kept = LinkBlock.of(links.filter(link -> !leftOut.get(link)));
        return new Factoring(Bracketing.of(kept, whole), links.filter(leftOut::get));
    }
}
