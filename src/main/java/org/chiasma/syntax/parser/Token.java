package org.chiasma.syntax.parser;

/**
 * A word as feature values.
 *
 * @param form its lower-cased spelling, or its ending if it is rare
 * @param stem its first letters, which its inflected forms share
 * @param shape its kinds of characters, whatever their case
 * @param coarse the number of its UPOS, from 1
 * @param tag its UPOS and XPOS together
 */
record Token(int form, int stem, int shape, int coarse, int tag, WordClass kind) {
    /** What lies beyond the sentence. */
    static final Token NONE = new Token(0, 0, 0, 0, 0, WordClass.OTHER);

    /** The form of a function word, and the tag of any other. */
    int cue() {
        return kind.isClosed() ? form : tag;
    }

    /** Its UPOS as a member of a set of bits. */
    int bit() {
        return 1 << (coarse % Integer.SIZE);
    }
}
