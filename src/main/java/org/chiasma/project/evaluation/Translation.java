package org.chiasma.project.evaluation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.project.Draft;
import org.chiasma.project.Project;
import org.chiasma.project.Run;

/**
 * One system's output for some or all pairs of a corpus, or a further reference.
 *
 * @param pairs the pairs that it translates, from 0 and ascending
 * @param lines one for each of those pairs, as plain text
 */
public record Translation(String name, Kind kind, List<Integer> pairs, List<String> lines) {
    /** Whether it is scored, or scored against. */
    public enum Kind {
        SYSTEM,
        REFERENCE
    }

    public Translation {
        pairs = List.copyOf(pairs);
        lines = List.copyOf(lines);
        if (pairs.size() != lines.size()) {
            throw new IllegalArgumentException(lines.size() + " lines for " + pairs.size() + " pairs");
        }
        for (int index = 0; index < pairs.size(); index++) {
            if (pairs.get(index) <= (index == 0 ? -1 : pairs.get(index - 1))) {
                throw new IllegalArgumentException("The pairs do not ascend from 0");
            }
            if (lines.get(index).indexOf('\n') >= 0) {
                throw new IllegalArgumentException("A line holds a line feed");
            }
        }
    }

    /** A system's output for a whole corpus. */
    public static Translation of(String name, List<String> lines) {
        return of(name, IntStream.range(0, lines.size()).boxed().toList(), lines);
    }

    /** A system's output for some pairs, such as those that were held out of its training. */
    public static Translation of(String name, List<Integer> pairs, List<String> lines) {
        return new Translation(name, Kind.SYSTEM, pairs, lines);
    }

    /**
     * Leaves it with a run that is under way, so that it is listed among the translations of that run's corpus. A run may
     * leave any number.
     *
     * @return the file that holds its lines
     */
    public Path addTo(Draft draft) throws IOException {
        return TranslationFiles.add(this, draft.folder().path());
    }

    /** The translations that a run left, in their order; none for most runs. */
    public static List<Translation> leftBy(Project project, Run run) throws IOException {
        return TranslationFiles.read(project.artifacts().folderOf(run.id()).path());
    }
}
