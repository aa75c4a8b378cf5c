/** The dialogs that import, train and export. */
@NullMarked
package org.chiasma.ui.dialog;

import org.jspecify.annotations.NullMarked;
