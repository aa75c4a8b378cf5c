package org.chiasma;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.chiasma.text.InputException;

/** Runs Chiasma in a second Java with another heap, since a running one cannot change its own. */
final class Relaunch {
    /** As -Xmx takes it. A number without a unit is in bytes, so a short one is a mistake. */
    private static final Pattern SIZE = Pattern.compile("[1-9]\\d*[kKmMgGtT]|[1-9]\\d{6,}");

    private Relaunch() {}

    /** Not if Java was given a heap, nor if an argument names an open pipe, which a second Java would not inherit. */
    static boolean isPossible(String[] arguments) {
        return options().stream().noneMatch(option -> option.startsWith("-Xmx"))
                && List.of(arguments).stream()
                        .noneMatch(word -> word.contains("/dev/fd/") || word.contains("/proc/self/fd/"));
    }

    /** Returns its exit code. It shares this process's streams, and is stopped with it. */
    static int withHeap(String size, String[] arguments) throws IOException {
        if (!SIZE.matcher(size).matches()) {
            throw new InputException(
                    "", 0, "CHIASMA_HEAP is '" + size + "', which is not a size.", "Write it like 8g or 512m.");
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options());
        command.addAll(List.of("-Xmx" + size, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        Process second = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            second.destroy();
            second.onExit().join();
        }));
        return second.onExit().join().exitValue();
    }

    private static List<String> options() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments();
    }
}
