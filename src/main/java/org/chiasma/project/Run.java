package org.chiasma.project;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.chiasma.text.internal.ShellWords;

/**
 * The record of one finished operation.
 *
 * @param id also the name of the folder that holds its artifacts: {@code align-3}
 * @param corpus the id of the run that added its corpus, which may be its own
 * @param settings the operation's own fields
 * @param command the arguments of {@code chiasma} that repeat it from the project's folder; none if there is no such command
 * @param started an ISO 8601 instant
 * @param curves natural-log likelihood per token after each iteration, by series
 */
public record Run(
        String id,
        String name,
        String corpus,
        JsonObject settings,
        List<String> command,
        String started,
        double seconds,
        List<String> notes,
        Map<String, List<Double>> curves,
        List<LayerEntry> layers) {
    private static final Pattern ID = Pattern.compile("[a-z]+-[0-9]{1,9}");

    public Run {
        checkId(id);
        checkId(corpus);
        requireNonNull(name, "name");
        requireNonNull(settings, "settings");
        started = Instant.parse(started).toString();
        command = List.copyOf(command);
        notes = List.copyOf(notes);
        curves = Collections.unmodifiableMap(new LinkedHashMap<>(curves));
        layers = List.copyOf(layers);
    }

    public boolean addsCorpus() {
        return id.equals(corpus);
    }

    /** The command as it is typed into a POSIX shell; empty if there is none. */
    public String commandLine() {
        return command.isEmpty() ? "" : "chiasma " + ShellWords.line(command);
    }

    int number() {
        return Integer.parseInt(id.substring(id.indexOf('-') + 1));
    }

    /** An id names a folder that may be deleted, so one from a file must not lead out of the project. */
    static void checkId(String id) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException("\"" + id + "\" is no run's id");
        }
    }
}
