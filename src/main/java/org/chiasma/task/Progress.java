package org.chiasma.task;

import java.util.concurrent.CancellationException;
import java.util.function.ObjDoubleConsumer;

/**
 * The handle through which long work reports how far it is and learns that it should stop. A handle covers a range of
 * the whole job; {@link #part} hands a share of it to one step. Safe to use from several threads.
 */
public final class Progress {
    /** The other end of a job. Called from the threads that do the work. */
    public interface Listener {
        /** The job is in {@code stage}, and {@code fraction} (0 to 1) of all of it is done. */
        default void progressed(String stage, double fraction) {}

        /** The next point of a training curve: one iteration's natural-log likelihood per token. */
        default void plotted(String series, double value) {}

        /** Whether the job should stop. */
        default boolean cancelled() {
            return false;
        }
    }

    private final Listener listener;
    private final String stage;
    private final double start;
    private final double end;

    private Progress(Listener listener, String stage, double start, double end) {
        this.listener = listener;
        this.stage = stage;
        this.start = start;
        this.end = end;
    }

    public static Progress of(Listener listener) {
        return new Progress(listener, "", 0, 1);
    }

    /** A handle that nobody watches and that is never cancelled. */
    public static Progress silent() {
        return of(new Listener() {});
    }

    /** The share of this handle's work from {@code from} to {@code to}; shares should follow the time they take. */
    public Progress part(double from, double to) {
        return part(stage, from, to);
    }

    /** A share with a name for the status bar, such as "IBM 1, iteration 3 of 5". */
    public Progress part(String name, double from, double to) {
        return new Progress(listener, name, start + from * (end - start), start + to * (end - start));
    }

    /** The same handle for a step whose curves are of no interest. */
    public Progress unplotted() {
        Listener quiet = new Listener() {
            @Override
            public void progressed(String name, double fraction) {
                listener.progressed(name, fraction);
            }

            @Override
            public boolean cancelled() {
                return listener.cancelled();
            }
        };
        return new Progress(quiet, stage, start, end);
    }

    /** The same handle, with every curve point also sent to {@code recorder}. */
    public Progress recording(ObjDoubleConsumer<String> recorder) {
        Listener both = new Listener() {
            @Override
            public void progressed(String name, double fraction) {
                listener.progressed(name, fraction);
            }

            @Override
            public void plotted(String series, double value) {
                recorder.accept(series, value);
                listener.plotted(series, value);
            }

            @Override
            public boolean cancelled() {
                return listener.cancelled();
            }
        };
        return new Progress(both, stage, start, end);
    }

    /**
     * Reports that {@code fraction} of this handle's share is done.
     *
     * @throws CancellationException if the job was cancelled
     */
    public void report(double fraction) {
        checkCancelled();
        listener.progressed(stage, start + Math.min(1, fraction) * (end - start));
    }

    /** Adds an iteration's natural-log likelihood per token to the curve named {@code series}. */
    public void plot(String series, double value) {
        listener.plotted(series, value);
    }

    /** Throws {@link CancellationException} if the job was cancelled. Work calls this several times a second. */
    public void checkCancelled() {
        if (listener.cancelled()) {
            throw new CancellationException("Cancelled");
        }
    }
}
