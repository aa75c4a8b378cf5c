/** Layouts of a sentence pair: the matrix, linked rows and ITG trees. */
@NullMarked
package org.chiasma.figure.layout;

import org.jspecify.annotations.NullMarked;
