package org.chiasma.project.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chiasma.task.Progress;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.translate.Weights;
import org.chiasma.translate.internal.ini.SystemFile;
import org.chiasma.translate.internal.ini.SystemFileReader;
import org.chiasma.translate.system.TranslationSystem;
import org.chiasma.translate.tuning.TuningFile;
import org.chiasma.translate.tuning.TuningResult;

/** A system with the record of its tuning, from which the weights of any round can be taken. */
public record TunedSystem(TranslationSystem system, TuningResult tuning) {
    /** None for a system that was tuned elsewhere. */
    public static Optional<TunedSystem> of(TranslationSystem system) throws InputException {
        Path file = system.ini().resolveSibling(TuningFile.NAME);
        return Files.exists(file) ? Optional.of(new TunedSystem(system, TuningFile.read(file))) : Optional.empty();
    }

    /** Writes, beside the system's own, a configuration with the weights of a round (from 1), and returns it. */
    public Path writeRound(int round, Progress progress) throws IOException {
        if (round < 1 || round > tuning.rounds().size()) {
            throw new InputException(
                    "",
                    0,
                    "Tuning had no round " + round + ".",
                    "Choose one from 1 to " + tuning.rounds().size() + ".");
        }
        double[] values = tuning.rounds().get(round - 1).weights().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        Weights weights = system.decoderFor(List.of(), progress).value().weights();
        if (weights.size() != values.length) {
            throw new InputException(
                    system.ini().toString(), 0, "Its features have changed since it was tuned.", "Train it again.");
        }
        SystemFile changed = SystemFileReader.read(system.ini()).value().with(weights.with(values));
        Path file = system.ini().resolveSibling("round-" + round + ".ini");
        AtomicFile.writeText(file, changed::write);
        return file;
    }
}
