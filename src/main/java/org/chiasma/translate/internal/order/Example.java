package org.chiasma.translate.internal.order;

import org.chiasma.align.Links;

/**
 * A training pair with at least one link.
 *
 * @param pair its number in the corpus
 */
record Example(int pair, TaggedSentence source, Links links) {}
