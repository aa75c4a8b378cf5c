package org.chiasma.cli;

import org.chiasma.task.Workers;
import picocli.CommandLine.Option;

/** The option that sets the number of threads. */
final class WorkOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--threads",
            order = 800,
            paramLabel = "N",
            description = "One for each processor by default. The result does not depend on it.")
    int threads = Workers.available().threads();

    Workers workers(Terminal terminal) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw terminal.wrongUsage("--threads must be from 1 to " + MOST_THREADS + ", not " + threads + ".");
        }
        return new Workers(threads);
    }
}
