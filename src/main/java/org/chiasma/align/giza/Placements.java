package org.chiasma.align.giza;

/**
 * IBM 4's distortion terms for an alignment that is being searched, and the factor by which a change alters them.
 *
 * <p>A cept <em>governs</em> the terms of its own words and that of the next cept's first word. Two cepts that are not
 * next to each other govern different terms, so each one's part in a change can be scored alone, without making it.
 */
final class Placements {
    private final WordIds pair;
    private final RelativeDistortion distortion;
    private final Cepts cepts;

    /** By source position: the cepts on either side (or 0), and the centre of the one before. */
    private final int[] previous;

    private final int[] next;
    private final int[] anchors;

    /** By source position: the product of the terms of its own words, and one over that of all terms it governs. */
    private final double[] own;

    private final double[] ungoverned;

    /** By target position: the factor for taking the word out of its cept. */
    private final double[] leaving;

    private final int[] affected = new int[Change.MAX_AFFECTED];

    /** Every source position must be refreshed before use. */
    Placements(WordIds pair, RelativeDistortion distortion, Cepts cepts) {
        this.pair = pair;
        this.distortion = distortion;
        this.cepts = cepts;
        previous = new int[pair.sourceLength() + 1];
        next = new int[previous.length];
        anchors = new int[previous.length];
        own = new double[previous.length];
        ungoverned = new double[previous.length];
        leaving = new double[pair.targetLength()];
    }

    /** Needed for a source word after a change to its cept or to the one on either side. */
    void refresh(int source) {
        previous[source] = cepts.previous(source);
        next[source] = cepts.next(source);
        anchors[source] = cepts.centre(previous[source]);
        own[source] = distortion.ofCept(pair, cepts, source);
        ungoverned[source] = 1 / governed(source, Change.NOBODY, Change.NOBODY);
        for (int rank = 0; rank < cepts.fertility(source); rank++) {
            int target = cepts.member(source, rank);
            leaving[target] = gain(source, target, Change.NOBODY);
        }
    }

    double logProbability() {
        double sum = 0;
        for (int source = 1; source < own.length; source++) {
            sum += Math.log(own[source]);
        }
        return sum;
    }

    /** The distortion probability after the change over that before it. */
    double ratio(Change change) {
        int from = change.from();
        int to = change.to();
        if (from == WordIds.EMPTY) {
            return gain(to, change.partner(), change.target());
        }
        if (previous[to] == from || next[to] == from) {
            return ratioByTrying(change);
        }
        double atOrigin = change.isSwap() ? gain(from, change.target(), change.partner()) : leaving[change.target()];
        return atOrigin * gain(to, change.partner(), change.target());
    }

    private double gain(int source, int removed, int added) {
        return source == WordIds.EMPTY ? 1 : governed(source, removed, added) * ungoverned[source];
    }

    /** The product of the terms that a cept would govern if it lost one word and got another; either may be nobody. */
    private double governed(int source, int removed, int added) {
        int fertility = cepts.fertility(source);
        boolean pending = added != Change.NOBODY;
        double product = 1;
        int last = 0;
        int sum = 0;
        int size = 0;
        int rank = 0;
        while (rank < fertility || pending) {
            boolean takesAdded = pending && (rank == fertility || added < cepts.member(source, rank));
            int target = takesAdded ? added : cepts.member(source, rank++);
            pending &= !takesAdded;
            if (target != removed) {
                product *= size == 0
                        ? distortion.ofFirst(pair, previous[source], anchors[source], target)
                        : distortion.ofLater(pair, last, target);
                last = target;
                sum += target;
                size++;
            }
        }
        if (next[source] == 0) {
            return product;
        }
        int before = size == 0 ? previous[source] : source;
        int anchor = size == 0 ? anchors[source] : Cepts.centre(sum, size);
        return product * distortion.ofFirst(pair, before, anchor, cepts.member(next[source], 0));
    }

    private double ratioByTrying(Change change) {
        int count = change.affected(cepts, distortion, affected);
        double before = 1;
        double after = 1;
        change.apply(cepts);
        for (int entry = 0; entry < count; entry++) {
            before *= own[affected[entry]];
            after *= distortion.ofCept(pair, cepts, affected[entry]);
        }
        change.undo(cepts);
        return after / before;
    }
}
