package org.chiasma.itg;

/** The source words {@code [sourceStart, sourceEnd)} with the target words {@code [targetStart, targetEnd)}. */
public record Bispan(int sourceStart, int sourceEnd, int targetStart, int targetEnd) {
    public int sourceLength() {
        return sourceEnd - sourceStart;
    }

    public int targetLength() {
        return targetEnd - targetStart;
    }

    public boolean contains(int source, int target) {
        return source >= sourceStart && source < sourceEnd && target >= targetStart && target < targetEnd;
    }

    /** The smallest bispan that holds both. */
    public Bispan union(Bispan other) {
        return new Bispan(
                Math.min(sourceStart, other.sourceStart),
                Math.max(sourceEnd, other.sourceEnd),
                Math.min(targetStart, other.targetStart),
                Math.max(targetEnd, other.targetEnd));
    }
}
