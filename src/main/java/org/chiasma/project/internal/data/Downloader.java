package org.chiasma.project.internal.data;

import java.io.IOException;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.chiasma.task.Progress;
import org.chiasma.text.AtomicFile;

/** Fetches the files that a folder lacks. A file is written only when all of it is there and its hash is right. */
public final class Downloader {
    private static final int TRIES = 4;
    private static final int TRIES_WITHOUT_CONNECTION = 2;

    /** A try that gets this much further than any before it is not counted. */
    private static final int HEADWAY = 1 << 16;

    private final Mirror mirror;
    private final Proxies proxies;
    private final Duration pause;
    private final Duration stall;

    /**
     * Makes no connection yet.
     *
     * @param environment the variables that may name a proxy
     * @param pause the wait after a first failure; it doubles with each further one
     * @param stall how long a server may be silent
     */
    public Downloader(Mirror mirror, Map<String, String> environment, Duration pause, Duration stall) {
        this.mirror = mirror;
        this.proxies = new Proxies(environment);
        this.pause = pause;
        this.stall = stall;
    }

    public static Downloader from(Mirror mirror) {
        return new Downloader(mirror, System.getenv(), Duration.ofSeconds(1), Duration.ofSeconds(20));
    }

    /** The addresses of files, a line each, under a line that names their folder. */
    public String byHand(List<DataFile> files, Path folder) {
        return "save these files, under the same names, in " + folder + " and get the set again:"
                + files.stream().map(file -> "\n  " + mirror.addressOf(file)).collect(Collectors.joining());
    }

    void fetch(List<DataFile> files, Path folder, Progress progress) throws IOException {
        List<DataFile> missing = new ArrayList<>();
        for (DataFile file : files) {
            progress.checkCancelled();
            if (!file.isIn(folder)) {
                missing.add(file);
            }
        }
        long total = missing.stream().mapToLong(DataFile::bytes).sum();
        long done = 0;
        for (int index = 0; index < missing.size(); index++) {
            DataFile file = missing.get(index);
            AtomicFile.checkWritable(folder.resolve(file.name()));
            try {
                byte[] content = download(file, new Meter(progress, done, total));
                AtomicFile.writeBytes(folder.resolve(file.name()), out -> out.write(content));
            } catch (Setback last) {
                throw refusal(last, missing.subList(index, missing.size()), folder);
            }
            done += file.bytes();
        }
    }

    private byte[] download(DataFile file, Meter meter) throws IOException {
        URI address = mirror.addressOf(file);
        Transfer transfer = new Transfer(file, address, proxies.route(address), stall);
        String stage = "Fetching " + file.name();
        int furthest = 0;
        int failures = 0;
        while (true) {
            try {
                return transfer.attempt(meter.watcher(stage));
            } catch (Setback setback) {
                failures = transfer.received() >= furthest + HEADWAY ? 1 : failures + 1;
                furthest = Math.max(furthest, transfer.received());
                int tries = switch (setback.kind) {
                    case PASSING -> TRIES;
                    case NO_CONNECTION -> furthest == 0 ? TRIES_WITHOUT_CONNECTION : TRIES;
                    case LASTING -> 1;
                };
                if (failures >= tries) {
                    throw setback;
                }
                stage = "Trying " + file.name() + " again: " + setback.getMessage();
                IntConsumer watcher = meter.watcher(stage);
                long end = System.nanoTime() + (pause.toNanos() << (failures - 1));
                for (long left = end - System.nanoTime(); left > 0; left = end - System.nanoTime()) {
                    watcher.accept(transfer.received());
                    LockSupport.parkNanos(Math.min(left, 100_000_000));
                }
            }
        }
    }

    private FetchException refusal(Setback last, List<DataFile> missing, Path folder) throws IOException {
        URI address = mirror.addressOf(missing.get(0));
        Optional<Proxy> proxy =
                proxies.route(address).map(Proxies.Route::proxy).filter(used -> !used.equals(Proxy.NO_PROXY));
        String cause = last.kind == Setback.Kind.NO_CONNECTION
                ? "There is no connection to " + address.getAuthority() + (proxy.isEmpty() ? "" : " through the proxy")
                        + ": " + last.getMessage() + "."
                : missing.get(0).name() + " could not be fetched: " + last.getMessage() + ".";
        String wrong = missing.stream()
                .filter(file -> Files.exists(folder.resolve(file.name())))
                .map(file -> " The " + file.name() + " that is in the folder is not the published file.")
                .collect(Collectors.joining());
        String first = last.kind == Setback.Kind.NO_CONNECTION ? "Check the network" : "Try again later";
        return new FetchException(cause + wrong, first + ", or " + byHand(missing, folder));
    }

    /** Reports the bytes of one file as a share of all that are to be fetched. */
    private record Meter(Progress progress, long before, long total) {
        IntConsumer watcher(String stage) {
            return bytes -> {
                long done = Math.min(total, before + bytes);
                String sizes = DataSet.megabytes(done) + " of " + DataSet.megabytes(total) + " MB";
                progress.part(stage + "  ·  " + sizes, 0, 1).report(done / (double) total);
            };
        }
    }
}
