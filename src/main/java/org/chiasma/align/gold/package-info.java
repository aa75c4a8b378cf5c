/** Gold alignments as an annotator makes them: decisions, statuses, undo, and their file. */
@NullMarked
package org.chiasma.align.gold;

import org.jspecify.annotations.NullMarked;
