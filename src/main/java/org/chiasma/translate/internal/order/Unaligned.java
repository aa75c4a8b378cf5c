package org.chiasma.translate.internal.order;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;
import org.chiasma.align.Links;

/** Where the symbols without a link go when a source side is put into the target's order (Hayashi et al. 2010). */
enum Unaligned {
    /** Each follows the nearest aligned symbol before it, or goes to the start if there is none. */
    ATTACH,
    MOVE_TO_FRONT;

    /** The source symbols by their first link, and in their own order where that is the same. */
    int[] inTargetOrder(int length, Links links) {
        LinkedSide side = new LinkedSide(length, links);
        int[] places = new int[length];
        int previous = -1;
        for (int symbol = 0; symbol < length; symbol++) {
            previous = side.isAligned(symbol) ? side.lowest(symbol) : this == ATTACH ? previous : -1;
            places[symbol] = previous;
        }
        int[] order = IntStream.range(0, length).toArray();
        IntArrays.mergeSort(order, (one, other) -> Integer.compare(places[one], places[other]));
        return order;
    }
}
