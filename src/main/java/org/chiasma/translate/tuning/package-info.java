/** Finds feature weights for any decoder that gives n-best lists, against any metric. */
@NullMarked
package org.chiasma.translate.tuning;

import org.jspecify.annotations.NullMarked;
