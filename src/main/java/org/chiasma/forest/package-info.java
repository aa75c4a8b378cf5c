/** The hypergraph in which every parser and decoder is inspected, with semirings, expected counts and k-best lists. */
@NullMarked
package org.chiasma.forest;

import org.jspecify.annotations.NullMarked;
