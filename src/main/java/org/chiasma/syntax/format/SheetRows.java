package org.chiasma.syntax.format;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * CoNLL that was edited in a spreadsheet. That puts quotation marks around a cell with a comma or a quotation mark, and
 * gives itself away by the tabs with which it fills the empty row between two sentences.
 */
final class SheetRows {
    private static final int FEWEST_TABS = 7;

    private SheetRows() {}

    static boolean areIn(List<String> opening) {
        return opening.stream()
                .anyMatch(line -> line.length() >= FEWEST_TABS && line.chars().allMatch(c -> c == '\t'));
    }

    static String unquoted(String row) {
        return Arrays.stream(row.split("\t", -1)).map(SheetRows::cell).collect(Collectors.joining("\t"));
    }

    private static String cell(String written) {
        if (written.length() < 3 || !written.startsWith("\"") || !written.endsWith("\"")) {
            return written;
        }
        String inner = written.substring(1, written.length() - 1);
        return inner.replace("\"\"", "").contains("\"") ? written : inner.replace("\"\"", "\"");
    }
}
