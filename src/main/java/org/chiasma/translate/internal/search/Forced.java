package org.chiasma.translate.internal.search;

import org.chiasma.translate.internal.Item;

/**
 * The outcome of a forced search.
 *
 * @param item the best that gives the wanted translation or, if it was not {@code reached}, the most of it
 * @param exhaustive whether nothing was pruned
 */
record Forced(Item item, boolean reached, boolean exhaustive) {}
