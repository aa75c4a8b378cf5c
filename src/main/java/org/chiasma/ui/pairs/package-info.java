/** The list of sentence pairs beside the views. */
@NullMarked
package org.chiasma.ui.pairs;

import org.jspecify.annotations.NullMarked;
