package org.chiasma.project.internal.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;

/**
 * The download of one file into memory. A try goes on from where the last one ended, if the server can. It runs on a
 * thread of its own, because a socket cannot be interrupted, and that thread touches no file, so it can be left behind.
 */
final class Transfer {
    private static final int POLL_MILLIS = 100;

    private final DataFile file;
    private final URI address;
    private final Optional<Proxies.Route> route;
    private final int stallMillis;
    private final ByteArrayOutputStream received;
    private volatile boolean abandoned;

    Transfer(DataFile file, URI address, Optional<Proxies.Route> route, Duration stall) {
        this.file = file;
        this.address = address;
        this.route = route;
        this.stallMillis = (int) stall.toMillis();
        this.received = new ByteArrayOutputStream(file.bytes());
    }

    /** The number of bytes that another try need not fetch. */
    int received() {
        return received.size();
    }

    /** Tries once for the right content. The watcher is told the bytes so far, and ends the try if it throws. */
    byte[] attempt(IntConsumer watcher) throws Setback {
        FutureTask<byte[]> task = new FutureTask<>(this::receive);
        Thread thread = new Thread(task, "chiasma-download");
        thread.setDaemon(true);
        watcher.accept(received());
        thread.start();
        try {
            while (true) {
                try {
                    return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException notYet) {
                    watcher.accept(received());
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Setback setback) {
                throw setback;
            }
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failed.getCause());
        } finally {
            abandoned = !task.isDone();
        }
    }

    private byte[] receive() throws IOException {
        HttpURLConnection connection = Proxies.open(address, route);
        boolean connected = false;
        try {
            connection.setConnectTimeout(stallMillis);
            connection.setReadTimeout(stallMillis);
            connection.setRequestProperty("Accept", "*/*");
            if (received() > 0) {
                connection.setRequestProperty("Range", "bytes=" + received() + "-");
            }
            connection.connect();
            connected = true;
            readAnswer(connection);
        } catch (IOException failure) {
            throw Setback.of(failure, connected);
        } finally {
            connection.disconnect();
        }
        byte[] content = received.toByteArray();
        if (!file.matches(content)) {
            throw discard(Setback.Kind.PASSING, "what arrived is not the file, for its hash differs");
        }
        return content;
    }

    private void readAnswer(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
            received.reset();
        } else if (status == 416) {
            throw discard(Setback.Kind.PASSING, "the server could not go on from where it had stopped");
        } else if (status != HttpURLConnection.HTTP_PARTIAL) {
            throw Setback.ofStatus(status);
        }
        long announced = received() + connection.getContentLengthLong();
        try (InputStream in = connection.getInputStream()) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0 && !abandoned; count = in.read(buffer)) {
                if (Math.max(announced, received() + count) > file.limit()) {
                    throw discard(Setback.Kind.LASTING, "the server sends far more than the file's size");
                }
                received.write(buffer, 0, count);
            }
        }
        if (received() < announced) {
            throw new Setback(Setback.Kind.PASSING, "the connection was cut");
        }
    }

    private Setback discard(Setback.Kind kind, String clause) {
        received.reset();
        return new Setback(kind, clause);
    }
}
