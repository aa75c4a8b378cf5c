package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/**
 * Writes a file whole or not at all: to a temporary file beside it, which is synced and then renamed. A name that ends
 * in {@code .gz} is compressed. A device or pipe, and {@code -} for standard output, is written directly.
 */
public final class AtomicFile {
    /** Writes a file's content to {@code out}, without closing it. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private static final int BUFFER = 1 << 16;

    private AtomicFile() {}

    /** Writes UTF-8 text. */
    public static void writeText(Path file, Content<Writer> content) throws IOException {
        writeBytes(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), BUFFER);
            content.writeTo(writer);
            writer.flush();
        });
    }

    public static void writeBytes(Path file, Content<OutputStream> content) throws IOException {
        checkWritable(file);
        if (file.toString().matches("-|/dev/stdout")) {
            // Opening it anew would not move the position that the shell goes on writing at.
            write(file, new FileOutputStream(FileDescriptor.out), content);
            return;
        }
        if (isStream(file)) {
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
                write(file, out, content);
            }
            return;
        }
        Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path temporary = real.resolveSibling(".chiasma-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                write(file, Channels.newOutputStream(channel), content);
                channel.force(true);
            }
            Files.move(temporary, real, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Whether {@code file} is a device, a pipe or standard output, which cannot be replaced. */
    public static boolean isStream(Path file) {
        return file.toString().matches("-|/dev/(stdout|stderr|fd/\\d+)")
                || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file));
    }

    /** Whether {@code file} is what a write leaves behind when its process is killed. */
    public static boolean isLeftover(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.startsWith(".chiasma-") && name.endsWith(".tmp");
    }

    /** Fails now, rather than after the work, if {@code file} is a folder or has no folder that can be written to. */
    public static void checkWritable(Path file) throws InputException {
        if (isStream(file)) {
            return;
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException(file.toString(), 0, "This is a folder.", "Name a file to write.");
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    file.toString(), 0, "The folder " + folder + " does not exist.", "Create it, or choose another.");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new InputException(file.toString(), 0, "Writing here is not permitted.", "Choose another place.");
        }
    }

    private static void write(Path file, OutputStream raw, Content<OutputStream> content) throws IOException {
        BufferedOutputStream buffered = new BufferedOutputStream(raw, BUFFER);
        if (file.toString().endsWith(".gz")) {
            GZIPOutputStream compressed = new GZIPOutputStream(buffered, BUFFER);
            content.writeTo(compressed);
            compressed.finish();
        } else {
            content.writeTo(buffered);
        }
        buffered.flush();
    }
}
