package org.chiasma.ui.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.chiasma.figure.table.Table;
import org.chiasma.task.Progress;
import org.chiasma.translate.rules.Measure;
import org.chiasma.translate.rules.Rule;
import org.chiasma.translate.rules.internal.Decimals;

/** The rules that are on show, in their order, with their columns. */
record Listed(OpenTable open, List<Measure> measures, Rows rows) {
    /** The rules as text and numbers, for a spreadsheet or a paper. */
    Table asTable(Progress progress) {
        List<String> header = new ArrayList<>(List.of(Order.SOURCE, Order.TARGET));
        measures.forEach(measure -> header.add(measure.name()));
        List<List<Table.Cell>> lines = new ArrayList<>();
        for (int number : rows.rules()) {
            progress.report(lines.size() / (double) rows.size());
            Rule rule = open.table().rule(number);
            List<Table.Cell> line =
                    new ArrayList<>(List.of(Table.Cell.text(rule.sourceText()), Table.Cell.text(rule.targetText())));
            measures.forEach(measure -> line.add(cell(measure.of(number))));
            lines.add(line);
        }
        return new Table(header, lines);
    }

    /** With the decimals that six significant digits need. */
    private static Table.Cell cell(float value) {
        if (!Float.isFinite(value)) {
            return Table.Cell.number(value, 0);
        }
        BigDecimal digits = new BigDecimal(Decimals.text(Decimals.rounded(value)));
        return Table.Cell.number(digits.doubleValue(), Math.max(0, digits.scale()));
    }
}
