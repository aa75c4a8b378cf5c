package org.chiasma.metrics;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** One sentence's references as word numbers, which are cheaper to compare than words. */
final class NumberedReferences {
    /** The number of every word that no reference has. */
    static final int UNKNOWN = -1;

    private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
    private final Function<String, List<String>> words;
    private final List<int[]> references = new ArrayList<>();

    NumberedReferences(List<String> references, Function<String, List<String>> words) {
        this.words = words;
        numbers.defaultReturnValue(UNKNOWN);
        for (String reference : references) {
            List<String> split = words.apply(reference);
            split.forEach(word -> numbers.putIfAbsent(word, numbers.size()));
            this.references.add(number(split));
        }
    }

    List<int[]> references() {
        return references;
    }

    int[] hypothesis(String sentence) {
        return number(words.apply(sentence));
    }

    int distinctWords() {
        return numbers.size();
    }

    double meanLength() {
        return references.stream().mapToInt(reference -> reference.length).sum() / (double) references.size();
    }

    int[] number(List<String> split) {
        int[] numbered = new int[split.size()];
        for (int position = 0; position < numbered.length; position++) {
            numbered[position] = numbers.getInt(split.get(position));
        }
        return numbered;
    }
}
