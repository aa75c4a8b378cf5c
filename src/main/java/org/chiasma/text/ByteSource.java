package org.chiasma.text;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The bytes of a file or pipe, read once from start to end and unpacked if they are gzip. */
final class ByteSource {
    private static final int BUFFER = 1 << 16;

    private final String name;
    private final long size;
    private final Counting stored;
    private final InputStream content;

    private ByteSource(String name, long size, InputStream raw) throws IOException {
        this.name = name;
        this.size = size;
        this.stored = new Counting(raw);
        PushbackInputStream start = new PushbackInputStream(stored, 2);
        byte[] magic = start.readNBytes(2);
        start.unread(magic);
        boolean gzip = magic.length == 2 && magic[0] == 0x1F && magic[1] == (byte) 0x8B;
        this.content = gzip ? new GZIPInputStream(start, BUFFER) : start;
    }

    static ByteSource of(String name, InputStream raw) throws InputException {
        try {
            return new ByteSource(name, 0, raw);
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    static ByteSource open(Path file) throws InputException {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new InputException(name, 0, "This is a folder.", "Choose a file.");
        }
        try {
            long size = Files.isRegularFile(file) ? Files.size(file) : 0;
            InputStream raw = Files.newInputStream(name.equals("-") ? Path.of("/dev/stdin") : file);
            try {
                return new ByteSource(name, size, raw);
            } catch (IOException e) {
                raw.close();
                throw e;
            }
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    /** Fills {@code buffer} from {@code offset} on, and returns the number of bytes: fewer only at the end. */
    int fill(byte[] buffer, int offset) throws InputException {
        try {
            return content.readNBytes(buffer, offset, buffer.length - offset);
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    /** The share of the file that has been read; 0 for a pipe. */
    double fraction() {
        return size == 0 ? 0 : Math.min(1, stored.count / (double) size);
    }

    void close() throws InputException {
        try {
            content.close();
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    private static InputException failure(String name, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return new InputException(name, 0, "There is no such file.", "Check the name and the folder.");
        }
        if (failure instanceof AccessDeniedException) {
            return new InputException(name, 0, "Reading this file is not permitted.", "Check its permissions.");
        }
        if (failure instanceof ZipException || failure instanceof EOFException) {
            return new InputException(
                    name, 0, "The gzip data is damaged or cut short.", "Copy or download the file again.");
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return new InputException(name, 0, "The file cannot be read (" + reason + ").", "Check the name and the disk.");
    }

    private static final class Counting extends FilterInputStream {
        private long count;

        Counting(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            count += Math.max(0, read);
            return read;
        }

        /** Gzip looks for a further member only if bytes are available, which a pipe cannot tell in advance. */
        @Override
        public int available() {
            return 1;
        }
    }
}
