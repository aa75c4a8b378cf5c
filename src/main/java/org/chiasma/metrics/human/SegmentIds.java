package org.chiasma.metrics.human;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiasma.text.InputException;
import org.chiasma.text.TableFile;
import org.chiasma.text.internal.Wording;

/** WMT's segment ids, which are not line numbers, and the table beside the scores that gives each its line. */
final class SegmentIds {
    static final String FILE = "sid-to-line.tsv";

    private SegmentIds() {}

    /** The line (from 1) of each id. */
    static Map<String, Integer> beside(Path scores) throws InputException {
        Path file = scores.resolveSibling(FILE);
        if (!Files.exists(file)) {
            throw new InputException(
                    scores.toString(),
                    0,
                    "WMT's segment ids (SID) are not line numbers, and there is no " + FILE + " beside this file.",
                    "Add one with the columns SID and line, or rename the column to \"line\" if these are lines.");
        }
        List<TableFile.Row> rows = TableFile.read(file, "").value();
        int id = rows.isEmpty() ? ScoreColumns.ABSENT : ScoreColumns.find(rows.get(0), List.of("sid"));
        int line = rows.isEmpty() ? ScoreColumns.ABSENT : ScoreColumns.find(rows.get(0), List.of("line"));
        if (id == ScoreColumns.ABSENT || line == ScoreColumns.ABSENT) {
            throw new InputException(file.toString(), 1, "The header lacks SID or line.", "Name both columns.");
        }
        Map<String, Integer> lines = new HashMap<>();
        for (TableFile.Row row : rows.subList(1, rows.size())) {
            lines.put(row.cell(id), lineNumber(file, row, line));
        }
        return lines;
    }

    static int lineNumber(Path file, TableFile.Row row, int column) throws InputException {
        double number = ScoreColumns.number(row.cell(column)).orElse(0);
        if (number < 1 || number != (int) number) {
            throw new InputException(
                    file.toString(),
                    row.line(),
                    Wording.quote(row.cell(column)) + " is not a line number.",
                    "Number the lines of the test set from 1.");
        }
        return (int) number;
    }
}
