package org.chiasma.translate.internal.ini;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Wording;

/** The lines of an ini file under their headings, without comments and blank lines. */
final class Sections {
    private static final int MOST_LINES = 100_000;

    /** A line's words, and its number from 1. */
    record Line(List<String> words, int number) {
        String text() {
            return String.join(" ", words);
        }
    }

    private final String file;
    private final Map<String, List<Line>> lines = new LinkedHashMap<>();
    private final Map<String, Integer> headings = new HashMap<>();
    final List<Diagnostic> diagnostics = new ArrayList<>();

    Sections(Path path) throws InputException {
        file = path.toString();
        try (LineReader reader = LineReader.open(path)) {
            List<Line> current = null;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                String text = line.replaceFirst("(?s)(^|\\s)#.*", "").strip();
                if (reader.lineNumber() > MOST_LINES) {
                    throw reader.error(
                            "A moses.ini may have at most " + Wording.count(MOST_LINES, "line") + ".",
                            "Check that this is one.");
                } else if (text.startsWith("[") && text.endsWith("]")) {
                    String name = text.substring(1, text.length() - 1).strip();
                    current = lines.computeIfAbsent(name, key -> new ArrayList<>());
                    headings.putIfAbsent(name, reader.lineNumber());
                } else if (!text.isEmpty() && current == null) {
                    throw reader.error(
                            "This line is in no [section], so the file is not a moses.ini.",
                            "Name a system's folder, or its moses.ini.");
                } else if (current != null && !text.isEmpty()) {
                    current.add(new Line(Tokenization.SPACES.split(text), reader.lineNumber()));
                }
            }
            diagnostics.addAll(reader.diagnostics());
        }
    }

    Set<String> names() {
        return lines.keySet();
    }

    List<Line> of(String name) {
        return lines.getOrDefault(name, List.of());
    }

    /** The line of a section's heading; 0 if there is none. */
    int heading(String name) {
        return headings.getOrDefault(name, 0);
    }

    /** The whole number that opens a section. */
    int number(String name, int usual) throws InputException {
        return of(name).isEmpty()
                ? usual
                : whole(of(name).get(0).text(), of(name).get(0).number());
    }

    int whole(String text, int line) throws InputException {
        if (!text.matches("-?[0-9]{1,9}")) {
            throw error(line, Wording.quote(text) + " is not a whole number.", "Correct it.");
        }
        return Integer.parseInt(text);
    }

    void note(int line, String cause) {
        diagnostics.add(Diagnostic.note(file, line, cause, ""));
    }

    InputException error(int line, String cause, String remedy) {
        return new InputException(file, line, cause, remedy);
    }
}
