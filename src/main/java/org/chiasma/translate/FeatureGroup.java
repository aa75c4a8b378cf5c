package org.chiasma.translate;

import java.util.List;

/**
 * A feature function, which has one or more values.
 *
 * @param name as in a moses.ini and in n-best lists
 * @param labels what each value is, for people
 * @param tuned false for one whose weights tuning leaves alone, and which n-best lists leave out
 */
public record FeatureGroup(String name, List<String> labels, boolean tuned) {
    public FeatureGroup {
        labels = List.copyOf(labels);
    }

    public int size() {
        return labels.size();
    }
}
