package org.chiasma.translate.internal.search;

import org.chiasma.translate.internal.Item;

/** One scored point of a cube. */
final class Candidate implements Comparable<Candidate> {
    final Cube cube;
    final Item item;
    final double rank;

    /** Which of the cube's options it has. */
    final int option;

    /** The last tail that is not its bin's best, or -1, and that tail's place in its bin. */
    final int raised;

    final int place;

    Candidate(Cube cube, Item item, int option, int raised, int place) {
        this.cube = cube;
        this.item = item;
        this.rank = item.score() + cube.future;
        this.option = option;
        this.raised = raised;
        this.place = place;
    }

    /** The best comes first. */
    @Override
    public int compareTo(Candidate other) {
        return Double.compare(other.rank, rank);
    }
}
