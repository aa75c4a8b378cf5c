package org.chiasma.translate.rules;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.chiasma.text.Vocabulary;

/** A vocabulary that is still growing. */
final class WordIds {
    private final List<String> words = new ArrayList<>();
    private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();

    int id(String word) {
        int id = ids.getOrDefault(word, Vocabulary.UNKNOWN);
        if (id == Vocabulary.UNKNOWN) {
            id = words.size();
            ids.put(word, id);
            words.add(word);
        }
        return id;
    }

    int size() {
        return words.size();
    }

    Vocabulary vocabulary() {
        return new Vocabulary(words);
    }
}
