package org.chiasma.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiasma.text.InputException;

/**
 * What a shell command cost, its child processes included.
 *
 * @param peakMegabytes the largest resident size of any one of its processes; NaN where there is no {@code /proc}
 */
record Measurement(double cpuSeconds, double wallSeconds, double peakMegabytes) {
    private static final Pattern TIME = Pattern.compile("(\\d+)m(\\d+[.,]?\\d*)s");
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
    private static final long POLL_MILLISECONDS = 100;

    /** Runs a command with {@code sh}, keeping its output in {@code scratch}. */
    static Measurement of(String command, Path scratch) throws IOException, InterruptedException {
        Path log = scratch.resolve("log");
        Path times = scratch.resolve("times");
        long started = System.nanoTime();
        Process shell = new ProcessBuilder(
                        "sh", "-c", "sh -c \"$1\" </dev/null || exit; times >\"$2\"", "sh", command, times.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        long peak = 0;
        while (!shell.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(
                    peak,
                    shell.descendants()
                            .mapToLong(Measurement::peakKilobytes)
                            .max()
                            .orElse(0));
        }
        double wall = (System.nanoTime() - started) / 1e9;
        if (shell.exitValue() != 0) {
            String last = new String(Files.readAllBytes(log), UTF_8).lines().reduce("", (earlier, later) -> later);
            throw new InputException(
                    "",
                    0,
                    "The command " + command + " ended with " + shell.exitValue() + ": " + last,
                    "Try it by hand.");
        }
        double cpu = TIME.matcher(Files.readString(times))
                .results()
                .mapToDouble(time -> 60 * Double.parseDouble(time.group(1))
                        + Double.parseDouble(time.group(2).replace(',', '.')))
                .sum();
        return new Measurement(cpu, wall, peak == 0 ? Double.NaN : peak / 1024.0);
    }

    private static long peakKilobytes(ProcessHandle process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
            return peak.find() ? Long.parseLong(peak.group(1)) : 0;
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
