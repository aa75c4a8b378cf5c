/** Links between words, what every aligner has in common, and symmetrisation. */
@NullMarked
package org.chiasma.align;

import org.jspecify.annotations.NullMarked;
