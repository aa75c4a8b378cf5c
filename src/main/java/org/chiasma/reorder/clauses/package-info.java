/** Divide and translate (Sudoh and others 2010): clauses with placeholders, their alignment, and their reassembly. */
@NullMarked
package org.chiasma.reorder.clauses;

import org.jspecify.annotations.NullMarked;
