/**
 * Phrasal bracketing ITGs that are learned from sentence pairs alone, by minimum description length (Saers, Addanki and
 * Wu 2013; Saers and Wu 2014). All lengths are in bits.
 */
@NullMarked
package org.chiasma.itg.induction;

import org.jspecify.annotations.NullMarked;
