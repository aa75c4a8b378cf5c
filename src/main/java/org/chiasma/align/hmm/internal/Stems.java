package org.chiasma.align.hmm.internal;

/**
 * The parts of a word by which it borrows evidence from its relatives, all called stems here. Level 0 is the word
 * itself, then come ever shorter prefixes, and the last level is its ending.
 */
final class Stems {
    static final int LEVELS = 4;
    static final int ENDING = LEVELS - 1;

    /** The width of the part at levels 1 and up. A letter has width 1. */
    private static final int[] WIDTHS = {5, 3, 3};

    /** An ideograph or a Hangul syllable says about as much as this many letters. */
    private static final int IDEOGRAPH_WIDTH = 3;

    /**
     * The first and last code points of the ideographs and Hangul syllables. A saved model's stems are derived again when
     * it is loaded, so they must not depend on the Unicode version of the Java that does it.
     */
    private static final int[] WIDE = {
        0x3006, 0x3007, 0x3400, 0x4DBF, 0x4E00, 0x9FFF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0x20000, 0x3FFFF
    };

    private Stems() {}

    static String of(String word, int level) {
        if (level == 0) {
            return word;
        }
        int length = 0;
        int width = 0;
        while (length < word.length() && width < WIDTHS[level - 1]) {
            int character = level == ENDING ? word.codePointBefore(word.length() - length) : word.codePointAt(length);
            width += isWide(character) ? IDEOGRAPH_WIDTH : 1;
            length += Character.charCount(character);
        }
        return level == ENDING ? word.substring(word.length() - length) : word.substring(0, length);
    }

    private static boolean isWide(int character) {
        for (int range = 0; range < WIDE.length && character >= WIDE[range]; range += 2) {
            if (character <= WIDE[range + 1]) {
                return true;
            }
        }
        return false;
    }
}
