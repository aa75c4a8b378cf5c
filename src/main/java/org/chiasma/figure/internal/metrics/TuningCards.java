package org.chiasma.figure.internal.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.Chart;
import org.chiasma.figure.chart.LineChart;
import org.chiasma.figure.chart.ScatterChart;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.internal.report.Grid.Column;
import org.chiasma.figure.internal.report.Grid.Entry;
import org.chiasma.translate.tuning.TuningResult;

/** A tuning run as its curve, its frontier and a table of its rounds. Rounds are shown counting from 1. */
public record TuningCards(TuningResult tuning) {
    private static final Evidence NO_SENTENCES = new Evidence("", List.of(), Set.of());

    /** The first measure on the dev set, round by round. */
    public Chart curve() {
        List<LineChart.Point> points = IntStream.range(0, tuning.rounds().size())
                .mapToObj(round ->
                        new LineChart.Point(round + 1, score(round, 0), round == tuning.best() ? "chosen" : ""))
                .toList();
        return new LineChart(
                "round", axis(0), List.of(new LineChart.Series(tuning.method().title(), points)), true);
    }

    /** The rounds by their first two measures, with those on the Pareto frontier marked; none with one measure. */
    public Optional<Chart> frontier() {
        if (tuning.measures().size() < 2) {
            return Optional.empty();
        }
        List<Integer> frontier = tuning.frontier();
        List<Integer> dominated = IntStream.range(0, tuning.rounds().size())
                .boxed()
                .filter(round -> !frontier.contains(round))
                .toList();
        List<ScatterChart.Series> series = Stream.of(
                        series("Pareto frontier", Role.LAYER_1, frontier), series("Dominated", Role.MUTED, dominated))
                .filter(each -> !each.points().isEmpty())
                .toList();
        return Optional.of(new ScatterChart(axis(0), axis(1), series, ScatterChart.Guide.NONE));
    }

    public Grid rounds() {
        List<Column> columns = new ArrayList<>(List.of(Column.number("Round")));
        IntStream.range(0, tuning.measures().size()).forEach(measure -> columns.add(Column.number(axis(measure))));
        columns.addAll(List.of(Column.number("Candidates"), Column.text("Note")));
        return new Grid(
                columns,
                IntStream.range(0, tuning.rounds().size()).mapToObj(this::row).toList());
    }

    public List<Card> cards() {
        List<Card> cards = new ArrayList<>();
        cards.add(Card.of(
                "tuning-curve",
                "Tuning by " + tuning.method().title(),
                "Each round translates the dev set anew. The first has the start weights.",
                curve(),
                datum -> NO_SENTENCES));
        frontier()
                .ifPresent(chart -> cards.add(Card.of(
                        "tuning-frontier",
                        tuning.measures().get(0).title() + " against "
                                + tuning.measures().get(1).title(),
                        "Each point is a round. One on the frontier cannot be bettered on either metric without a loss on the other.",
                        chart,
                        datum -> NO_SENTENCES)));
        cards.add(Card.of(
                        "tuning-rounds",
                        "Rounds",
                        "Candidates are the different translations that tuning has seen so far.",
                        rounds())
                .widened());
        return cards;
    }

    private List<Entry> row(int round) {
        List<Entry> entries = new ArrayList<>(List.of(Entry.number(round + 1, 0)));
        for (int measure = 0; measure < tuning.measures().size(); measure++) {
            entries.add(Entry.number(
                    score(round, measure),
                    tuning.measures().get(measure).scale().decimals()));
        }
        entries.add(Entry.number(tuning.rounds().get(round).candidates(), 0));
        entries.add(Entry.text(note(round)));
        return round == tuning.best()
                ? entries.stream().map(entry -> entry.in(Grid.Tone.BEST)).toList()
                : entries;
    }

    private String note(int round) {
        return round == tuning.best() ? "chosen" : tuning.frontier().contains(round) ? "on the frontier" : "";
    }

    private ScatterChart.Series series(String name, Role role, List<Integer> rounds) {
        return new ScatterChart.Series(
                name, role, rounds.stream().map(this::point).toList());
    }

    private ScatterChart.Point point(int round) {
        return new ScatterChart.Point(
                score(round, 0), score(round, 1), (round + 1) + (round == tuning.best() ? ", chosen" : ""), "");
    }

    private double score(int round, int measure) {
        return tuning.rounds().get(round).scores().get(measure);
    }

    private String axis(int measure) {
        return "Dev " + tuning.measures().get(measure).title();
    }
}
