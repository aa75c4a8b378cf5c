package org.chiasma.text;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;

/** An immutable numbering of distinct words, from 0. No word is special. */
public final class Vocabulary {
    /** The id of a word that is not in the vocabulary. */
    public static final int UNKNOWN = -1;

    private final List<String> words;
    private final Object2IntOpenHashMap<String> ids;

    /** Numbers {@code words}, which must be distinct, in their order. */
    public Vocabulary(List<String> words) {
        this.words = List.copyOf(words);
        this.ids = new Object2IntOpenHashMap<>(words.size());
        ids.defaultReturnValue(UNKNOWN);
        for (String word : words) {
            if (ids.put(word, ids.size()) != UNKNOWN) {
                throw new IllegalArgumentException("The word \"" + word + "\" is listed twice");
            }
        }
    }

    public int size() {
        return words.size();
    }

    public String word(int id) {
        return words.get(id);
    }

    /** All words, by id. */
    public List<String> words() {
        return words;
    }

    /** The word's id, or {@link #UNKNOWN}. */
    public int id(String word) {
        return ids.getInt(word);
    }

    /** Each word's id, or {@link #UNKNOWN}. */
    public int[] ids(List<String> sentence) {
        int[] result = new int[sentence.size()];
        for (int position = 0; position < result.length; position++) {
            result[position] = id(sentence.get(position));
        }
        return result;
    }
}
