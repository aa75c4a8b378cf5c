package org.chiasma.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * The frame of a binary model file: a signature line, the format version, a body, and the CRC-32 of all that.
 *
 * @param kind what messages call it, such as "alignment model"
 * @param remedy what to do about a file that is missing or of another kind
 */
public record ModelContainer(String signature, int version, String kind, String remedy) {
    /** Reads a body whose checksum is right. */
    @FunctionalInterface
    public interface Body<T> {
        T readFrom(ModelInput in) throws IOException;
    }

    private static final int BUFFER = 1 << 16;

    /** The CRC-32 of any bytes that are followed by their own CRC-32, least significant byte first. */
    private static final long INTACT = 0x2144DF1CL;

    public void write(Path file, AtomicFile.Content<ModelOutput> body) throws IOException {
        AtomicFile.writeBytes(file, raw -> {
            CheckedOutputStream checked = new CheckedOutputStream(raw, new CRC32());
            checked.write(signatureLine());
            ModelOutput out = new ModelOutput(checked);
            out.writeInt(version);
            body.writeTo(out);
            out.writeInt(Integer.reverseBytes((int) checked.getChecksum().getValue()));
        });
    }

    /** Refuses a file that is missing, of another kind, newer or damaged before any of its body is read. */
    public <T> T read(Path file, Body<T> body) throws IOException {
        long size = verify(file);
        try (InputStream stream = open(file)) {
            stream.skipNBytes((long) signatureLine().length + Integer.BYTES);
            T model = body.readFrom(new ModelInput(stream, size));
            if (stream.readNBytes(Integer.BYTES + 1).length != Integer.BYTES) {
                throw damaged(file);
            }
            return model;
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (EOFException | RuntimeException senseless) {
            // The checksum only shows that these are the bytes that were written.
            InputException refusal = damaged(file);
            refusal.initCause(senseless);
            throw refusal;
        }
    }

    private byte[] signatureLine() {
        return (signature + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    /** Returns the number of bytes after the version. */
    private long verify(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file.toString(), 0, "There is no such file.", remedy);
        }

        try (CheckedInputStream checked = new CheckedInputStream(open(file), new CRC32())) {
            if (!Arrays.equals(checked.readNBytes(signatureLine().length), signatureLine())) {
                throw new InputException(file.toString(), 0, "This is not a Chiasma " + kind + ".", remedy);
            }
            int found = new ModelInput(checked).readInt();
            if (found > version) {
                String cause = "The model has format version " + found + ", and this Chiasma reads up to version "
                        + version + ".";
                throw new InputException(file.toString(), 0, cause, "Load it with a newer Chiasma.");
            }
            long size = checked.transferTo(OutputStream.nullOutputStream());
            if (checked.getChecksum().getValue() != INTACT) {
                throw damaged(file);
            }
            return size;
        } catch (EOFException | ZipException cut) {
            throw damaged(file);
        }
    }

    private static InputException damaged(Path file) {
        return new InputException(
                file.toString(), 0, "The model is cut short or damaged.", "Copy it again, or train it anew.");
    }

    private static InputStream open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER);
        try {
            in.mark(2);
            boolean compressed = in.read() == 0x1F && in.read() == 0x8B;
            in.reset();
            return compressed ? new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER) : in;
        } catch (IOException failure) {
            in.close();
            throw failure;
        }
    }
}
