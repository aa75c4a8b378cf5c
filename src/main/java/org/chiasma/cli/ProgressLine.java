package org.chiasma.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.chiasma.task.Progress;
import org.chiasma.task.TimeLeft;

/**
 * Shows progress as a bar that redraws itself on a terminal, and elsewhere as a line for each new stage. What follows a
 * raised dot is a running count, which makes no new stage.
 */
final class ProgressLine implements Progress.Listener, AutoCloseable {
    private static final int BAR = 20;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final String CLEAR = "\r\033[K";

    private final PrintWriter err;
    private final boolean terminal;
    private final long started = System.nanoTime();
    private final Set<String> announced = new HashSet<>();
    private long drawn = started;

    ProgressLine(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public synchronized void progressed(String stage, double fraction) {
        long now = System.nanoTime();
        if (terminal && now - drawn >= REDRAW_NANOS) {
            drawn = now;
            int filled = (int) (fraction * BAR);
            err.print(CLEAR + "█".repeat(filled) + "░".repeat(BAR - filled) + "  " + stage + "  "
                    + TimeLeft.describe((now - started) / 1e9, fraction));
            err.flush();
        } else if (!terminal && !stage.isEmpty() && announced.add(stage.split("  ·  ", 2)[0])) {
            err.printf(Locale.ROOT, "%3.0f%% %s%n", 100 * fraction, stage);
            err.flush();
        }
    }

    @Override
    public synchronized void close() {
        if (drawn != started) {
            err.print(CLEAR);
            err.flush();
        }
    }
}
