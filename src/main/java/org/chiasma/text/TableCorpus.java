package org.chiasma.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chiasma.text.TableRows.Row;
import org.chiasma.text.internal.Tally;
import org.chiasma.text.internal.Wording;

/** TSV or CSV with a pair a row. */
final class TableCorpus {
    private static final int MAX_COLUMNS = 1_000;

    private final LineReader file;
    private final PairCollector pairs;
    private final TableColumns columns;
    private final int source;
    private final int target;

    /** Empty rows are held back, since those at the end of a sheet are not pairs. */
    private Tally emptyRows = new Tally();

    private TableCorpus(LineReader file, List<Row> sample, CorpusSource choices, PairCollector pairs)
            throws InputException {
        this.file = file;
        this.pairs = pairs;
        this.columns = new TableColumns(file.name(), sample, choices);
        int chosenSource = columns.chosen(choices.sourceField(), "--source-field");
        int chosenTarget = columns.chosen(choices.targetField(), "--target-field");
        this.source = chosenSource != TableColumns.NONE
                ? chosenSource
                : columns.likeliest(ColumnNames::isSource, ColumnNames::isTarget, chosenTarget);
        this.target = chosenTarget != TableColumns.NONE
                ? chosenTarget
                : columns.likeliest(ColumnNames::isTarget, ColumnNames::isSource, source);
        if (source == target) {
            throw new InputException(
                    file.name(), 0, "Source and target are the same column.", "Choose another (--target-field).");
        }
    }

    static Layout read(LineReader file, CorpusSource choices, PairCollector pairs) throws InputException {
        TableRows rows = new TableRows(file);
        List<Row> sample = sample(rows, file);
        TableCorpus table = new TableCorpus(file, sample, choices, pairs);
        table.reportGuesses(choices, sample.get(0));
        Iterator<Row> sampled = table.columns.body().iterator();
        while (pairs.wantsMore()) {
            Row row = sampled.hasNext() ? sampled.next() : rows.next();
            if (row == null) {
                break;
            }
            table.add(row);
        }
        return table.layout(rows.description());
    }

    private static List<Row> sample(TableRows rows, LineReader file) throws InputException {
        List<Row> sample = new ArrayList<>();
        int characters = 0;
        while (sample.size() < CorpusReader.SAMPLE_LINES && characters < CorpusReader.SAMPLE_CHARACTERS) {
            Row row = rows.next();
            if (row == null) {
                break;
            }
            if (row.cells().size() > MAX_COLUMNS) {
                throw file.error(
                        "This row has more than the limit of " + Wording.count(MAX_COLUMNS, "column") + ".",
                        "Put each pair in a row of its own.");
            }
            sample.add(row);
            characters += row.cells().stream().mapToInt(String::length).sum();
        }
        if (sample.stream().allMatch(row -> row.filledCells() == 0)) {
            throw new InputException(file.name(), 0, "The table has no data.", "Choose a file with sentences.");
        }
        return sample;
    }

    private void add(Row row) throws InputException {
        if (row.filledCells() == 0) {
            emptyRows.add(row.line());
            pairs.checkCancelled();
            return;
        }
        if (row.cells().stream().skip(columns.width()).anyMatch(cell -> !cell.isBlank())) {
            throw new InputException(
                    file.name(),
                    row.line(),
                    "This row has " + row.cells().size() + " cells, but the table has "
                            + Wording.count(columns.width(), "column") + ".",
                    "If a sentence holds the delimiter, put its cell in quotation marks.");
        }
        for (int held = 0; held < emptyRows.count() && pairs.wantsMore(); held++) {
            pairs.add("", "", emptyRows.firstLine() + held);
        }
        emptyRows = new Tally();
        if (pairs.wantsMore()) {
            pairs.add(row.cell(source), row.cell(target), row.line());
            if (hasLinkColumn() && columns.links() < row.cells().size()) {
                pairs.addLinks(row.cell(columns.links()));
            }
        }
    }

    private boolean hasLinkColumn() {
        return columns.links() != TableColumns.NONE && columns.links() != source && columns.links() != target;
    }

    private void reportGuesses(CorpusSource choices, Row first) {
        Row header = columns.header();
        if (header != null && (choices.header() == CorpusSource.Header.AUTO || header.line() > first.line())) {
            String cause = "This row was read as the header"
                    + (header.line() > first.line() ? ", and the rows above it were left out." : ".");
            pairs.report(Diagnostic.note(file.name(), header.line(), cause, "If it is a pair, say so (--header no)."));
        }
        if (header == null && choices.header() == CorpusSource.Header.AUTO && beginsWithLabels()) {
            pairs.report(Diagnostic.warning(
                    file.name(),
                    first.line(),
                    "The first row was read as a pair, but it is much shorter than the others.",
                    "If it is a header, say so (--header yes)."));
        }
        boolean guessed =
                choices.sourceField().isBlank() || choices.targetField().isBlank();
        if (guessed && columns.isText(source) != columns.isText(target)) {
            pairs.report(Diagnostic.warning(
                    file.name(),
                    0,
                    "Column " + columns.fields().get(columns.isText(source) ? target : source)
                            + " was read as a side of the corpus, but does not seem to hold sentences.",
                    "Choose the columns (--source-field, --target-field)."));
        } else if (guessed && columns.textColumnCount() > 2) {
            pairs.report(Diagnostic.note(
                    file.name(),
                    0,
                    "The table has " + columns.textColumnCount() + " columns of text; " + sides() + " were read.",
                    "For others, choose the columns (--source-field, --target-field)."));
        }
    }

    /** Whether the first row, and no other, is one short word on each side. */
    private boolean beginsWithLabels() {
        Predicate<Row> labels = row -> Stream.of(row.cell(source), row.cell(target))
                .allMatch(cell -> cell.strip().matches("[\\p{L}\\d_-]{1,20}"));
        List<Row> rows = columns.body();
        return rows.size() > 1
                && labels.test(rows.get(0))
                && rows.stream().skip(1).noneMatch(labels);
    }

    private String sides() {
        List<String> fields = columns.fields();
        return "columns " + fields.get(source) + " and " + fields.get(target);
    }

    private Layout layout(String cells) {
        String description = "Table, " + cells
                + (columns.header() == null ? "" : ", header row")
                + (source == 0 && target == 1 && columns.textColumnCount() <= 2 ? "" : ", " + sides())
                + (hasLinkColumn() ? ", links" : "");
        return new Layout(CorpusFormat.TABLE, description, columns.fields());
    }
}
