package org.chiasma.translate;

import java.util.List;

/**
 * The translations of one sentence with the search that found them.
 *
 * @param best with different words, by falling score
 * @param beams in the order in which they were filled
 */
public record Inspection(List<Derivation> best, List<Beam> beams) {
    public Inspection {
        best = List.copyOf(best);
        beams = List.copyOf(beams);
    }
}
