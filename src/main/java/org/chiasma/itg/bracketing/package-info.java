/** The stochastic bracketing ITG and its beam biparser. */
@NullMarked
package org.chiasma.itg.bracketing;

import org.jspecify.annotations.NullMarked;
