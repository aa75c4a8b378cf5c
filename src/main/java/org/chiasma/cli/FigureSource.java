package org.chiasma.cli;

import java.util.List;
import org.chiasma.figure.export.RangeExport;
import org.chiasma.text.InputException;

/** What {@code figure} has read, as a drawing for each pair. */
interface FigureSource extends RangeExport.Source {
    /** The number of pairs. */
    int size();

    /** The error for a pair that has no drawing. */
    InputException whyNothing(int index);

    /** Warnings about what is missing from the figures between two pairs, both included. */
    default List<String> gaps(int first, int last) {
        return List.of();
    }
}
