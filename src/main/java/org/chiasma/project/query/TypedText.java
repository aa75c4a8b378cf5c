package org.chiasma.project.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chiasma.text.InputException;
import org.chiasma.text.Tokenization;
import org.chiasma.text.Vocabulary;

/** Splits a sentence that a user types into words like those of a corpus. */
public final class TypedText {
    private static final int MOST_WORDS = 1000;

    private TypedText() {}

    /** The words between the spaces; one that the corpus does not have is tokenised as its script needs. */
    public static List<String> words(String text, Vocabulary vocabulary) throws InputException {
        List<String> words = new ArrayList<>();
        boolean japanese = has(text, Character.UnicodeScript.HIRAGANA)
                || has(text, Character.UnicodeScript.KATAKANA)
                || vocabulary.id("の") != Vocabulary.UNKNOWN;
        Tokenization ideographs = japanese ? Tokenization.JAPANESE : Tokenization.CHINESE;
        for (String piece : Tokenization.SPACES.split(text)) {
            boolean unspaced = has(piece, Character.UnicodeScript.HAN)
                    || has(piece, Character.UnicodeScript.HIRAGANA)
                    || has(piece, Character.UnicodeScript.KATAKANA);
            words.addAll(
                    knows(vocabulary, piece)
                            ? List.of(piece)
                            : (unspaced ? ideographs : Tokenization.WORDS).split(piece));
        }
        if (words.size() > MOST_WORDS) {
            throw new InputException("", 0, "That is more than " + MOST_WORDS + " words.", "Type one sentence.");
        }
        return words;
    }

    /** How many of the words the corpus has neither as they are nor in small letters. */
    public static long unknown(List<String> words, Vocabulary vocabulary) {
        return words.stream().filter(word -> !knows(vocabulary, word)).count();
    }

    private static boolean knows(Vocabulary vocabulary, String word) {
        return vocabulary.id(word) != Vocabulary.UNKNOWN
                || vocabulary.id(word.toLowerCase(Locale.ROOT)) != Vocabulary.UNKNOWN;
    }

    private static boolean has(String text, Character.UnicodeScript script) {
        return text.codePoints().anyMatch(character -> Character.UnicodeScript.of(character) == script);
    }
}
