package org.chiasma.figure.internal.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.Bins;
import org.chiasma.figure.chart.Histogram;
import org.chiasma.figure.chart.ScatterChart;
import org.chiasma.figure.internal.metrics.Standings.Result;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.internal.report.Grid.Column;
import org.chiasma.figure.internal.report.Grid.Entry;
import org.chiasma.figure.internal.report.Numbers;
import org.chiasma.figure.table.Table;
import org.chiasma.metrics.ApproximateRandomization;
import org.chiasma.metrics.Difference;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.Resampling;
import org.chiasma.task.Progress;

/** Two systems against each other, or the spread of one system's scores. */
final class HeadToHeadCards {
    /** Scores that differ by less are the same but for rounding. */
    private static final double TIE = 1e-9;

    private HeadToHeadCards() {}

    static List<Card> of(TranslationStudy study, Progress progress) {
        Standings main = study.standings(progress.part(0, 0.2));
        Card spread = StandingsCards.distribution(main, study.compared());
        if (study.compared().size() == 1) {
            return List.of(spread.widened(), new BucketCards(study).lengthDifferences(progress.part(0.2, 1)));
        }
        Result first = main.named(study.first());
        Result second = main.named(study.compared().get(1));
        String metric = main.measure().title();
        return List.of(
                tests(study, progress.part(0.2, 1)),
                spread,
                differences(main, first, second),
                new SentenceScatter(main.pairs(), second.sentence(), first.sentence())
                        .card(
                                "sentence-scores",
                                metric + " of each sentence",
                                "Above the line, " + first.name() + " has the higher score.",
                                SentenceScatter.axes(second.name(), first.name(), ScatterChart.Guide.DIAGONAL),
                                study.compared()),
                new BucketCards(study).lengthDifferences(progress.part(1, 1)));
    }

    private static Card tests(TranslationStudy study, Progress progress) {
        String first = study.first();
        String second = study.compared().get(1);
        List<Standings> all = study.allStandings(progress.part(0, 0.5));
        Resampling trials = new Resampling(
                Resampling.RANDOMIZATION.samples(), study.systems().resampling().seed());
        List<List<Entry>> rows = new ArrayList<>();
        for (Metric metric : study.tabled()) {
            Progress part =
                    progress.part(0.5, 1).part(rows.size() / (double) all.size(), (rows.size() + 1.0) / all.size());
            double p = ApproximateRandomization.p(
                    study.systems().scores(metric, first, part).statistics(),
                    study.systems().scores(metric, second, part).statistics(),
                    metric::score,
                    trials,
                    part);
            Standings standings = all.get(rows.size());
            rows.add(row(standings, standings.named(first), standings.named(second), p));
        }
        List<Column> columns = List.of(
                Column.text("Metric"),
                Column.number(first),
                Column.number(second),
                new Column("Difference", true, List.of("Difference", "Difference low", "Difference high")),
                Column.number("p, bootstrap"),
                Column.number("p, randomisation"),
                Column.number("Wins"),
                Column.number("Ties"),
                Column.number("Losses"));
        return Card.of(
                        "head-to-head",
                        first + " against " + second,
                        "Both tests are paired and two-sided. Wins are the sentences on which " + first + " is better.",
                        new Grid(columns, rows))
                .widened();
    }

    private static List<Entry> row(Standings standings, Result first, Result second, double randomised) {
        Measure measure = standings.measure();
        Difference difference = first.bootstrap().minus(second.bootstrap());
        Supplier<Evidence> lead = () -> standings.leadOf(first, second);
        IntToDoubleFunction gap = index -> standings.lead(first, second, index);
        return List.of(
                Entry.text(measure.title() + (measure.higherIsBetter() ? "" : " ↓"))
                        .opening(lead),
                Entry.number(first.score(), measure.decimals()).opening(() -> standings.worstOf(first)),
                Entry.number(second.score(), measure.decimals()).opening(() -> standings.worstOf(second)),
                new Entry(
                        Numbers.signed(difference.value(), measure.decimals()),
                        "±" + measure.format(difference.interval().halfWidth()),
                        "95% interval: " + standings.describe(difference.interval()),
                        standings.toneOf(difference),
                        DoubleStream.of(
                                        difference.value(),
                                        difference.interval().low(),
                                        difference.interval().high())
                                .mapToObj(value -> Table.Cell.number(value, measure.decimals()))
                                .toList(),
                        lead),
                Entry.number(difference.p(), 3).opening(lead),
                Entry.number(randomised, 4).opening(lead),
                count(standings, first, second, "wins", index -> gap.applyAsDouble(index) > TIE),
                count(standings, first, second, "ties", index -> Math.abs(gap.applyAsDouble(index)) <= TIE),
                count(standings, second, first, "wins", index -> gap.applyAsDouble(index) < -TIE));
    }

    private static Entry count(Standings standings, Result one, Result other, String which, IntPredicate accepted) {
        int count = (int)
                IntStream.range(0, standings.pairs().size()).filter(accepted).count();
        Entry entry = Entry.number(count, 0);
        return count == 0 ? entry : entry.opening(() -> standings.leadOf(one, other, which, accepted));
    }

    private static Card differences(Standings standings, Result first, Result second) {
        double[] gaps = IntStream.range(0, standings.pairs().size())
                .mapToDouble(index -> first.sentence().applyAsDouble(index)
                        - second.sentence().applyAsDouble(index))
                .map(gap -> Math.abs(gap) <= TIE ? Double.NaN : gap)
                .toArray();
        double reach = Arrays.stream(gaps)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(standings.measure().top());
        Bins bins = Bins.covering(DoubleStream.of(-reach, reach), 24);
        String metric = standings.measure().title();
        return Card.of(
                "differences",
                "Differences in " + metric,
                first.name() + " minus " + second.name() + ", for each sentence. Ties are left out.",
                new Histogram("difference", "sentences", bins, List.of(new Histogram.Series("", Role.STRAIGHT, gaps))),
                datum -> standings.leadOf(
                        first,
                        second,
                        "difference " + bins.name(datum.item()),
                        index -> bins.of(gaps[index]) == datum.item()));
    }
}
