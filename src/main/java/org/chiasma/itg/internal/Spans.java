package org.chiasma.itg.internal;

import org.chiasma.itg.Bispan;

/**
 * A bispan in one int: a byte each for source start, source end, target start and target end, from the top down. The
 * packing is linear, so the sum of a span and a packed vector of signed steps is the moved span.
 */
public final class Spans {
    private Spans() {}

    public static int of(int sourceStart, int sourceEnd, int targetStart, int targetEnd) {
        return (sourceStart << 24) + (sourceEnd << 16) + (targetStart << 8) + targetEnd;
    }

    public static int of(Bispan span) {
        return of(span.sourceStart(), span.sourceEnd(), span.targetStart(), span.targetEnd());
    }

    public static int sourceStart(int span) {
        return span >>> 24;
    }

    public static int sourceEnd(int span) {
        return (span >>> 16) & 0xFF;
    }

    public static int targetStart(int span) {
        return (span >>> 8) & 0xFF;
    }

    public static int targetEnd(int span) {
        return span & 0xFF;
    }

    public static int length(int span) {
        return sourceEnd(span) - sourceStart(span) + targetEnd(span) - targetStart(span);
    }

    public static Bispan bispan(int span) {
        return new Bispan(sourceStart(span), sourceEnd(span), targetStart(span), targetEnd(span));
    }
}
