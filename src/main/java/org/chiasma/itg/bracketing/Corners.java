package org.chiasma.itg.bracketing;

import java.util.Arrays;
import org.chiasma.itg.internal.PairRules;
import org.chiasma.itg.internal.Spans;

/**
 * The items that can be siblings, found by the point of the grid at which one of their corners lies. Corners are
 * numbered 0 to 3: {@link #SOURCE_END} and {@link #TARGET_END} say which ends of the item's spans meet there.
 */
final class Corners {
    static final int COUNT = 4;
    static final int TARGET_END = 1;
    static final int SOURCE_END = 2;

    /** The end of a list. */
    static final int NONE = 0;

    /** An entry of a list is three ints: the item, its packed span, and the next entry. */
    private static final int WIDTH = 3;

    private int[] firstEntries = new int[0];
    private int[] entries = new int[1024 * WIDTH];
    private int end;
    private int columns;

    void reset(PairRules rules) {
        columns = rules.targetLength() + 1;
        firstEntries = new int[rules.cellCount() * COUNT];
        end = WIDTH;
    }

    void add(int item, int span) {
        if (end + COUNT * WIDTH > entries.length) {
            entries = Arrays.copyOf(entries, 2 * entries.length);
        }
        for (int corner = 0; corner < COUNT; corner++) {
            int list = point(span, corner) * COUNT + corner;
            entries[end] = item;
            entries[end + 1] = span;
            entries[end + 2] = firstEntries[list];
            firstEntries[list] = end;
            end += WIDTH;
        }
    }

    /** The first entry of the items that touch a corner of {@code span} with their opposite corner. */
    int touching(int span, int corner) {
        return firstEntries[point(span, corner) * COUNT + (corner ^ (SOURCE_END | TARGET_END))];
    }

    int item(int entry) {
        return entries[entry];
    }

    int span(int entry) {
        return entries[entry + 1];
    }

    int next(int entry) {
        return entries[entry + 2];
    }

    private int point(int span, int corner) {
        int source = (corner & SOURCE_END) == 0 ? Spans.sourceStart(span) : Spans.sourceEnd(span);
        int target = (corner & TARGET_END) == 0 ? Spans.targetStart(span) : Spans.targetEnd(span);
        return source * columns + target;
    }
}
