package org.chiasma.ui.state;

import javafx.beans.value.ObservableValue;

/** Keeps something up to date with the values that it shows. */
public final class Changes {
    private Changes() {}

    /** Runs {@code update} now, and whenever one of the values is set to another object or number. */
    public static void on(Runnable update, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            // A property reports no further change until it has been read.
            value.getValue();
            value.addListener(changed -> {
                value.getValue();
                update.run();
            });
        }
        update.run();
    }
}
