package org.chiasma.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.chiasma.figure.internal.report.Grid;

/** Rows of text in aligned columns, for a terminal. */
final class TextTable {
    private TextTable() {}

    static String of(Grid grid) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(grid.columns().stream().map(Grid.Column::title).toList());
        grid.rows()
                .forEach(row -> rows.add(row.stream()
                        .map(entry -> (entry.text() + " " + entry.detail()).strip())
                        .toList()));
        return of(rows, column -> grid.columns().get(column).numeric());
    }

    /** Every row has the same number of cells. */
    static String of(List<List<String>> rows, IntPredicate toTheRight) {
        int[] widths = new int[rows.get(0).size()];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0));
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.add(toTheRight.test(column) ? padding + row.get(column) : row.get(column) + padding);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
