package org.chiasma.figure.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Rows of text and numbers under a header. Every row has a cell for each column. */
public record Table(List<String> header, List<List<Cell>> rows) {
    /** Text, which stays text in every format, or a number. */
    public sealed interface Cell {
        static Cell text(String text) {
            return new Text(text);
        }

        /** A value that is not finite is written as missing. */
        static Cell number(double value, int decimals) {
            return new Numeric(value, decimals);
        }

        /** A cell of text. */
        record Text(String text) implements Cell {}

        /** A number with a fixed count of decimals. */
        record Numeric(double value, int decimals) implements Cell {
            public Numeric {
                if (decimals < 0) {
                    throw new IllegalArgumentException("A number cannot have " + decimals + " decimals");
                }
            }

            /** With a decimal point in every locale; empty if the value is not finite. */
            String digits() {
                return Double.isFinite(value)
                        ? BigDecimal.valueOf(value)
                                .setScale(decimals, RoundingMode.HALF_UP)
                                .toPlainString()
                        : "";
            }
        }
    }

    public Table {
        header = List.copyOf(header);
        rows = rows.stream().map(List::copyOf).toList();
        if (header.isEmpty()) {
            throw new IllegalArgumentException("A table needs a column");
        }
        for (List<Cell> row : rows) {
            if (row.size() != header.size()) {
                throw new IllegalArgumentException(
                        "A row has " + row.size() + " cells, but the header has " + header.size());
            }
        }
    }
}
