package org.chiasma.translate.rules;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.floats.FloatList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import org.chiasma.translate.rules.internal.Column;

/** The lexicalised reordering probabilities of a table's rules. Most rules were seen once, so few rows are distinct. */
final class Orientations {
    static final int WIDTH = 6;

    /** By rule: the number of its row, where row 0 stands for none. */
    private final Column rows = new Column();

    private final FloatArrayList probabilities = new FloatArrayList(new float[WIDTH]);
    private final FloatArrayList scores = new FloatArrayList(new float[WIDTH]);
    private final Object2IntOpenHashMap<FloatList> numbers = new Object2IntOpenHashMap<>();

    void set(int rule, float[] row) {
        if (row.length != WIDTH) {
            throw new IllegalArgumentException(WIDTH + " orientation probabilities are needed, not " + row.length);
        }
        int number = numbers.getInt(FloatArrayList.wrap(row));
        if (number == 0) {
            number = numbers.size() + 1;
            numbers.put(new FloatArrayList(row), number);
            for (float probability : row) {
                probabilities.add(probability);
                scores.add(Scale.PROBABILITY.score(probability));
            }
        }
        rows.set(rule, number);
    }

    boolean isEmpty() {
        return numbers.isEmpty();
    }

    boolean has(int rule) {
        return rows.get(rule) != 0;
    }

    float score(int rule, int k) {
        return scores.getFloat(WIDTH * rows.get(rule) + k);
    }

    /** The rule's six probabilities, or none. */
    float[] row(int rule) {
        float[] row = new float[has(rule) ? WIDTH : 0];
        probabilities.getElements(WIDTH * rows.get(rule), row, 0, row.length);
        return row;
    }
}
