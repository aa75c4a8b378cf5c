package org.chiasma.syntax.parser;

/** The groups of universal tags that features single out. With another tag set every word is {@link #OTHER}. */
enum WordClass {
    /** Prepositions, postpositions, subordinators and particles. */
    MARKER,
    AUXILIARY,
    CONJUNCTION,
    PUNCTUATION,
    VERB,
    /** What can stand inside a simple noun phrase. */
    NOMINAL,
    OTHER;

    static WordClass of(String upos) {
        return switch (upos) {
            case "ADP", "SCONJ", "PART" -> MARKER;
            case "AUX" -> AUXILIARY;
            case "CCONJ", "CONJ" -> CONJUNCTION;
            case "PUNCT" -> PUNCTUATION;
            case "VERB" -> VERB;
            case "NOUN", "PROPN", "NUM", "ADJ", "DET" -> NOMINAL;
            default -> OTHER;
        };
    }

    boolean isClosed() {
        return this == MARKER || this == AUXILIARY || this == CONJUNCTION || this == PUNCTUATION;
    }
}
