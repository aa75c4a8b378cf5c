package org.chiasma.project;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.chiasma.align.gold.Gold;

/**
 * Keeps gold layers on disk as they are edited. Each edit is written at once on a thread of its own, edits that arrive
 * during a write go into the next, and a write that fails is tried again until it succeeds.
 */
public final class GoldSaver implements Closeable {
    /** Told on the saver's thread how things stand. */
    public interface Listener {
        /** Every edit so far is on disk. */
        void saved();

        /** A write failed; the file is as it was, and the edits are kept for the next try. */
        void failed(Throwable failure);
    }

    private static final long RETRY_MILLISECONDS = 500;

    private final Project project;
    private final Listener listener;
    private final Map<LayerEntry, Gold> unsaved = new ConcurrentHashMap<>();
    private final Semaphore edited = new Semaphore(0);
    private volatile boolean closed;

    public GoldSaver(Project project, Listener listener) {
        this.project = project;
        this.listener = listener;
        Thread thread = new Thread(this::keepSaving, "chiasma-gold-saver");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns at once. */
    public void save(LayerEntry layer, Gold gold) {
        unsaved.put(layer, gold);
        edited.release();
    }

    /** Writes what is unsaved now, on the caller's thread. */
    public synchronized void flush() throws IOException {
        for (Map.Entry<LayerEntry, Gold> entry : Map.copyOf(unsaved).entrySet()) {
            if (project.manifest().run(entry.getKey().run()).isPresent()) {
                project.save(entry.getKey(), entry.getValue());
            }
            unsaved.remove(entry.getKey(), entry.getValue());
        }
    }

    /** Stops saving. Call {@link #flush} first, to learn whether all is on disk. */
    @Override
    public void close() {
        closed = true;
        edited.release();
    }

    private void keepSaving() {
        try {
            while (!closed) {
                boolean woken = edited.tryAcquire(RETRY_MILLISECONDS, TimeUnit.MILLISECONDS);
                edited.drainPermits();
                if (!closed && (woken || !unsaved.isEmpty())) {
                    attempt();
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void attempt() {
        try {
            flush();
            if (unsaved.isEmpty()) {
                listener.saved();
            }
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            listener.failed(failure);
        }
    }
}
