package org.chiasma.figure.table;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.figure.export.internal.LatexText;

/** Writes a {@code tabular} with the rules of booktabs. A column that holds a number is set flush right. */
final class LatexTable {
    private LatexTable() {}

    static String source(Table table) {
        LatexText words = new LatexText();
        StringBuilder body = new StringBuilder("\\begin{tabular}{" + alignments(table) + "}\n  \\toprule\n");
        body.append(line(table.header().stream().map(words::spell))).append("  \\midrule\n");
        table.rows().forEach(row -> body.append(line(row.stream().map(cell -> spell(cell, words)))));
        body.append("  \\bottomrule\n\\end{tabular}%\n");
        String tabular = words.needsFontspec()
                ? "\\begingroup%\n" + words.definitions() + body + "\\endgroup%\n"
                : body.toString();
        return words.requirements("booktabs") + tabular;
    }

    private static String alignments(Table table) {
        return IntStream.range(0, table.header().size())
                .mapToObj(column -> table.rows().stream().anyMatch(row -> row.get(column) instanceof Table.Cell.Numeric)
                        ? "r"
                        : "l")
                .collect(Collectors.joining());
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" & ", "  ", " \\\\\n"));
    }

    private static String spell(Table.Cell cell, LatexText words) {
        if (cell instanceof Table.Cell.Numeric number) {
            return number.digits().isEmpty() ? "--" : number.digits().replace("-", "$-$");
        }
        return words.spell(((Table.Cell.Text) cell).text());
    }
}
