package org.chiasma.itg;

import java.util.List;

/**
 * What a beam biparser did with one sentence pair. All logarithms are natural.
 *
 * @param agendas in the order of processing: short to long for an ITG, long to short for a linear ITG, whose items are
 *     the bispans still to be derived
 * @param best the best derivation of each of the best link sets, best first; none if there was no parse
 * @param edges the number of rule applications
 * @param logInside the probability of all derivations that survived; minus infinity if there was no parse
 */
public record BeamTrace(List<Agenda> agendas, List<Scored> best, long edges, double logInside) {
    public BeamTrace {
        agendas = List.copyOf(agendas);
        best = List.copyOf(best);
    }

    /**
     * The items of one length, best first.
     *
     * @param length the number of words on both sides together
     * @param active the items that were extended
     * @param pruned the best few hundred of the {@code prunedCount} others
     */
    public record Agenda(int length, List<Item> active, List<Item> pruned, int prunedCount) {
        public Agenda {
            active = List.copyOf(active);
            pruned = List.copyOf(pruned);
        }
    }

    /** A bispan, and the score by which the beam ranked it. */
    public record Item(Bispan span, double logScore) {}

    /** A derivation and its probability. */
    public record Scored(Derivation derivation, double logProbability) {}
}
