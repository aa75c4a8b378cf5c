/** The picture of a post-ordered translation, from its source through head-final English and its tree to English. */
@NullMarked
package org.chiasma.figure.postorder;

import org.jspecify.annotations.NullMarked;
