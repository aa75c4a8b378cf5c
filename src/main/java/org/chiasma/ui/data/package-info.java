/** The dialog that gets public data sets. */
@NullMarked
package org.chiasma.ui.data;

import org.jspecify.annotations.NullMarked;
