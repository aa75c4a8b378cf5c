/** The Reorder view: a parse flattening into another word order, the methods compared, and the dialogs that parse and reorder. */
@NullMarked
package org.chiasma.ui.reorder;

import org.jspecify.annotations.NullMarked;
