package org.chiasma.align.hmm.internal;

/** The ever shorter prefixes by which a word borrows evidence from its relatives. Level 0 is the word itself. */
final class Stems {
    static final int LEVELS = 3;

    /** The width of the prefix at levels 1 and up. A letter has width 1. */
    private static final int[] WIDTHS = {5, 3};

    /** An ideograph or a Hangul syllable says about as much as this many letters. */
    private static final int IDEOGRAPH_WIDTH = 3;

    private Stems() {}

    /** Words with the same stem at one level have the same stem at all higher levels. */
    static String of(String word, int level) {
        if (level == 0) {
            return word;
        }
        int end = 0;
        int width = 0;
        while (end < word.length() && width < WIDTHS[level - 1]) {
            int character = word.codePointAt(end);
            boolean hangul = character >= '가' && character <= '힣';
            width += hangul || Character.isIdeographic(character) ? IDEOGRAPH_WIDTH : 1;
            end += Character.charCount(character);
        }
        return word.substring(0, end);
    }
}
