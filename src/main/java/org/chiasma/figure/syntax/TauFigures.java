package org.chiasma.figure.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.Bins;
import org.chiasma.figure.chart.Histogram;
import org.chiasma.figure.table.Table;
import org.chiasma.reorder.TauReport;

/** Kendall's tau over a corpus, as a chart and as a table. */
public final class TauFigures {
    private static final Bins BINS = new Bins(-1, 1, 10);

    /** What one method did. */
    public record Entry(String name, TauReport report) {}

    private TauFigures() {}

    /** A tau with two decimals and a true minus sign; a dash for NaN. */
    public static String text(double tau) {
        return Double.isNaN(tau)
                ? "–"
                : String.format(Locale.ROOT, "%.2f", Math.round(100 * tau) / 100.0)
                        .replace('-', '−');
    }

    /** The first series is the original order of the first entry's sentences; then comes a series for each entry. */
    public static Histogram histogram(List<Entry> entries) {
        List<Histogram.Series> series = new ArrayList<>();
        series.add(series("original", Role.STRAIGHT, entries.get(0).report(), TauReport.Sentence::before));
        for (Entry entry : entries) {
            Role role = List.of(Role.LAYER_2, Role.LAYER_1, Role.LAYER_3, Role.LAYER_4)
                    .get((series.size() - 1) % 4);
            series.add(series(entry.name(), role, entry.report(), TauReport.Sentence::after));
        }
        return new Histogram("Kendall's τ against the translation", "sentences", BINS, series);
    }

    /** A row for the original order, and one for each entry. */
    public static Table summary(List<Entry> entries) {
        List<List<Table.Cell>> rows = new ArrayList<>();
        rows.add(row(
                "original", entries.get(0).report(), TauReport.Sentence::before, TauReport.Sentence::crossingsBefore));
        entries.forEach(entry -> rows.add(
                row(entry.name(), entry.report(), TauReport.Sentence::after, TauReport.Sentence::crossingsAfter)));
        return new Table(List.of("Order", "Sentences", "Mean tau", "Tau from 0.8 (%)", "Crossings a sentence"), rows);
    }

    /** A row for each sentence, the worst first. Sentences count from 1. */
    public static Table sentences(TauReport report, IntFunction<List<String>> words) {
        return new Table(
                List.of("Pair", "Tau before", "Tau after", "Crossings before", "Crossings after", "Sentence"),
                report.worstFirst().stream()
                        .map(sentence -> List.of(
                                Table.Cell.number(sentence.index() + 1, 0),
                                Table.Cell.number(sentence.before(), 3),
                                Table.Cell.number(sentence.after(), 3),
                                Table.Cell.number(sentence.crossingsBefore(), 0),
                                Table.Cell.number(sentence.crossingsAfter(), 0),
                                Table.Cell.text(String.join(" ", words.apply(sentence.index())))))
                        .toList());
    }

    private static Histogram.Series series(
            String name, Role role, TauReport report, ToDoubleFunction<TauReport.Sentence> tau) {
        return new Histogram.Series(
                name + ", mean " + text(report.mean(tau)),
                role,
                report.sentences().stream().mapToDouble(tau).toArray());
    }

    private static List<Table.Cell> row(
            String name,
            TauReport report,
            ToDoubleFunction<TauReport.Sentence> tau,
            ToDoubleFunction<TauReport.Sentence> crossings) {
        return List.of(
                Table.Cell.text(name),
                Table.Cell.number(report.sentences().size(), 0),
                Table.Cell.number(report.mean(tau), 3),
                Table.Cell.number(100 * report.nearlyMonotone(tau), 1),
                Table.Cell.number(report.mean(crossings), 1));
    }
}
