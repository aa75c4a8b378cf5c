package org.chiasma.ui.itg;

import org.chiasma.project.Layer;
import org.chiasma.ui.control.View;

/** One page of the ITG view. */
interface LayerPage extends View {
    /** Shows a layer on the selected pair; called again whenever either may have changed. */
    void show(Layer layer);

    /** Stops what it is doing, since it is no longer on screen. */
    void leave();
}
