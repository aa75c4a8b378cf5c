/** Inversion transduction grammars: derivations, biparsers and the aligners built on them. */
@NullMarked
package org.chiasma.itg;

import org.jspecify.annotations.NullMarked;
