package org.chiasma.ui.control;

import java.util.Optional;
import javafx.scene.Node;
import org.chiasma.ui.state.Exportable;

/** One of the views that the rail switches between. */
public interface View {
    Node node();

    /** The figure on show, if there is one. */
    Optional<Exportable> exportable();
}
