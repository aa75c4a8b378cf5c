package org.chiasma.project.aligning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.AlignmentModel;
import org.chiasma.text.InputException;
import org.chiasma.text.ModelContainer;

/**
 * The file of a trained aligner: a signature line, the format version, the training settings, the held-out answers,
 * the aligner's own body, and the CRC-32 of all that.
 */
final class ModelFile {
    private static final ModelContainer CONTAINER = new ModelContainer(
            "CHIASMA ALIGNER", 1, "alignment model", "Name a model that was saved with --save-model.");

    private ModelFile() {}

    static void write(Training training, HeldOut heldOut, AlignmentModel model, Path file) throws IOException {
        CONTAINER.write(file, out -> {
            out.writeString(training.aligner());
            out.writeBoolean(training.lowerCase());
            out.writeString(Long.toString(training.settings().seed()));
            out.writeStrings(List.copyOf(training.settings().values().keySet()));
            out.writeStrings(List.copyOf(training.settings().values().values()));
            out.writeStrings(training.settings().extraOutputs());
            heldOut.write(out);
            model.write(out);
        });
    }

    static TrainedAligner read(Path file) throws IOException {
        return CONTAINER.read(file, in -> {
            try {
                String aligner = in.readString();
                boolean lowerCase = in.readBoolean();
                long seed = Long.parseLong(in.readString());
                List<String> names = in.readStrings();
                List<String> texts = in.readStrings();
                Map<String, String> values = new TreeMap<>();
                IntStream.range(0, names.size()).forEach(index -> values.put(names.get(index), texts.get(index)));
                Training training =
                        new Training(aligner, lowerCase, new AlignerSettings(values, in.readStrings(), seed));
                HeldOut heldOut = HeldOut.read(in);
                return new TrainedAligner(training, Aligners.named(aligner).read(in), heldOut);
            } catch (InputException unknown) {
                throw new InputException(
                        file.toString(), 0, unknown.diagnostic().cause(), "Load it with a newer Chiasma.");
            }
        });
    }
}
