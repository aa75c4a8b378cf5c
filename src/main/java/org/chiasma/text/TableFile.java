package org.chiasma.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a small table whose cells are separated by tabs, semicolons, commas or bars, or else by spaces. */
public final class TableFile {
    /**
     * The cells of a row, without the spaces around them.
     *
     * @param line where the row starts, from 1
     */
    public record Row(List<String> cells, int line) {
        public Row {
            cells = List.copyOf(cells);
        }

        /** The cell in a column (from 0), which is empty if the row stops before it. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private static final Pattern PADDING = Pattern.compile("^[ \u00A0]++|(?<![ \u00A0])[ \u00A0]++$");

    private TableFile() {}

    /** The rows that are not blank. The encoding is detected if its name is empty. */
    public static Parsed<List<Row>> read(Path file, String encoding) throws InputException {
        try (LineReader lines = LineReader.open(file, encoding)) {
            if (lines.peek(CorpusReader.SAMPLE_LINES).isEmpty()) {
                return new Parsed<>(List.of(), lines.diagnostics());
            }
            TableRows table = new TableRows(lines);
            List<Row> rows = new ArrayList<>();
            for (TableRows.Row row = table.next(); row != null; row = table.next()) {
                if (row.filledCells() > 0) {
                    List<String> cells = row.cells().size() == 1 ? Tokenization.SPACES.split(row.cell(0)) : row.cells();
                    rows.add(new Row(cells.stream().map(TableFile::trim).toList(), row.line()));
                }
            }
            return new Parsed<>(rows, lines.diagnostics());
        }
    }

    private static String trim(String cell) {
        return PADDING.matcher(cell).replaceAll("").strip();
    }
}
