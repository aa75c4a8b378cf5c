package org.chiasma.figure.internal.metrics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.BarChart;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.internal.report.Grid.Column;
import org.chiasma.figure.internal.report.Grid.Entry;
import org.chiasma.figure.table.Table;
import org.chiasma.task.Progress;
import org.chiasma.text.internal.Wording;

/** The finished systems of an experiment in their own order, each with a paired test against its baseline. */
public record Trials(ScoredSystems systems, List<Row> rows) {
    /**
     * One system.
     *
     * @param system its name among the scored systems
     * @param caveat shown after the label; usually empty
     * @param baseline the label of the row that it is tested against
     */
    public record Row(String system, String label, String caveat, Optional<String> baseline, long rules) {
        String title() {
            return label + caveat;
        }
    }

    public Trials {
        rows = List.copyOf(rows);
    }

    /** BLEU and RIBES with their intervals and paired tests, and the size of each system's tables. */
    public Grid table(Progress progress) {
        List<Standings> all = standings(progress);
        List<Column> columns = new ArrayList<>(List.of(Column.text("System"), Column.text("Against")));
        for (Standings each : all) {
            String title = each.measure().title();
            columns.add(new Column(title, true, List.of(title, title + " low", title + " high")));
            columns.add(new Column("Difference", true, List.of(title + " difference", title + " p")));
        }
        columns.add(Column.number("Rules"));
        return new Grid(columns, rows.stream().map(row -> entries(row, all)).toList());
    }

    /** The table, and a chart for each metric. */
    public List<Card> cards(Progress progress) {
        Card table = Card.of(
                "trials",
                "Scores on " + Wording.count(systems.bed().pairs().size(), "test sentence"),
                "± is half of the 95% bootstrap interval. A difference is bold and coloured where p < 0.05 by the paired"
                        + " bootstrap, which allows for the choice of sentences but not for the chance in tuning.",
                table(progress));
        return Stream.concat(
                        Stream.of(table.widened()),
                        standings(progress.part(1, 1)).stream().map(this::chart))
                .toList();
    }

    private List<Standings> standings(Progress progress) {
        return List.of(
                systems.standings(systems.options().bleu(), progress.part(0, 0.5)),
                systems.standings(systems.options().ribes(), progress.part(0.5, 1)));
    }

    private List<Entry> entries(Row row, List<Standings> all) {
        Optional<Row> baseline = rows.stream()
                .filter(other -> row.baseline().equals(Optional.of(other.label())))
                .findFirst();
        Standings main = all.get(0);
        List<Entry> entries = new ArrayList<>();
        entries.add(Entry.text(row.title()).opening(() -> main.worstOf(main.named(row.system()))));
        entries.add(Entry.text(baseline.map(Row::title).orElse("")).in(Grid.Tone.MUTED));
        for (Standings each : all) {
            Standings.Result own = each.named(row.system());
            Entry score = each.entry(own);
            entries.add(new Entry(
                    score.text(),
                    score.detail(),
                    "95% interval: " + each.describe(own.bootstrap().interval()),
                    Grid.Tone.PLAIN,
                    score.fields().subList(0, 3),
                    score.evidence()));
            entries.add(baseline.map(other -> StandingsCards.test(each, own, each.named(other.system()), false))
                    .orElseGet(Trials::untested));
        }
        entries.add(new Entry(
                String.format(Locale.ROOT, "%,d", row.rules()),
                "",
                "",
                Grid.Tone.MUTED,
                List.of(Table.Cell.number((double) row.rules(), 0)),
                null));
        return entries;
    }

    private static Entry untested() {
        return new Entry("", "", "", Grid.Tone.MUTED, Collections.nCopies(2, Table.Cell.number(Double.NaN, 0)), null);
    }

    private Card chart(Standings standings) {
        List<Standings.Result> results =
                rows.stream().map(row -> standings.named(row.system())).toList();
        Measure measure = standings.measure();
        List<BarChart.Bar> bars = results.stream()
                .map(result -> StandingsCards.bar(result.bootstrap(), ""))
                .toList();
        return Card.of(
                "trials-" + measure.title().toLowerCase(Locale.ROOT),
                measure.title() + " with 95% intervals",
                "Intervals may overlap although a paired test tells two systems apart.",
                new BarChart(
                        "",
                        measure.title(),
                        rows.stream().map(Row::title).toList(),
                        List.of(new BarChart.Series("", Role.LAYER_2, bars)),
                        BarChart.Form.DOTS,
                        measure.decimals()),
                datum -> standings.worstOf(results.get(datum.item())));
    }
}
