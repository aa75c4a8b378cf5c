/** The files that hold parses: CoNLL-U, CoNLL-X, CaboCha lattices and Penn brackets. */
@NullMarked
package org.chiasma.syntax.format;

import org.jspecify.annotations.NullMarked;
