package org.chiasma.ui.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import javafx.collections.ObservableListBase;
import org.jspecify.annotations.Nullable;

/** Rule numbers as a table's items, with no object for each. */
final class Rows extends ObservableListBase<Integer> {
    private final int[] rules;

    Rows(int[] rules) {
        this.rules = rules;
    }

    @Override
    public Integer get(int index) {
        return rules[index];
    }

    @Override
    public int size() {
        return rules.length;
    }

    @Override
    public int indexOf(@Nullable Object item) {
        return item instanceof Integer rule ? IntArrayList.wrap(rules).indexOf((int) rule) : -1;
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return indexOf(item) >= 0;
    }

    int[] rules() {
        return rules;
    }
}
