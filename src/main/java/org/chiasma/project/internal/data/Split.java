package org.chiasma.project.internal.data;

import java.util.Optional;
import org.chiasma.project.Manifest;
import org.chiasma.project.Run;
import org.chiasma.project.operation.OptionWords;

/** The parts of a corpus that was published in three. A corpus's name ends in its part: "Japanese – English, dev". */
public enum Split {
    TRAIN,
    DEV,
    TEST;

    /** The id of this part of the corpus whose training part has the given id, if the project has it. */
    public Optional<String> beside(Manifest manifest, String training) {
        String name = manifest.run(training).map(Run::name).orElse("");
        String stem = name.substring(0, Math.max(0, name.lastIndexOf(',')));
        return manifest.corpora().stream()
                .filter(run -> name.equals(TRAIN.nameOf(stem)) && run.name().equals(nameOf(stem)))
                .map(Run::id)
                .findFirst();
    }

    String nameOf(String stem) {
        return stem + ", " + OptionWords.of(this);
    }
}
