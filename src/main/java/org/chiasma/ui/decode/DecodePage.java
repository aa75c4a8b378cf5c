package org.chiasma.ui.decode;

import org.chiasma.translate.system.TranslationSystem;
import org.chiasma.ui.control.View;

/** One of the pages of the Decode view. */
public interface DecodePage extends View {
    /** The text of its button. */
    String title();

    String tip();

    /** Whether it is offered for this system. */
    default boolean suits(TranslationSystem system) {
        return true;
    }

    /** Called while it is on show, at every change: also many times a second while a slider is dragged. */
    void show(Ranking ranking);

    /** Stops whatever it is playing or working out. */
    void leave();
}
