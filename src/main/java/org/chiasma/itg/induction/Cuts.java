package org.chiasma.itg.induction;

import org.chiasma.itg.internal.Spans;

/**
 * A way to cut a bisegment, in one int: the packed span of the piece that is cut out, with the sign bit set if what
 * lies around it is paired crosswise. A piece in a corner leaves one other piece, and one in the middle leaves two.
 */
final class Cuts {
    private Cuts() {}

    static int of(int span, boolean inverted) {
        return inverted ? span | Integer.MIN_VALUE : span;
    }

    static int span(int cut) {
        return cut & Integer.MAX_VALUE;
    }

    static boolean isInverted(int cut) {
        return cut < 0;
    }

    /** The packed spans of the pieces that have words, in source order. */
    static int[] pieces(int cut, Bisegment whole) {
        int span = span(cut);
        int before = Spans.of(0, 0, 0, Spans.targetStart(span));
        int after = Spans.of(0, 0, Spans.targetEnd(span), whole.target.length);
        int left = Spans.of(0, Spans.sourceStart(span), 0, 0) + (isInverted(cut) ? after : before);
        int right = Spans.of(Spans.sourceEnd(span), whole.source.length, 0, 0) + (isInverted(cut) ? before : after);
        if (Spans.length(left) == 0) {
            return Spans.length(right) == 0 ? new int[] {span} : new int[] {span, right};
        }
        return Spans.length(right) == 0 ? new int[] {left, span} : new int[] {left, span, right};
    }

    /**
     * Whether there are several pieces and a decoder could use each: it has source words, and target words too unless
     * {@code deletions} are allowed.
     */
    static boolean isUsable(int[] pieces, boolean deletions) {
        for (int piece : pieces) {
            if (Spans.sourceStart(piece) == Spans.sourceEnd(piece)
                    || (!deletions && Spans.targetStart(piece) == Spans.targetEnd(piece))) {
                return false;
            }
        }
        return pieces.length > 1;
    }
}
