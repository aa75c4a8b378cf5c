package org.chiasma.figure.internal.report;

import java.util.List;
import java.util.function.Supplier;
import org.chiasma.figure.table.Table;
import org.jspecify.annotations.Nullable;

/** A table for the screen, whose entries lead to sentences. */
public record Grid(List<Column> columns, List<List<Entry>> rows) {
    /**
     * A column.
     *
     * @param fields the headings of the columns that it becomes in an exported table
     */
    public record Column(String title, boolean numeric, List<String> fields) {
        public static Column text(String title) {
            return new Column(title, false, List.of(title));
        }

        public static Column number(String title) {
            return new Column(title, true, List.of(title));
        }
    }

    /** How an entry stands out. */
    public enum Tone {
        PLAIN,
        MUTED,
        BEST,
        BETTER,
        WORSE
    }

    /**
     * One entry.
     *
     * @param detail in small print after the text; may be empty
     * @param tip may be empty
     * @param fields one for each field of its column
     * @param evidence null if there are no sentences behind it
     */
    public record Entry(
            String text,
            String detail,
            String tip,
            Tone tone,
            List<Table.Cell> fields,
            @Nullable Supplier<Evidence> evidence) {
        public static Entry text(String text) {
            return new Entry(text, "", "", Tone.PLAIN, List.of(Table.Cell.text(text)), null);
        }

        /** A number, or a dash if it is not finite. */
        public static Entry number(double value, int decimals) {
            return new Entry(
                    Numbers.fixed(value, decimals),
                    "",
                    "",
                    Tone.PLAIN,
                    List.of(Table.Cell.number(value, decimals)),
                    null);
        }

        public Entry in(Tone other) {
            return new Entry(text, detail, tip, other, fields, evidence);
        }

        public Entry opening(Supplier<Evidence> sentences) {
            return new Entry(text, detail, tip, tone, fields, sentences);
        }
    }

    /** The same numbers, one to a cell. */
    public Table table() {
        return new Table(
                columns.stream().flatMap(column -> column.fields().stream()).toList(),
                rows.stream()
                        .map(row -> row.stream()
                                .flatMap(entry -> entry.fields().stream())
                                .toList())
                        .toList());
    }
}
