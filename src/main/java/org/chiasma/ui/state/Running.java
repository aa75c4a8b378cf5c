package org.chiasma.ui.state;

import java.util.List;
import java.util.Map;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.concurrent.Worker;

/** A task as one who only watches it sees it. Its outcome is dealt with by whoever started it. */
public interface Running<T> extends Worker<T> {
    /** The training curves so far, by series. */
    ReadOnlyObjectProperty<Map<String, List<Double>>> curves();

    /** Whether it has succeeded, failed or been cancelled. */
    boolean isDone();
}
