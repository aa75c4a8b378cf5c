package org.chiasma.translate;

/** The three ways to build a translation. */
public enum DecoderKind {
    /** From left to right, a phrase at a time (Koehn, Och and Marcu 2003). */
    PHRASE("Phrase-based"),
    /** By parsing the source with rules that have gaps (Chiang 2007). */
    HIERO("Hiero"),
    /** By joining neighbouring phrases straight or inverted (Wu 1996), on the same chart. */
    ITG("ITG");

    private final String title;

    DecoderKind(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** What {@link Search#reorderingLimit} is called for this decoder. */
    public String limitName() {
        return this == PHRASE ? "distortion limit" : "span limit";
    }
}
