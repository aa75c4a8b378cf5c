/** The second half of a system that first translates into head-final English: reordering it, and choosing among the results. */
@NullMarked
package org.chiasma.translate.postorder;

import org.jspecify.annotations.NullMarked;
