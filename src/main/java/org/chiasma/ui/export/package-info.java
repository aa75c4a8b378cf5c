/** Saves and copies figures and tables, with a preview. */
@NullMarked
package org.chiasma.ui.export;

import org.jspecify.annotations.NullMarked;
