package org.chiasma.align.hmm.internal;

import java.text.Normalizer;

/** A word's letters, in Latin script and without accents, for comparison with words of the other language. */
final class Spelling {
    /** The links that two words spelled the same are credited with before training. */
    private static final float SAME_WORD_LINKS = 2;

    private static final float LEAST_SIMILARITY = 0.65f;
    private static final int LEAST_LENGTH = 4;

    private final String letters;

    /** One bit for each letter, by its code modulo 64. */
    private final long alphabet;

    /** Two numbers or symbols that differ a little, such as 1998 and 1999, are not related. */
    private final boolean letterless;

    Spelling(String word) {
        StringBuilder kept = new StringBuilder();
        long bits = 0;
        String decomposed = Normalizer.normalize(Romanization.of(word), Normalizer.Form.NFKD);
        for (int index = 0; index < decomposed.length(); index++) {
            char letter = decomposed.charAt(index);
            if (letter < '\u0300' || letter > '\u036f') {
                kept.append(letter);
                bits |= 1L << (letter % Long.SIZE);
            }
        }
        letters = kept.toString();
        alphabet = bits;
        letterless = word.codePoints().noneMatch(Character::isLetter);
    }

    /** The pseudo-count of links between the two words. */
    float priorLinks(Spelling other) {
        float similarity = similarity(other);
        return SAME_WORD_LINKS * similarity * similarity;
    }

    /**
     * 1 for the same letters; else the longest common subsequence over the longer length (Melamed's LCSR), or 0 if that
     * is low enough, or a word short enough, for chance.
     */
    float similarity(Spelling other) {
        if (alphabet == other.alphabet && letters.equals(other.letters)) {
            return 1;
        }
        int shorter = Math.min(letters.length(), other.letters.length());
        int longer = Math.max(letters.length(), other.letters.length());
        int atMost = Math.min(lettersPossiblyIn(other), other.lettersPossiblyIn(this));
        if ((letterless && other.letterless)
                || shorter < LEAST_LENGTH
                || longer > Long.SIZE
                || atMost <= LEAST_SIMILARITY * longer) {
            return 0;
        }
        float similarity = commonSubsequence(other) / (float) longer;
        return similarity > LEAST_SIMILARITY ? similarity : 0;
    }

    private int lettersPossiblyIn(Spelling other) {
        return letters.length() - Long.bitCount(alphabet & ~other.alphabet);
    }

    /** The bit-parallel recurrence: a zero bit marks a letter at which the common subsequence grows. */
    private int commonSubsequence(Spelling other) {
        long steps = -1;
        for (int index = 0; index < other.letters.length(); index++) {
            char letter = other.letters.charAt(index);
            long matches = 0;
            for (int place = 0; place < letters.length(); place++) {
                matches |= (letters.charAt(place) == letter ? 1L : 0L) << place;
            }
            steps = (steps + (steps & matches)) | (steps & ~matches);
        }
        return Long.bitCount(~steps);
    }
}
