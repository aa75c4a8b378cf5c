package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.chiasma.itg.internal.Spans;

/**
 * The two sides of a lexical rule, as word ids. Bisegments are told apart by 64-bit fingerprints, so that millions of
 * parts can be compared without being copied.
 */
final class Bisegment {
    /** The fingerprint of a side without words. */
    static final long EMPTY_SIDE = 0x2545F4914F6CDD1DL;

    final int[] source;
    final int[] target;
    final long fingerprint;

    Bisegment(int[] source, int[] target) {
        this.source = source;
        this.target = target;
        fingerprint = paired(side(source), side(target));
    }

    /** The fingerprint of a side that is one word longer. */
    static long extended(long side, int word) {
        return HashCommon.murmurHash3(side + word + 1);
    }

    static long side(int[] words) {
        return side(words, 0, words.length);
    }

    static long side(int[] words, int from, int to) {
        long side = EMPTY_SIDE;
        for (int position = from; position < to; position++) {
            side = extended(side, words[position]);
        }
        return side;
    }

    static long paired(long source, long target) {
        return source * 0x9E3779B97F4A7C15L + Long.rotateLeft(target, 29);
    }

    int length() {
        return source.length + target.length;
    }

    /** The packed span of all its words. */
    int whole() {
        return Spans.of(0, source.length, 0, target.length);
    }

    /** The fingerprint of the part in a packed span. */
    long fingerprint(int span) {
        return paired(
                side(source, Spans.sourceStart(span), Spans.sourceEnd(span)),
                side(target, Spans.targetStart(span), Spans.targetEnd(span)));
    }

    Bisegment part(int span) {
        return new Bisegment(
                Arrays.copyOfRange(source, Spans.sourceStart(span), Spans.sourceEnd(span)),
                Arrays.copyOfRange(target, Spans.targetStart(span), Spans.targetEnd(span)));
    }
}
