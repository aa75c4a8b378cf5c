/** Linear transduction grammars and the aligners built on them. */
@NullMarked
package org.chiasma.itg.linear;

import org.jspecify.annotations.NullMarked;
