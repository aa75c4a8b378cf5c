/**
 * The method of GIZA++: IBM 1, an HMM, IBM 3 and IBM 4, trained in each direction and then symmetrised (Brown et al.
 * 1993; Och and Ney 2003).
 *
 * <p>Within one direction the <em>source</em> words generate the <em>target</em> words, whichever side of the corpus
 * they come from. Source positions count from 1, with 0 for the empty word; target positions count from 0. Only
 * {@code LayerAlignment} translates between these and the positions of {@code Links}.
 */
@NullMarked
package org.chiasma.align.giza;

import org.jspecify.annotations.NullMarked;
