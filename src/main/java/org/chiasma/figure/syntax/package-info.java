/** Figures of parses and of reordering: arcs and trees, a sentence on its way into another order, and Kendall's tau. */
@NullMarked
package org.chiasma.figure.syntax;

import org.jspecify.annotations.NullMarked;
