package org.chiasma.figure.internal.metrics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.ScatterChart;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Grid;
import org.chiasma.figure.internal.report.Grid.Column;
import org.chiasma.figure.internal.report.Grid.Entry;
import org.chiasma.figure.internal.report.Numbers;
import org.chiasma.figure.table.Table;
import org.chiasma.metrics.Correlation;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.Metrics;
import org.chiasma.metrics.Scores;
import org.chiasma.metrics.human.HumanScores;
import org.chiasma.task.Progress;
import org.chiasma.text.internal.Wording;

/** The metrics against people's judgements. */
final class HumanCards {
    private static final int MOST_DISPUTED = 500;

    private record Judgement(String system, int index, double human, double automatic) {}

    private final TranslationStudy study;
    private final TestBed bed;
    private final HumanScores human;

    private HumanCards(TranslationStudy study) {
        this.study = study;
        this.bed = study.systems().bed();
        this.human = bed.human();
    }

    static List<Card> of(TranslationStudy study, Progress progress) {
        HumanCards cards = new HumanCards(study);
        Card table = cards.correlations(progress.part(0, 0.95));
        Standings main = study.standings(progress.part(0.95, 1));
        Map<Integer, Double> judged = cards.human.judged(study.first());
        Card systems = cards.systems(main, study.systems().scores(study.metric(), progress));
        return judged.isEmpty()
                ? List.of(systems.widened(), table)
                : List.of(systems, cards.sentences(main, judged), table);
    }

    private Card systems(Standings standings, Map<String, Scores> scores) {
        List<Standings.Result> judged = standings.results().stream()
                .filter(result -> human.system(result.name()).isPresent())
                .toList();
        List<ScatterChart.Point> points = judged.stream()
                .map(result -> new ScatterChart.Point(
                        result.score(), human.system(result.name()).orElseThrow(), result.name(), ""))
                .toList();
        String metric = standings.measure().title();
        return Card.of(
                "human-systems",
                "Systems: people against " + metric,
                spelled(human.systemCorrelation(scores), "system"),
                new ScatterChart(
                        metric,
                        "human score",
                        List.of(new ScatterChart.Series("", Role.LAYER_2, points)),
                        ScatterChart.Guide.TREND),
                datum -> {
                    Standings.Result result = judged.get(datum.item());
                    Map<Integer, Double> own = human.judged(result.name());
                    return own.isEmpty()
                            ? standings.worstOf(result)
                            : Evidence.ranked(
                                    result.name() + ": the lowest human score first",
                                    List.of(result.name()),
                                    bed.pairs(),
                                    index -> -own.getOrDefault(index, Double.NaN));
                });
    }

    private Card sentences(Standings standings, Map<Integer, Double> judged) {
        String metric = standings.measure().title();
        IntToDoubleFunction score = standings.named(study.first()).sentence();
        Correlation correlation = Correlation.of(
                judged.keySet().stream().mapToDouble(score::applyAsDouble).toArray(),
                judged.values().stream().mapToDouble(Double::doubleValue).toArray());
        return new SentenceScatter(bed.pairs(), score, index -> judged.getOrDefault(index, Double.NaN))
                .card(
                        "human-sentences",
                        "Sentences of " + study.first(),
                        spelled(correlation, "sentence"),
                        SentenceScatter.axes(metric, "human score", ScatterChart.Guide.TREND),
                        List.of(study.first()));
    }

    private Card correlations(Progress progress) {
        boolean bySentence =
                bed.systems().stream().anyMatch(name -> !human.judged(name).isEmpty());
        List<Metric> metrics = Metrics.all(study.systems().options());
        List<List<Entry>> rows = new ArrayList<>();
        String counted = "";
        for (Metric metric : metrics) {
            double share = 1.0 / metrics.size();
            Map<String, Scores> scores = study.systems()
                    .scores(metric, progress.part(metric.title(), rows.size() * share, (rows.size() + 1) * share));
            Correlation ofSystems = human.systemCorrelation(scores);
            Correlation ofSentences = human.sentenceCorrelation(scores);
            List<Entry> row = new ArrayList<>(
                    List.of(Entry.text(metric.title() + (metric.scale().higherIsBetter() ? "" : " ↓"))));
            (bySentence ? Stream.of(ofSystems, ofSentences) : Stream.of(ofSystems))
                    .flatMapToDouble(each -> DoubleStream.of(each.pearson(), each.spearman(), each.kendall()))
                    .forEach(coefficient -> row.add(Entry.number(coefficient, 3)));
            Memo<Metric, Evidence> once = new Memo<>();
            Supplier<Evidence> evidence =
                    () -> once.of(metric, () -> bySentence ? disputed(metric, scores) : furthest(metric, scores));
            rows.add(row.stream().map(entry -> entry.opening(evidence)).toList());
            counted = Wording.count(ofSystems.points(), "system")
                    + (bySentence
                            ? ", and " + Wording.count(ofSentences.points(), "judged sentence")
                                    + " of all systems together"
                            : "");
        }
        List<Column> columns = new ArrayList<>(List.of(Column.text("Metric")));
        for (String level : bySentence ? List.of("Systems", "Sentences") : List.of("Systems")) {
            Stream.of("Pearson", "Spearman", "Kendall")
                    .forEach(name -> columns.add(Column.number(level + ": " + name)));
        }
        return Card.of(
                        "correlations",
                        "Correlations with the human scores",
                        "Over " + counted
                                + ". Kendall's is tau-b. An error rate (↓) agrees with people where it is negative."
                                + " Bold: the strongest in its column.",
                        new Grid(columns, withStrongest(rows)))
                .widened();
    }

    private static List<List<Entry>> withStrongest(List<List<Entry>> rows) {
        ToDoubleFunction<Entry> strength = entry ->
                entry.fields().get(0) instanceof Table.Cell.Numeric number ? Math.abs(number.value()) : Double.NaN;
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> {
                            double own = strength.applyAsDouble(row.get(column));
                            boolean best = own > 0
                                    && rows.stream()
                                            .noneMatch(other -> strength.applyAsDouble(other.get(column)) > own);
                            return best ? row.get(column).in(Grid.Tone.BEST) : row.get(column);
                        })
                        .toList())
                .toList();
    }

    /** The judged sentences whose two scores are furthest apart, in standard deviations. */
    private Evidence disputed(Metric metric, Map<String, Scores> scores) {
        List<Judgement> all = new ArrayList<>();
        for (String system : bed.systems()) {
            Scores own = requireNonNull(scores.get(system));
            human.judged(system)
                    .forEach((index, score) -> all.add(
                            new Judgement(system, index, score, metric.scale().gain(own.sentence(index)))));
        }
        return new Evidence(
                "Where " + metric.title() + " and people disagree most",
                byDisagreement(all).stream()
                        .limit(MOST_DISPUTED)
                        .map(each ->
                                new Evidence.Case(bed.pairs().get(each.index()), List.of(each.system()), Focus.NONE))
                        .toList(),
                Set.of());
    }

    /** Without sentence scores: the sentences of the system on which the metric and people disagree most. */
    private Evidence furthest(Metric metric, Map<String, Scores> scores) {
        List<Judgement> all = new ArrayList<>();
        for (String system : bed.systems()) {
            double automatic =
                    metric.scale().gain(requireNonNull(scores.get(system)).corpus());
            human.system(system).ifPresent(score -> all.add(new Judgement(system, 0, score, automatic)));
        }
        String system = byDisagreement(all).get(0).system();
        Scores own = requireNonNull(scores.get(system));
        return Evidence.ranked(
                system + ", on which " + metric.title() + " and people disagree most: the worst first",
                List.of(system),
                bed.pairs(),
                index -> -metric.scale().gain(own.sentence(index)));
    }

    private static List<Judgement> byDisagreement(List<Judgement> all) {
        ToDoubleFunction<Judgement> people = standardised(all, Judgement::human);
        ToDoubleFunction<Judgement> automatic = standardised(all, Judgement::automatic);
        return all.stream()
                .sorted(Comparator.comparingDouble(
                        each -> -Math.abs(people.applyAsDouble(each) - automatic.applyAsDouble(each))))
                .toList();
    }

    private static ToDoubleFunction<Judgement> standardised(List<Judgement> all, ToDoubleFunction<Judgement> value) {
        double mean = all.stream().mapToDouble(value).average().orElse(0);
        double deviation = Math.sqrt(all.stream()
                .mapToDouble(each -> Math.pow(value.applyAsDouble(each) - mean, 2))
                .average()
                .orElse(0));
        return each -> deviation == 0 ? 0 : (value.applyAsDouble(each) - mean) / deviation;
    }

    private static String spelled(Correlation correlation, String point) {
        return "Pearson " + Numbers.fixed(correlation.pearson(), 3) + ", Spearman "
                + Numbers.fixed(correlation.spearman(), 3) + ", Kendall " + Numbers.fixed(correlation.kendall(), 3)
                + " over " + Wording.count(correlation.points(), point) + ".";
    }
}
