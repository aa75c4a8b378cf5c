/** The Align view: layers compared on one pair, with their scores and the reasons for each link. */
@NullMarked
package org.chiasma.ui.align;

import org.jspecify.annotations.NullMarked;
