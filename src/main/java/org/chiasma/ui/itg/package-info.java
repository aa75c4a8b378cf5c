/** The ITG view: a layer as a tree, and the biparser at work. */
@NullMarked
package org.chiasma.ui.itg;

import org.jspecify.annotations.NullMarked;
