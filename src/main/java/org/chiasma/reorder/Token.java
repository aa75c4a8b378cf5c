package org.chiasma.reorder;

/**
 * A word of a reordered sentence.
 *
 * @param position where it stood in the input, from 0; for an added word, where the word that it marks stood
 */
public record Token(String word, int position, boolean added) {}
