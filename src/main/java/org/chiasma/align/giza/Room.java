package org.chiasma.align.giza;

/** The longest sentences for which a reusable work space has room. */
record Room(int source, int target) {
    static final Room LARGEST = new Room(WordIds.LENGTH_LIMIT, WordIds.LENGTH_LIMIT);

    static Room of(WordIds pair) {
        return new Room(pair.sourceLength(), pair.targetLength());
    }

    /** A matrix by target and then source position, the empty word's included. */
    double[][] newMatrix() {
        return new double[target][source + 1];
    }
}
