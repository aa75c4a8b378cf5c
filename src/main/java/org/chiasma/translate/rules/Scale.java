package org.chiasma.translate.rules;

/** How the values that a table stores become the scores that a decoder weights. */
public enum Scale {
    /** Values are probabilities, as in Moses' tables; a score is the natural log, and at least -100. */
    PROBABILITY,
    /** Values are scores already, as in cdec's grammars. Joshua's unnamed costs are negated as they are read. */
    SCORE;

    private static final float FLOOR = -100;

    public float score(float value) {
        return this == SCORE ? value : Math.max(FLOOR, (float) StrictMath.log(value));
    }
}
