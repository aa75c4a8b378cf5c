package org.chiasma.align;

/**
 * An aligner's answer for one sentence pair.
 *
 * @param confidence from 0 to 1: how sure the model is of the pair's links as a whole
 * @param fallback whether the pair was past the aligner's length limit, or had no parse, and got a simpler method
 */
public record AlignedPair(Links links, float confidence, boolean fallback) {
    /** The answer for a pair with an empty side. */
    public static final AlignedPair EMPTY = new AlignedPair(Links.NONE, 1, false);
}
