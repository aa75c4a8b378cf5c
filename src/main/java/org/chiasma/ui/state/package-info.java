/** What the views share: the open project, the selection, settings and background work. Used on the JavaFX thread. */
@NullMarked
package org.chiasma.ui.state;

import org.jspecify.annotations.NullMarked;
