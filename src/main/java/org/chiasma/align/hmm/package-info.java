/** The aligner made of two directed HMMs that are trained to agree. */
@NullMarked
package org.chiasma.align.hmm;

import org.jspecify.annotations.NullMarked;
