package org.chiasma.cli;

import java.util.concurrent.CompletableFuture;
import org.chiasma.task.Progress;

/** Turns Ctrl-C or a request to end into a cancel, and holds the process back until the command has saved its work. */
final class Interruption implements AutoCloseable {
    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private final Thread hook = new Thread(this::hold, "chiasma-interruption");
    private volatile boolean interrupted;

    Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** The same handle, cancelled once the process is asked to end. */
    Progress over(Progress progress) {
        return Progress.of(new Progress.Listener() {
            @Override
            public void progressed(String stage, double fraction) {
                progress.part(stage, 0, 1).report(fraction);
            }

            @Override
            public boolean cancelled() {
                return interrupted;
            }
        });
    }

    @Override
    public void close() {
        closed.complete(null);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            // The process is ending, and the hook has been let go.
        }
    }

    private void hold() {
        interrupted = true;
        closed.join();
    }
}
