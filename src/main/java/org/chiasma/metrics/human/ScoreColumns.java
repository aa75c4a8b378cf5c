package org.chiasma.metrics.human;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.chiasma.text.InputException;
import org.chiasma.text.TableFile;
import org.chiasma.text.internal.Wording;

/**
 * Where a table of human scores has what. Columns count from 0.
 *
 * @param line {@link #ABSENT} in a table of system scores
 * @param firstRow the index of the first row of data
 * @param wmt whether it is one of WMT's files, which put a number after each system's name and may have segment ids
 */
record ScoreColumns(int system, int line, int score, int firstRow, boolean wmt) {
    static final int ABSENT = -1;

    // Each list is in order of preference, and without case, spaces and punctuation.
    private static final List<String> SYSTEM =
            List.of("system", "sys", "systemname", "systemid", "hypothesis", "model", "name");
    private static final List<String> LINE = List.of(
            "line",
            "linenumber",
            "lineno",
            "lineid",
            "segid",
            "segmentid",
            "sentenceid",
            "sentid",
            "segment",
            "seg",
            "sentence",
            "sid");
    private static final List<String> SCORE =
            List.of("score", "human", "humanscore", "zscr", "zscore", "z", "da", "mqm", "adequacy", "rawscr");

    private static final int MOST_TITLE_ROWS = 5;

    /** WMT's ranking has no header: raw score, z-score, two counts, and the system with and without its number. */
    private static final ScoreColumns WMT_RANKING = new ScoreColumns(5, ABSENT, 1, 0, false);

    /** Finds the columns by a header, or else by their number. A {@code wanted} name chooses the score's. */
    static ScoreColumns of(String file, List<TableFile.Row> rows, String wanted) throws InputException {
        for (int index = 0; index < Math.min(rows.size(), MOST_TITLE_ROWS + 1); index++) {
            TableFile.Row header = rows.get(index);
            if (find(header, SYSTEM) != ABSENT
                    && header.cells().size() > 1
                    && header.cells().stream().noneMatch(ScoreColumns::isNumber)) {
                Optional<ScoreColumns> named = named(header, index + 1, wanted);
                if (named.isPresent()) {
                    return named.get();
                }
                if (index + 1 < rows.size()
                        && rows.get(index + 1).cells().stream().anyMatch(ScoreColumns::isNumber)) {
                    throw new InputException(
                            file,
                            header.line(),
                            "It is not clear which column has the scores: " + Wording.list(header.cells()) + ".",
                            "Choose one of them (--human-column), or call it \"score\".");
                }
            }
        }
        return byPosition(file, rows, wanted);
    }

    /** A number with a decimal point or comma; empty for anything else. */
    static OptionalDouble number(String cell) {
        try {
            double value = new BigDecimal(Normalizer.normalize(cell, Normalizer.Form.NFKC)
                            .replace(',', '.')
                            .replace('\u2212', '-'))
                    .doubleValue();
            return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        } catch (NumberFormatException notANumber) {
            return OptionalDouble.empty();
        }
    }

    /** The first of these names that a cell has, or ABSENT. */
    static int find(TableFile.Row header, List<String> names) {
        List<String> keys = header.cells().stream().map(ScoreColumns::key).toList();
        return names.stream()
                .mapToInt(keys::indexOf)
                .filter(column -> column != ABSENT)
                .findFirst()
                .orElse(ABSENT);
    }

    private static Optional<ScoreColumns> named(TableFile.Row header, int firstRow, String wanted) {
        int system = find(header, SYSTEM);
        int line = find(header, LINE);
        int score = find(header, wanted.isEmpty() ? SCORE : List.of(key(wanted)));
        int[] others = IntStream.range(0, header.cells().size())
                .filter(column -> column != system
                        && column != line
                        && !header.cell(column).isEmpty())
                .toArray();
        if (score == ABSENT && wanted.isEmpty() && others.length == 1) {
            score = others[0];
        }
        boolean wmt = find(header, List.of("zscr", "rawscr")) != ABSENT;
        return score == ABSENT ? Optional.empty() : Optional.of(new ScoreColumns(system, line, score, firstRow, wmt));
    }

    private static ScoreColumns byPosition(String file, List<TableFile.Row> rows, String wanted) throws InputException {
        int firstRow =
                rows.size() > 1 && rows.get(0).cells().stream().skip(1).noneMatch(ScoreColumns::isNumber) ? 1 : 0;
        TableFile.Row row = rows.get(firstRow);
        int width = row.cells().size();
        while (width > 0 && row.cell(width - 1).isEmpty()) {
            width--;
        }
        // Under a header such as "engine fluency adequacy", the middle column would pass for line numbers.
        boolean hasLines = width == 3 && (firstRow == 0 || find(rows.get(0), LINE) == 1);
        if (wanted.isEmpty() && (width == 2 || hasLines)) {
            return new ScoreColumns(0, width == 2 ? ABSENT : 1, width - 1, firstRow, false);
        }
        if (wanted.isEmpty()
                && width == 6
                && isNumber(row.cell(0))
                && row.cell(4).startsWith(row.cell(5) + ".")) {
            return WMT_RANKING;
        }
        throw new InputException(
                file,
                rows.get(0).line(),
                "No header names the columns of this table.",
                "Give it the header \"system score\" or \"system line score\".");
    }

    private static boolean isNumber(String cell) {
        return number(cell).isPresent();
    }

    private static String key(String cell) {
        return cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
