package org.chiasma.translate.internal.search;

import org.chiasma.translate.internal.Option;

/** Where a search gets the options for a source side, best first: the best few, or all that fit a wanted translation. */
@FunctionalInterface
interface Options {
    Option[] at(int table, int node);
}
