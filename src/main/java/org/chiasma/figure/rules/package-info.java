/** Drawings of a rule, alone and on the matrix of a training pair. */
@NullMarked
package org.chiasma.figure.rules;

import org.jspecify.annotations.NullMarked;
