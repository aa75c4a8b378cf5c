package org.chiasma.figure.layout;

import org.chiasma.figure.Figure;

/** Something that can be laid out, for the screen or for export, and that has a key. */
public interface Drawing {
    Figure figure(Look look);

    /** The key to the figure, in rows no wider than {@code maxWidth}. */
    Figure legend(Look look, double maxWidth);
}
