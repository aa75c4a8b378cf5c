package org.chiasma.project;

import java.io.IOException;
import java.util.List;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/** Something that adds to a project. An operation is a record of settings, which are saved with its run. */
public interface Operation {
    /** A word in small letters that starts the id of its run. */
    String kind();

    /** What it does, for the status bar. */
    String title();

    /** Does the work and leaves all that it makes in {@code draft}. */
    Outcome run(Project project, Draft draft, Workers workers, Progress progress) throws IOException;

    /**
     * What there is to record besides the artifacts.
     *
     * @see Run
     */
    record Outcome(String name, String corpus, List<String> command, List<String> notes) {}
}
