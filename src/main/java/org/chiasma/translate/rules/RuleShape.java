package org.chiasma.translate.rules;

/** What kind of rule a rule is. Each has exactly one shape. */
public enum RuleShape {
    WORD_PAIR("Word pairs"),
    /** No gaps, and more than one word on some side. */
    PHRASE("Phrases"),
    ONE_GAP("One gap"),
    /** Several gaps, in the same order on both sides. */
    STRAIGHT("Straight gaps"),
    INVERTED("Inverted gaps"),
    /** Nothing on one side: a word that is inserted or dropped. */
    EMPTY_SIDE("An empty side");

    private final String title;

    RuleShape(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    static RuleShape of(int sourceLength, int[] target) {
        int gaps = 0;
        boolean inOrder = true;
        for (int symbol : target) {
            if (symbol < 0) {
                inOrder &= symbol == -1 - gaps;
                gaps++;
            }
        }
        if (gaps > 1) {
            return inOrder ? STRAIGHT : INVERTED;
        }
        if (gaps == 1) {
            return ONE_GAP;
        }
        if (sourceLength == 0 || target.length == 0) {
            return EMPTY_SIDE;
        }
        return sourceLength + target.length == 2 ? WORD_PAIR : PHRASE;
    }
}
