package org.chiasma;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.chiasma.cli.Cli;
import org.chiasma.project.internal.data.Proxies;
import org.chiasma.ui.Workbench;
import org.jspecify.annotations.Nullable;

/** Starts Chiasma. This class is not a JavaFX application, so a sub-command never loads JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        Proxies.useSystemSettings();
        PrintWriter out = utf8(FileDescriptor.out);
        PrintWriter err = utf8(FileDescriptor.err);
        String heap = System.getenv().getOrDefault("CHIASMA_HEAP", "");
        if (!heap.isEmpty()) {
            relaunch(heap, arguments, err);
        }
        System.exit(Cli.run(arguments, out, err, project -> openWindow(project, arguments, err)));
    }

    /** Returns only if this Java has to do the work itself. */
    private static void relaunch(String heap, String[] arguments, PrintWriter err) {
        if (Relaunch.isPossible(arguments)) {
            try {
                System.exit(Relaunch.withHeap(heap, arguments));
            } catch (IOException failure) {
                System.exit(Cli.report(failure, err));
            }
        }
    }

    private static boolean openWindow(@Nullable Path project, String[] arguments, PrintWriter err) {
        String system = System.getProperty("os.name");
        boolean screen = system.startsWith("Windows")
                || system.startsWith("Mac")
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
        if (!screen) {
            return false;
        }
        int gigabytes = Workbench.settings().heapGigabytes();
        if (gigabytes > 0) {
            relaunch(gigabytes + "g", arguments, err);
        }
        return Workbench.open(project);
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
    }
}
