package org.chiasma.ui.decode.postorder;

import java.io.IOException;
import java.nio.file.Path;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.chiasma.translate.postorder.PostOrdering;
import org.chiasma.translate.system.TranslationSystem;
import org.jspecify.annotations.Nullable;

/** The post-ordering of the system that was last on show. It is used off the JavaFX thread. */
final class LoadedOrdering {
    private @Nullable Path ini;
    private @Nullable PostOrdering ordering;

    /** Reading goes on when its request is dropped, since the next sentence needs the same models. */
    synchronized PostOrdering of(TranslationSystem system) throws IOException {
        if (ordering == null || !system.ini().equals(ini)) {
            ordering = PostOrdering.beside(system.ini(), Progress.silent())
                    .orElseThrow(() -> new InputException(
                            system.ini().toString(), 0, "The system's post-ordering is gone.", "Train it again."));
            ini = system.ini();
        }
        return ordering;
    }
}
