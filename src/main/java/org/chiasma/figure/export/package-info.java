/** Sizes a drawing for the page and writes it as SVG, PDF, PNG or TikZ. */
@NullMarked
package org.chiasma.figure.export;

import org.jspecify.annotations.NullMarked;
