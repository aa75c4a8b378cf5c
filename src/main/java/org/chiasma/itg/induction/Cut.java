package org.chiasma.itg.induction;

import java.util.List;
import org.chiasma.itg.Bispan;

/**
 * One rule that was cut into pieces or, in chunking, joined from them. The bits are those that the search expected when it
 * decided; a negative saving is a loss.
 *
 * @param number its place among the cuts of its course, which are numbered from 0 as they were made
 * @param rule the whole, by {@link InducedRule#number}
 * @param pieces in source order
 * @param together how many rules gave up the same piece at once, or how often the parts of a chunk met
 * @param modelBits saved in the grammar; cuts that are made together divide the cost of a new rule
 * @param dataBits saved in the corpus
 */
public record Cut(
        int number,
        int round,
        int rule,
        List<Piece> pieces,
        boolean inverted,
        int together,
        double modelBits,
        double dataBits) {
    /**
     * A piece and its place in the whole.
     *
     * @param shared whether it is the one for whose sake the cut was made
     */
    public record Piece(int rule, Bispan span, boolean shared) {}

    public Cut {
        pieces = List.copyOf(pieces);
    }

    /** The piece for whose sake the cut was made, or the first part of a chunk. */
    public Piece shared() {
        return pieces.stream().filter(Piece::shared).findFirst().orElseThrow();
    }

    public double savedBits() {
        return modelBits + dataBits;
    }
}
