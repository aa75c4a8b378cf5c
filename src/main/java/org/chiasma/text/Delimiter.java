package org.chiasma.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What separates the cells of a table, in order of preference, and how a row is cut at it (RFC 4180). */
enum Delimiter {
    TAB('\t', "tabs"),
    SEMICOLON(';', "semicolons"),
    COMMA(',', "commas"),
    BAR('|', "bars");

    /** The cells of a row, and the number of lines that it takes. */
    record Cut(List<String> cells, int lines) {}

    private static final double REGULAR = 0.7;

    private final char character;
    private final String title;

    Delimiter(char character, String title) {
        this.character = character;
        this.title = title;
    }

    String title() {
        return title;
    }

    /** The delimiter that a first line such as Excel's {@code sep=;} names. */
    static Optional<Delimiter> announced(String line) {
        return Arrays.stream(values())
                .filter(delimiter -> line.equalsIgnoreCase("sep=" + delimiter.character))
                .findFirst();
    }

    /** Whether the lines are a table and not just sentences with commas in them. */
    static boolean isEvident(List<String> lines) {
        Delimiter best = best(lines);
        return best == TAB
                ? best.evenness(lines) >= REGULAR / 2
                : best.evenness(lines) >= REGULAR || announced(lines.get(0)).isPresent();
    }

    /** Tabs if half of the lines have one, since sentences do not; else the delimiter that gives the evenest rows. */
    static Delimiter best(List<String> lines) {
        long tabbed = lines.stream().filter(line -> line.contains("\t")).count();
        if (2 * tabbed >= lines.stream().filter(line -> !line.isBlank()).count()) {
            return TAB;
        }
        return Collections.max(List.of(values()), Comparator.comparingDouble(delimiter -> delimiter.evenness(lines)));
    }

    /** Cuts at every delimiter; quotation marks are text. */
    Cut cutPlain(String line) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int end = line.indexOf(character); end >= 0; end = line.indexOf(character, start)) {
            cells.add(line.substring(start, end));
            start = end + 1;
        }
        cells.add(line.substring(start));
        return new Cut(cells, 1);
    }

    /** Cuts the row that begins {@code lines}; null if a cell opens with a quotation mark and does not end with one. */
    @Nullable
    Cut cutQuoted(List<String> lines) {
        List<String> cells = new ArrayList<>();
        int used = 1;
        String line = lines.get(0);
        int at = 0;
        while (at <= line.length()) {
            int opening = skipPadding(line, at);
            if (!line.startsWith("\"", opening)) {
                int end = line.indexOf(character, at);
                cells.add(line.substring(at, end < 0 ? line.length() : end));
                at = (end < 0 ? line.length() : end) + 1;
                continue;
            }
            StringBuilder cell = new StringBuilder();
            at = unquote(line, opening + 1, cell);
            while (at < 0 && used < lines.size()) {
                line = lines.get(used++);
                at = unquote(line, 0, cell.append('\n'));
            }
            at = at < 0 ? at : skipPadding(line, at);
            if (at < 0 || (at < line.length() && line.charAt(at) != character) || swallowsRows(cell)) {
                return null;
            }
            cells.add(cell.toString());
            at++;
        }
        return new Cut(cells, used);
    }

    /** Two stray quotation marks in plain tab-separated text enclose tabs and line ends; a real cell does not. */
    private boolean swallowsRows(StringBuilder cell) {
        return this == TAB && cell.indexOf("\t") >= 0 && cell.indexOf("\n") >= 0;
    }

    /** Appends up to the closing quotation mark and returns the place after it, or -1 if the line ends first. */
    private static int unquote(String line, int from, StringBuilder cell) {
        int at = from;
        for (int quote = line.indexOf('"', at); quote >= 0; quote = line.indexOf('"', at)) {
            cell.append(line, at, quote);
            if (!line.startsWith("\"\"", quote)) {
                return quote + 1;
            }
            cell.append('"');
            at = quote + 2;
        }
        cell.append(line, at, line.length());
        return -1;
    }

    private static int skipPadding(String line, int from) {
        int at = from;
        while (at < line.length() && line.charAt(at) == ' ') {
            at++;
        }
        return at;
    }

    /** The share of the rows that have the commonest number of cells above one. */
    private double evenness(List<String> lines) {
        Map<Integer, Integer> rowsOfWidth = new TreeMap<>();
        int rows = 0;
        int line = 0;
        while (line < lines.size()) {
            Cut cut = this == TAB ? cutPlain(lines.get(line)) : cutQuoted(lines.subList(line, lines.size()));
            rows += lines.get(line).isBlank() ? 0 : 1;
            if (cut != null && cut.cells().size() > 1) {
                rowsOfWidth.merge(cut.cells().size(), 1, Integer::sum);
            }
            line += cut == null ? 1 : cut.lines();
        }
        return rowsOfWidth.isEmpty() ? 0 : Collections.max(rowsOfWidth.values()) / (double) Math.max(1, rows);
    }
}
