package org.chiasma.figure.internal.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.BarChart;
import org.chiasma.figure.chart.Bins;
import org.chiasma.figure.chart.Histogram;
import org.chiasma.figure.internal.metrics.Standings.Result;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.internal.report.Grid.Column;
import org.chiasma.figure.internal.report.Grid.Entry;
import org.chiasma.figure.internal.report.Numbers;
import org.chiasma.figure.table.Table;
import org.chiasma.metrics.Bootstrap;
import org.chiasma.metrics.Difference;
import org.chiasma.text.internal.Wording;

/** The cards that alignments and translations have in common. */
final class StandingsCards {
    /** More names than this do not fit above the columns of the paired tests, which are then numbered. */
    private static final int NAMED_COLUMNS = 5;

    private StandingsCards() {}

    /** Every measure for every subject, ordered by {@code main}; {@code subject} heads the names. */
    static Card table(String subject, List<Standings> all, Standings main) {
        List<Column> columns = new ArrayList<>(List.of(Column.text(subject)));
        for (Standings each : all) {
            String title = each.measure().title();
            columns.add(new Column(
                    title + (each.measure().higherIsBetter() ? "" : " ↓"),
                    true,
                    List.of(title, title + " low", title + " high", title + " p against the best")));
        }
        List<List<Entry>> rows = main.ranked().stream()
                .map(result -> Stream.concat(
                                Stream.of(Entry.text(result.name()).opening(() -> main.worstOf(result))),
                                all.stream().map(each -> each.entry(each.named(result.name()))))
                        .toList())
                .toList();
        String bold = main.results().size() > 1
                ? " Bold: the best, and all that it does not beat significantly (paired bootstrap, p < 0.05)."
                : "";
        return Card.of(
                        "scores",
                        "Scores on " + Wording.count(main.pairs().size(), "sentence"),
                        "± is half of the 95% bootstrap interval." + bold,
                        new Grid(columns, rows))
                .widened();
    }

    static Card intervals(Standings standings) {
        List<Result> ranked = standings.ranked();
        Measure measure = standings.measure();
        BarChart chart = new BarChart(
                "",
                measure.title(),
                ranked.stream().map(Result::name).toList(),
                List.of(new BarChart.Series(
                        "",
                        Role.LAYER_2,
                        ranked.stream()
                                .map(result -> bar(result.bootstrap(), ""))
                                .toList())),
                BarChart.Form.DOTS,
                measure.decimals());
        return Card.of(
                "intervals",
                measure.title() + " with 95% intervals",
                "The best is on top. Intervals may overlap although a paired test tells two apart.",
                chart,
                datum -> standings.worstOf(ranked.get(datum.item())));
    }

    static BarChart.Bar bar(Bootstrap bootstrap, String note) {
        return new BarChart.Bar(
                bootstrap.score(),
                bootstrap.interval().low(),
                bootstrap.interval().high(),
                note);
    }

    static Card pairedTests(String subject, Standings standings) {
        List<Result> ranked = standings.ranked();
        boolean numbered = ranked.size() > NAMED_COLUMNS;
        List<Column> columns = new ArrayList<>(List.of(Column.text(subject)));
        List<List<Entry>> rows = new ArrayList<>();
        for (Result result : ranked) {
            String number = Integer.toString(rows.size() + 1);
            columns.add(new Column(
                    numbered ? number : result.name(),
                    true,
                    List.of("minus " + result.name(), "p against " + result.name())));
            Entry name = new Entry(
                    (numbered ? number + "  " : "") + result.name(),
                    "",
                    "",
                    Grid.Tone.PLAIN,
                    List.of(Table.Cell.text(result.name())),
                    () -> standings.worstOf(result));
            rows.add(Stream.concat(
                            Stream.of(name), ranked.stream().map(other -> test(standings, result, other, numbered)))
                    .toList());
        }
        return Card.of(
                        "paired-tests",
                        "Paired tests of " + standings.measure().title(),
                        "The row's score minus the column's. Bold and coloured where p < 0.05 by the paired bootstrap,"
                                + " not corrected for the number of tests.",
                        new Grid(columns, rows))
                .widened();
    }

    /** How the sentences' scores are spread, for each of the subjects in its colour. */
    static Card distribution(Standings standings, List<String> names) {
        Measure measure = standings.measure();
        List<Result> results = names.stream().map(standings::named).toList();
        boolean beyond = results.stream()
                .flatMapToDouble(result -> Arrays.stream(standings.sentences(result)))
                .anyMatch(score -> score > measure.top() + 1e-9);
        Histogram chart = new Histogram(
                measure.title() + " of a sentence",
                "sentences",
                new Bins(0, measure.top(), names.size() > 2 ? 10 : 20),
                IntStream.range(0, names.size())
                        .mapToObj(slot -> new Histogram.Series(
                                names.get(slot), Role.layer(slot), standings.sentences(results.get(slot))))
                        .toList());
        return Card.of(
                "distribution",
                "Sentences by " + measure.title(),
                "Each sentence is scored by itself." + (beyond ? " The last bar also counts all higher scores." : ""),
                chart,
                datum -> {
                    Result result = results.get(datum.series());
                    return standings.worstOf(
                            result,
                            measure.title() + " " + chart.bins().name(datum.item()),
                            index -> chart.bins().of(result.sentence().applyAsDouble(index)) == datum.item());
                });
    }

    static Entry test(Standings standings, Result row, Result column, boolean brief) {
        if (row.equals(column)) {
            Table.Cell none = Table.Cell.number(Double.NaN, 0);
            return new Entry("·", "", "", Grid.Tone.MUTED, List.of(none, none), null);
        }
        Measure measure = standings.measure();
        Difference difference = row.bootstrap().minus(column.bootstrap());
        String value = Numbers.signed(difference.value(), brief ? measure.fewDecimals() : measure.decimals());
        return new Entry(
                brief && measure.top() == 1 ? value.replace("0.", ".") : value,
                brief ? "" : "p = " + Numbers.fixed(difference.p(), 3),
                row.name() + " minus " + column.name() + "\n" + standings.describe(difference),
                standings.toneOf(difference),
                List.of(
                        Table.Cell.number(difference.value(), measure.decimals()),
                        Table.Cell.number(difference.p(), 3)),
                () -> standings.leadOf(row, column));
    }
}
