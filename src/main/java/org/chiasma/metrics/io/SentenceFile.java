package org.chiasma.metrics.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.Parsed;
import org.chiasma.text.internal.Wording;

/**
 * A file of references or hypotheses: a sentence a line, as written.
 *
 * @param name the file as the user named it
 */
public record SentenceFile(String name, List<String> lines) {
    /** Several metrics take time in the square of a line's length. A long article on one line is within this. */
    public static final int MAX_LINE_CHARACTERS = 100_000;

    public SentenceFile {
        lines = List.copyOf(lines);
    }

    /** Reads a file that has at least one line. The encoding is detected if its name is empty. */
    public static Parsed<SentenceFile> read(Path file, String encoding) throws InputException {
        try (LineReader reader = LineReader.open(file, encoding)) {
            List<String> lines = new ArrayList<>();
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                if (line.length() > MAX_LINE_CHARACTERS) {
                    throw reader.error(
                            "This line is longer than the limit of " + Wording.count(MAX_LINE_CHARACTERS, "character")
                                    + ".",
                            "Give the file one sentence a line.");
                }
                lines.add(line);
            }
            if (lines.isEmpty()) {
                throw new InputException(reader.name(), 0, "The file has no data.", "Choose a file with sentences.");
            }
            return new Parsed<>(new SentenceFile(reader.name(), lines), reader.diagnostics());
        }
    }

    /**
     * This file with exactly as many lines as {@code other}. Surplus blank lines at the end are dropped with a warning,
     * unless an earlier blank line suggests that the files have slipped.
     *
     * @throws InputException with both counts, for any other difference in length
     */
    public Parsed<SentenceFile> fitTo(SentenceFile other) throws InputException {
        int size = other.lines.size();
        if (lines.size() == size) {
            return new Parsed<>(this, List.of());
        }
        String slip = oneSidedBlank(other);
        if (lines.size() > size && slip.isEmpty() && lines.stream().skip(size).allMatch(String::isBlank)) {
            String cause = "Left out " + Wording.count(lines.size() - size, "blank line") + " at the end, which "
                    + other.name + " does not have.";
            return new Parsed<>(
                    new SentenceFile(name, lines.subList(0, size)),
                    List.of(Diagnostic.warning(name, size + 1, cause, "")));
        }
        throw new InputException(
                "",
                0,
                "The files differ in length: " + length() + " and " + other.length() + "." + slip,
                "Each line must translate the same sentence as the line with its number in the other file.");
    }

    /** A diagnostic that counts the blank lines and ends with {@code consequence}, if there are any. */
    Optional<Diagnostic> blanks(String consequence) {
        int[] blank = IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).isBlank())
                .toArray();
        String cause = "It has " + Wording.count(blank.length, "empty line") + ", from this one on. " + consequence;
        return blank.length == 0 ? Optional.empty() : Optional.of(Diagnostic.warning(name, blank[0] + 1, cause, ""));
    }

    private String length() {
        return name + " has " + Wording.count(lines.size(), "line");
    }

    private String oneSidedBlank(SentenceFile other) {
        for (int line = 0; line < Math.min(lines.size(), other.lines.size()); line++) {
            boolean blank = lines.get(line).isBlank();
            if (blank != other.lines.get(line).isBlank()) {
                return " Line " + (line + 1) + " is the first that is blank on one side only, in "
                        + (blank ? name : other.name) + ".";
            }
        }
        return "";
    }
}
