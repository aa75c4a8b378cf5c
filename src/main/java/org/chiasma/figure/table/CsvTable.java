package org.chiasma.figure.table;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes RFC 4180 CSV, with all text quoted and no number quoted. */
final class CsvTable {
    /** How a formula opens. East Asian spreadsheets accept the full-width signs too. */
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠]");

    private CsvTable() {}

    static String source(Table table) {
        StringBuilder csv = new StringBuilder(line(table.header().stream().map(CsvTable::quoted)));
        table.rows().forEach(row -> csv.append(line(row.stream().map(CsvTable::field))));
        return csv.toString();
    }

    private static String line(Stream<String> fields) {
        return fields.collect(Collectors.joining(",", "", "\r\n"));
    }

    private static String field(Table.Cell cell) {
        return cell instanceof Table.Cell.Numeric number ? number.digits() : quoted(((Table.Cell.Text) cell).text());
    }

    /** Quotation marks do not stop a spreadsheet from running a formula, but an apostrophe before it does. */
    private static String quoted(String text) {
        String guard = FORMULA.matcher(text).lookingAt() ? "'" : "";
        return '"' + guard + text.replace("\"", "\"\"") + '"';
    }
}
