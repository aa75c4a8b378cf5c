package org.chiasma.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table. CSV always has quoting. Tab-separated text comes both with it, from spreadsheets, and without,
 * from corpora whose sentences may begin with a quotation mark; which it is, is decided at the first such mark.
 */
final class TableRows {
    /** A row and the line in which it starts. */
    record Row(List<String> cells, int line) {
        /** The cell, or nothing if the row stops before it. */
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        long filledCells() {
            return cells.stream().filter(cell -> !cell.isBlank()).count();
        }
    }

    private enum Quoting {
        UNDECIDED,
        QUOTED,
        PLAIN
    }

    private static final int MAX_ROW_LINES = 200;

    private final LineReader file;
    private final Delimiter delimiter;
    private Quoting quoting;

    TableRows(LineReader file) throws InputException {
        this.file = file;
        List<String> lines = file.peek(CorpusReader.SAMPLE_LINES);
        Optional<Delimiter> announced = lines.stream().findFirst().flatMap(Delimiter::announced);
        if (announced.isPresent()) {
            file.readLine();
        }
        this.delimiter = announced.orElseGet(() -> Delimiter.best(lines));
        this.quoting = delimiter == Delimiter.TAB ? Quoting.UNDECIDED : Quoting.QUOTED;
    }

    String description() {
        return delimiter.title() + (delimiter == Delimiter.TAB && quoting == Quoting.QUOTED ? ", quoted cells" : "");
    }

    @Nullable
    Row next() throws InputException {
        String line = file.readLine();
        if (line == null) {
            return null;
        }
        int number = file.lineNumber();
        boolean hasQuote = line.indexOf('"') >= 0;
        if (hasQuote && quoting == Quoting.UNDECIDED) {
            quoting = judge(withFollowing(line));
        }
        Delimiter.Cut cut = hasQuote && quoting == Quoting.QUOTED ? cutQuoted(line) : delimiter.cutPlain(line);
        for (int taken = 1; taken < cut.lines(); taken++) {
            file.readLine();
        }
        return new Row(cut.cells(), number);
    }

    private Delimiter.Cut cutQuoted(String line) throws InputException {
        Delimiter.Cut cut = delimiter.cutQuoted(List.of(line));
        if (cut == null) {
            cut = delimiter.cutQuoted(withFollowing(line));
        }
        if (cut != null) {
            return cut;
        }
        if (delimiter == Delimiter.TAB) {
            return delimiter.cutPlain(line);
        }
        throw file.error(
                "A cell opens with a quotation mark, but does not end with one within " + MAX_ROW_LINES + " lines.",
                "Put the whole cell in quotation marks, and double those inside it.");
    }

    private List<String> withFollowing(String line) throws InputException {
        List<String> lines = new ArrayList<>(List.of(line));
        lines.addAll(file.peek(MAX_ROW_LINES - 1));
        return lines;
    }

    /** Quoted if every mark is where a spreadsheet would put it, and a spreadsheet had a reason to put some there. */
    private Quoting judge(List<String> lines) {
        boolean needed = false;
        boolean everyCell = true;
        int at = 0;
        while (at < lines.size()) {
            Delimiter.Cut cut = delimiter.cutQuoted(lines.subList(at, lines.size()));
            if (cut == null) {
                return Quoting.PLAIN;
            }
            List<String> written = delimiter.cutPlain(lines.get(at)).cells();
            needed |= cut.lines() > 1 || cut.cells().size() != written.size();
            for (int column = 0; column < Math.min(written.size(), cut.cells().size()); column++) {
                String cell = cut.cells().get(column);
                boolean quoted = !cell.equals(written.get(column));
                if (!quoted && cell.contains("\"")) {
                    return Quoting.PLAIN;
                }
                boolean tokenised = cell.startsWith(" ") && cell.endsWith(" ");
                needed |= quoted && (cell.contains("\"") || (cell.contains(",") && !tokenised));
                everyCell &= quoted ? !tokenised : cell.chars().noneMatch(Character::isLetter);
            }
            at += cut.lines();
        }
        return needed || everyCell ? Quoting.QUOTED : Quoting.PLAIN;
    }
}
