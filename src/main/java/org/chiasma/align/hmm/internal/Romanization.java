package org.chiasma.align.hmm.internal;

import com.ibm.icu.text.Transliterator;

/** Writes words in Latin letters, so that names and loans can be recognised across scripts. */
final class Romanization {
    /** A shorter result would match some word of the other language by chance. */
    private static final int LEAST_LENGTH = 3;

    /** Longer words are only ever compared for equality. */
    private static final int MOST_LENGTH = 64;

    private Romanization() {}

    /** A word with an ideograph stays as it is, since its reading depends on the language. */
    static String of(String word) {
        boolean foreign = false;
        for (int index = 0; index < word.length(); index = word.offsetByCodePoints(index, 1)) {
            int character = word.codePointAt(index);
            if (Character.isIdeographic(character)) {
                return word;
            }
            foreign |= character > 'ÿ'
                    && Character.isLetter(character)
                    && Character.UnicodeScript.of(character) != Character.UnicodeScript.LATIN;
        }
        String latin = foreign && word.length() <= MOST_LENGTH ? Rules.TO_LATIN.transliterate(word) : word;
        return latin.length() < LEAST_LENGTH ? word : latin;
    }

    /** Loaded when the first word needs them. */
    private static final class Rules {
        static final Transliterator TO_LATIN = Transliterator.getInstance("Any-Latin");

        private Rules() {}
    }
}
