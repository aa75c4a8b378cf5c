package org.chiasma.translate;

import java.util.Collections;
import java.util.List;

/** The weights of a linear model: those of its first feature function, then those of its second, and so on. */
public record Weights(List<FeatureGroup> groups, FeatureValues values) {
    public Weights {
        groups = List.copyOf(groups);
        int size = groups.stream().mapToInt(FeatureGroup::size).sum();
        if (size != values.size()) {
            throw new IllegalArgumentException(values.size() + " weights for " + size + " features");
        }
    }

    public int size() {
        return values.size();
    }

    public double get(int index) {
        return values.get(index);
    }

    public Weights with(double... others) {
        return new Weights(groups, FeatureValues.of(others));
    }

    /** What each weight is for. Labels that would repeat have their group's name after them. */
    public List<String> labels() {
        List<String> plain =
                groups.stream().flatMap(group -> group.labels().stream()).toList();
        return groups.stream()
                .flatMap(group -> group.labels().stream()
                        .map(label ->
                                Collections.frequency(plain, label) > 1 ? label + " (" + group.name() + ")" : label))
                .toList();
    }

    /** Whether each weight is one that tuning may change. */
    public List<Boolean> tuned() {
        return groups.stream()
                .flatMap(group -> group.labels().stream().map(label -> group.tuned()))
                .toList();
    }

    /** The model score: the sum of each value times its weight. */
    public double score(FeatureValues features) {
        double score = 0;
        for (int index = 0; index < size(); index++) {
            score += values.get(index) * features.get(index);
        }
        return score;
    }
}
