package org.chiasma.syntax.parser;

import java.util.List;
import java.util.Locale;
import org.chiasma.learn.internal.FeatureKeys;

/** The features by which a sentence is tagged from left to right. Saved models depend on their order. */
final class TagFeatures {
    /** The arrays have this many empty places before the first word and after the last. */
    private static final int MARGIN = 2;

    private static final int LONGEST_AFFIX = 4;

    private final List<String> lowerCased;
    private final int[] forms;
    private final int[] tagSets;
    private final int[] shapes;
    private final int[] endings;

    /** The pairs chosen so far, from 1. */
    private final int[] tags;

    private int lastVerb;

    /** @param words as {@link TreebankSpelling} gives them */
    TagFeatures(List<String> words, Lexicon lexicon) {
        lowerCased = words.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
        int length = words.size() + 2 * MARGIN;
        forms = new int[length];
        tagSets = new int[length];
        shapes = new int[length];
        endings = new int[length];
        tags = new int[length];
        // A small initial tells nothing in a sentence that has no capitals.
        int cased = lowerCased.equals(words) ? 0 : 1;
        for (int word = 0; word < words.size(); word++) {
            int at = word + MARGIN;
            forms[at] = FeatureKeys.valueOf(lowerCased.get(word));
            shapes[at] = FeatureKeys.combine(shape(words.get(word)), cased);
            endings[at] = suffix(lowerCased.get(word), 2);
            tagSets[at] = lexicon.tagSet(forms[at]) == 0 ? shapes[at] : lexicon.tagSet(forms[at]);
        }
    }

    void tagged(int word, int pair, WordClass kind) {
        tags[word + MARGIN] = pair + 1;
        lastVerb = kind == WordClass.VERB || kind == WordClass.AUXILIARY ? pair + 1 : lastVerb;
    }

    void extract(int word, FeatureKeys keys) {
        int at = word + MARGIN;
        String spelling = lowerCased.get(word);
        keys.clear();
        keys.add(forms[at]);
        keys.add(tagSets[at]);
        keys.add(shapes[at], word == 0 ? 1 : 0);
        keys.add(shapes[at], Math.min(spelling.length(), 2 * LONGEST_AFFIX));
        keys.add(forms[at], shapes[at]);
        for (int length = 1; length <= LONGEST_AFFIX; length++) {
            keys.add(suffix(spelling, length));
            keys.add(FeatureKeys.valueOf(spelling.substring(0, Math.min(length, spelling.length()))));
        }
        keys.add(shapes[at - 1], shapes[at], shapes[at + 1]);
        keys.add(forms[at - 2]);
        keys.add(forms[at - 1]);
        keys.add(forms[at + 1]);
        keys.add(forms[at + 2]);
        keys.add(forms[at - 1], forms[at]);
        keys.add(forms[at], forms[at + 1]);
        keys.add(endings[at + 1]);
        keys.add(tags[at - 1]);
        keys.add(tags[at - 1], tags[at - 2]);
        keys.add(tags[at - 1], forms[at]);
        keys.add(tags[at - 1], tagSets[at]);
        keys.add(tags[at - 1], endings[at]);
        keys.add(tags[at - 1], tagSets[at + 1]);
        keys.add(tagSets[at + 1]);
        keys.add(tagSets[at + 2]);
        keys.add(forms[at], tagSets[at + 1]);
        keys.add(forms[at], tagSets[at + 2]);
        keys.add(tagSets[at], forms[at + 1]);
        keys.add(tagSets[at + 1], tagSets[at + 2]);
        keys.add(lastVerb, tagSets[at]);
    }

    private static int suffix(String word, int length) {
        return FeatureKeys.valueOf(word.substring(Math.max(0, word.length() - length)));
    }

    /** The runs of capitals, small letters, digits, kana, ideographs and other characters in a word. */
    static int shape(String word) {
        int shape = 0;
        int previous = 0;
        for (int at = 0; at < word.length(); at++) {
            char c = word.charAt(at);
            int type = Character.getType(c);
            int kind =
                    c >= '\u3040' && c <= '\u30FF' ? (c < '\u30A0' ? -1 : -2) : Character.isLetterOrDigit(c) ? type : c;
            shape = kind == previous ? shape : FeatureKeys.combine(shape, kind);
            previous = kind;
        }
        return shape;
    }
}
