package org.chiasma.project.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;
import org.chiasma.text.SentencesFile;
import org.chiasma.text.VersionedJson;

/** The files in a run's folder. */
public final class RunFiles {

    /** What to do about one that is missing or damaged. */
    public static final String REMEDY = "Restore the file, or remove its run from the project.";

    public static final VersionedJson JSON = new VersionedJson(1, REMEDY);

    private RunFiles() {}

    public static InputException damaged(Path file, int line, String cause) {
        return new InputException(file.toString(), line, cause, REMEDY);
    }

    /** The file of a model, whose own reader would give a remedy meant for the command line if it were missing. */
    public static Path present(Path file) throws InputException {
        if (!Files.exists(file)) {
            throw damaged(file, 0, "The file is missing.");
        }
        return file;
    }

    /** Reads two stored sides. If they differ in length, the shorter is named. */
    public static Corpus corpus(Path sourceFile, Path targetFile) throws IOException {
        Sentences source = SentencesFile.read(sourceFile);
        Sentences target = SentencesFile.read(targetFile);
        if (source.size() != target.size()) {
            throw damaged(
                    source.size() < target.size() ? sourceFile : targetFile,
                    0,
                    "There are " + source.size() + " source sentences but " + target.size() + " target sentences.");
        }
        return new Corpus(source, target);
    }
}
