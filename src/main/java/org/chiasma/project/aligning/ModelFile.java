package org.chiasma.project.aligning;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.AlignmentModel;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * The file of a trained aligner: a signature line, the format version, the training settings, the held-out answers,
 * the aligner's own body, and the CRC-32 of all that.
 */
final class ModelFile {
    private static final byte[] SIGNATURE = "CHIASMA ALIGNER\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;
    private static final int BUFFER = 1 << 16;

    /** The CRC-32 of any bytes that are followed by their own CRC-32, least significant byte first. */
    private static final long INTACT = 0x2144DF1CL;

    private ModelFile() {}

    static void write(Training training, HeldOut heldOut, AlignmentModel model, Path file) throws IOException {
        AtomicFile.writeBytes(file, raw -> {
            CheckedOutputStream checked = new CheckedOutputStream(raw, new CRC32());
            checked.write(SIGNATURE);
            ModelOutput out = new ModelOutput(checked);
            out.writeInt(VERSION);
            out.writeString(training.aligner());
            out.writeBoolean(training.lowerCase());
            out.writeString(Long.toString(training.settings().seed()));
            out.writeStrings(List.copyOf(training.settings().values().keySet()));
            out.writeStrings(List.copyOf(training.settings().values().values()));
            out.writeStrings(training.settings().extraOutputs());
            heldOut.write(out);
            model.write(out);
            out.writeInt(Integer.reverseBytes((int) checked.getChecksum().getValue()));
        });
    }

    static TrainedAligner read(Path file) throws IOException {
        verify(file);
        try (InputStream stream = open(file)) {
            stream.skipNBytes(SIGNATURE.length + Integer.BYTES);
            ModelInput in = new ModelInput(stream);
            String aligner = in.readString();
            boolean lowerCase = in.readBoolean();
            long seed = Long.parseLong(in.readString());
            List<String> names = in.readStrings();
            List<String> texts = in.readStrings();
            Map<String, String> values = new TreeMap<>();
            IntStream.range(0, names.size()).forEach(index -> values.put(names.get(index), texts.get(index)));
            Training training = new Training(aligner, lowerCase, new AlignerSettings(values, in.readStrings(), seed));
            HeldOut heldOut = HeldOut.read(in);
            return new TrainedAligner(training, Aligners.named(aligner).read(in), heldOut);
        } catch (InputException unknown) {
            throw new InputException(file.toString(), 0, unknown.diagnostic().cause(), "Load it with a newer Chiasma.");
        }
    }

    private static void verify(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file.toString(), 0, "There is no such file.", "Name a model that was saved with --save-model.");
        }
        InputException damaged = new InputException(
                file.toString(), 0, "The model is cut short or damaged.", "Copy it again, or train it anew.");
        try (CheckedInputStream checked = new CheckedInputStream(open(file), new CRC32())) {
            if (!Arrays.equals(checked.readNBytes(SIGNATURE.length), SIGNATURE)) {
                throw new InputException(
                        file.toString(),
                        0,
                        "This is not a Chiasma alignment model.",
                        "Name a model that was saved with --save-model.");
            }
            int version = new ModelInput(checked).readInt();
            if (version > VERSION) {
                String cause = "The model has format version " + version + ", and this Chiasma reads up to version "
                        + VERSION + ".";
                throw new InputException(file.toString(), 0, cause, "Load it with a newer Chiasma.");
            }
            checked.transferTo(OutputStream.nullOutputStream());
            if (checked.getChecksum().getValue() != INTACT) {
                throw damaged;
            }
        } catch (EOFException | ZipException cut) {
            throw damaged;
        }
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
