/** The page of the ITG view on which a grammar is induced and its history is read. */
@NullMarked
package org.chiasma.ui.induction;

import org.jspecify.annotations.NullMarked;
