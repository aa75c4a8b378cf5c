package org.chiasma.ui.state;

/** How the window tells the user something. */
public interface Messages {
    /** Shows why something could not be done. */
    void error(String title, Throwable failure);

    /** Shows a line that goes away by itself. */
    void toast(String text);

    /** Shows a notice until it is closed or replaced; empty text removes the notice on that topic. */
    void notice(String topic, String text);
}
