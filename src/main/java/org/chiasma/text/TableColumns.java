package org.chiasma.text;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.text.TableRows.Row;
import org.chiasma.text.internal.LinkSyntax;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/** What the first rows of a table show: its header, its width, and which columns are the sides and the links. */
final class TableColumns {
    /** The number of a column that the table does not have. */
    static final int NONE = -1;

    /** Numbers, dates and labels such as #0001 or doc-17. */
    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z#_.:-]{0,20}\\d[\\w.,:/%+-]{0,40}");

    private static final int MAX_TITLE_ROWS = 5;

    private final String file;
    private final @Nullable Row header;
    private final List<Row> body;
    private final int width;
    private final int links;
    private final List<Integer> textColumns;

    TableColumns(String file, List<Row> sample, CorpusSource choices) {
        this.file = file;
        int first = 0;
        while (first < Math.min(MAX_TITLE_ROWS, sample.size() - 1)
                && sample.get(first).filledCells() < 2) {
            first++;
        }
        boolean hasHeader = switch (choices.header()) {
            case YES -> true;
            case NO -> false;
            case AUTO -> isHeader(sample.get(first), sample.subList(first + 1, sample.size()), choices);
        };
        this.header = hasHeader ? sample.get(first) : null;
        this.body = hasHeader ? sample.subList(first + 1, sample.size()) : sample;
        this.width = header != null ? header.cells().size() : usualWidth(body);
        this.links = IntStream.iterate(width - 1, column -> width > 2 && column >= 0, column -> column - 1)
                .filter(column -> all(body, column, LinkSyntax::isLinks))
                .findFirst()
                .orElse(NONE);
        this.textColumns = IntStream.range(0, width)
                .filter(column -> column != links && !all(body, column, TableColumns::isIdentifier))
                .filter(column ->
                        body.stream().anyMatch(row -> !row.cell(column).isBlank()))
                .boxed()
                .toList();
    }

    @Nullable
    Row header() {
        return header;
    }

    /** The rows of the sample that are data. */
    List<Row> body() {
        return body;
    }

    int width() {
        return width;
    }

    int links() {
        return links;
    }

    boolean isText(int column) {
        return textColumns.contains(column);
    }

    int textColumnCount() {
        return textColumns.size();
    }

    /** What each column is chosen by: its name if it has one of its own, else its number. */
    List<String> fields() {
        List<String> names = IntStream.range(0, width).mapToObj(this::name).toList();
        Map<String, Long> uses = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        return IntStream.range(0, width)
                .mapToObj(column -> names.get(column).isEmpty() || uses.getOrDefault(names.get(column), 0L) > 1
                        ? String.valueOf(column + 1)
                        : names.get(column))
                .toList();
    }

    /** The column that {@code field} names, or {@link #NONE} if it is empty. */
    int chosen(String field, String option) throws InputException {
        String wanted = field.strip();
        if (wanted.isEmpty()) {
            return NONE;
        }
        return IntStream.concat(
                        IntStream.range(0, width).filter(column -> name(column).equals(wanted)),
                        IntStream.range(0, width)
                                .filter(column -> name(column).equalsIgnoreCase(wanted)
                                        || wanted.equals(String.valueOf(column + 1))))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file,
                        0,
                        "There is no column " + Wording.quote(field) + "; the columns are " + Wording.list(fields())
                                + ".",
                        "Choose one by name or number (" + option + ")."));
    }

    /** The likeliest column for a side: one named for it, else one named for a language, else the first with text. */
    int likeliest(Predicate<String> namesThisSide, Predicate<String> namesOtherSide, int taken) throws InputException {
        List<Integer> free = textColumns.stream()
                .filter(column -> !namesOtherSide.test(name(column)))
                .toList();
        return Stream.of(
                        IntStream.range(0, width).boxed().filter(column -> namesThisSide.test(name(column))),
                        free.stream().filter(column -> ColumnNames.isName(name(column))),
                        free.stream().filter(column -> textColumns.size() > 1),
                        IntStream.range(0, width).boxed())
                .flatMap(columns -> columns)
                .filter(column -> column != taken)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file,
                        0,
                        "The table has only one column.",
                        "Separate source and target by tabs, commas or semicolons, or give two files."));
    }

    private String name(int column) {
        return header == null ? "" : header.cell(column).strip();
    }

    private static boolean isHeader(Row first, List<Row> rest, CorpusSource choices) {
        boolean chosenByName = Stream.of(choices.sourceField(), choices.targetField())
                .anyMatch(field -> !field.strip().matches("\\d*"));
        return chosenByName
                || IntStream.range(0, first.cells().size()).anyMatch(column -> headsOtherData(first, rest, column))
                || first.cells().stream().filter(ColumnNames::isName).distinct().count() >= 2;
    }

    /** Whether a word, such as "id" or "links", stands above a column of numbers or links. */
    private static boolean headsOtherData(Row first, List<Row> rest, int column) {
        Predicate<String> data = cell -> isIdentifier(cell) || LinkSyntax.isLinks(cell);
        String cell = first.cell(column);
        return first.cells().size() > 2 && !cell.isBlank() && !data.test(cell) && all(rest, column, data);
    }

    private static boolean isIdentifier(String cell) {
        return IDENTIFIER.matcher(cell.strip()).matches();
    }

    /** Whether the column has filled cells, all of one kind. */
    private static boolean all(List<Row> rows, int column, Predicate<String> kind) {
        return rows.stream().anyMatch(row -> !row.cell(column).isBlank())
                && rows.stream().map(row -> row.cell(column)).allMatch(cell -> cell.isBlank() || kind.test(cell));
    }

    /** The commonest number of cells, or one more if some rows go on with links. */
    private static int usualWidth(List<Row> rows) {
        Map<Integer, Integer> rowsOfWidth = new TreeMap<>();
        rows.stream()
                .filter(row -> row.cells().size() > 1)
                .forEach(row -> rowsOfWidth.merge(row.cells().size(), 1, Integer::sum));
        int usual = rowsOfWidth.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1);
        return all(rows, usual, LinkSyntax::isLinks) ? usual + 1 : usual;
    }
}
