package org.chiasma.translate;

/**
 * How far a decoder looks.
 *
 * @param beam how many hypotheses cube pruning takes for each stack or chart cell
 * @param reorderingLimit the longest jump between phrases, or the most words under a node of a tree; or {@link #UNLIMITED}
 */
public record Search(int beam, int reorderingLimit) {
    public static final int UNLIMITED = -1;

    public Search {
        if (beam < 1) {
            throw new IllegalArgumentException("The beam must be at least 1, not " + beam);
        }
        reorderingLimit = Math.max(UNLIMITED, reorderingLimit);
    }

    /** The settings of a system that names none. */
    public static Search usual(DecoderKind kind) {
        return kind == DecoderKind.PHRASE ? new Search(1000, 12) : new Search(400, 20);
    }

    public Search withBeam(int other) {
        return new Search(other, reorderingLimit);
    }

    public Search withReorderingLimit(int other) {
        return new Search(beam, other);
    }

    /** Whether a jump or a span of this many words is allowed. */
    public boolean allows(int words) {
        return reorderingLimit == UNLIMITED || words <= reorderingLimit;
    }
}
