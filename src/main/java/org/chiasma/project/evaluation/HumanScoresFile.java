package org.chiasma.project.evaluation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.chiasma.metrics.human.HumanScores;
import org.chiasma.project.internal.RunFiles;
import org.chiasma.text.InputException;

/** A run's {@code human-scores.json}. It names a system by its translation's id, and a sentence by its pair, from 0. */
final class HumanScoresFile {
    private static final String NAME = "human-scores.json";

    private record Content(Map<String, Double> systems, Map<String, Map<Integer, Double>> sentences) {
        private Content {
            systems.values().forEach(Objects::requireNonNull);
            sentences.values().forEach(judged -> judged.values().forEach(Objects::requireNonNull));
        }
    }

    private HumanScoresFile() {}

    static void write(HumanScores scores, Path folder) throws IOException {
        RunFiles.JSON.write(new Content(scores.systems(), scores.sentences()), folder.resolve(NAME));
    }

    /** None for a run of another kind. */
    static HumanScores read(Path folder) throws InputException {
        Path file = folder.resolve(NAME);
        if (!Files.exists(file) && !String.valueOf(folder.getFileName()).startsWith(ImportHumanScores.KIND + "-")) {
            return HumanScores.NONE;
        }
        Content content = RunFiles.JSON.read(file, Content.class);
        return new HumanScores(content.systems(), content.sentences());
    }
}
