package org.chiasma.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.metrics.Correlation;
import org.chiasma.metrics.Difference;
import org.chiasma.metrics.Scale;
import org.chiasma.text.internal.Wording;

/** The result of {@code evaluate} for reading. */
final class EvaluateText {
    private EvaluateText() {}

    /** Systems by metrics, then the correlations and the signatures. */
    static String summary(EvaluateResult result) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("", result, column -> column.metric().title()));
        List<String> names = shortNames(result.systems());
        boolean tested = false;
        for (int index = 0; index < names.size(); index++) {
            int system = index;
            rows.add(row(names.get(system), result, column -> score(column, system)));
            if (result.columns().get(0).estimates().get(system).difference().isPresent()) {
                rows.add(row("", result, column -> difference(column, system)));
                tested = true;
            }
        }
        StringBuilder text = new StringBuilder(aligned(rows));
        if (tested) {
            text.append("Differences are from ")
                    .append(names.get(0))
                    .append("; * marks p < ")
                    .append(Difference.LEVEL)
                    .append(".\n");
        }
        if (result.hasHumanScores()) {
            text.append('\n').append(aligned(correlations(result)));
        }
        text.append('\n');
        result.columns().forEach(column -> text.append(column.metric().title() + ": " + column.signature() + "\n"));
        return text.toString();
    }

    /** A row for each sentence of each system, separated by tabs. */
    static String sentences(EvaluateResult result) {
        StringBuilder text = new StringBuilder();
        text.append(String.join(
                        "\t",
                        row(
                                "hypothesis\tline",
                                result,
                                column -> column.metric().name())))
                .append('\n');
        for (int index = 0; index < result.systems().size(); index++) {
            int system = index;
            int size = result.columns().get(0).scores().get(system).statistics().size();
            IntStream.range(0, size)
                    .mapToObj(line -> row(
                            result.systems().get(system) + "\t" + (line + 1),
                            result,
                            column -> String.format(
                                    Locale.ROOT,
                                    "%.6f",
                                    column.scores().get(system).sentence(line))))
                    .forEach(row -> text.append(String.join("\t", row)).append('\n'));
        }
        return text.toString();
    }

    private static List<List<String>> correlations(EvaluateResult result) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Against human scores", result, column -> column.metric().title()));
        List<Map<String, Correlation>> columns =
                result.columns().stream().map(result::correlations).toList();
        columns.get(0).forEach((level, first) -> {
            List<Correlation> all = columns.stream()
                    .map(column -> Objects.requireNonNull(column.get(level)))
                    .toList();
            String points = Wording.count(first.points(), level);
            rows.add(coefficients(points + ", Pearson", all, Correlation::pearson));
            rows.add(coefficients(points + ", Spearman", all, Correlation::spearman));
            rows.add(coefficients(points + ", Kendall", all, Correlation::kendall));
        });
        return rows;
    }

    private static List<String> coefficients(String label, List<Correlation> all, ToDoubleFunction<Correlation> kind) {
        Stream<String> cells = all.stream()
                .mapToDouble(kind)
                .mapToObj(value -> Double.isNaN(value) ? "-" : String.format(Locale.ROOT, "%.3f", value));
        return Stream.concat(Stream.of(label), cells).toList();
    }

    private static String score(EvaluateResult.Column column, int system) {
        Scale scale = column.metric().scale();
        return scale.format(column.scores().get(system).corpus())
                + column.estimates()
                        .get(system)
                        .interval()
                        .map(interval ->
                                " [" + scale.format(interval.low()) + ", " + scale.format(interval.high()) + "]")
                        .orElse("");
    }

    private static String difference(EvaluateResult.Column column, int system) {
        Difference difference = column.estimates().get(system).difference().orElseThrow();
        return String.format(
                Locale.ROOT,
                "%s%s, p = %.4f%s",
                difference.value() < 0 ? "" : "+",
                column.metric().scale().format(difference.value()),
                difference.p(),
                difference.significant() ? "*" : " ");
    }

    private static List<String> row(String label, EvaluateResult result, Function<EvaluateResult.Column, String> cell) {
        return Stream.concat(Stream.of(label), result.columns().stream().map(cell))
                .toList();
    }

    /** The files without their folders, if that still tells them apart. */
    private static List<String> shortNames(List<String> files) {
        List<String> names = files.stream()
                .map(file -> String.valueOf(Path.of(file).getFileName()))
                .toList();
        return Set.copyOf(names).size() == Set.copyOf(files).size() ? names : files;
    }

    private static String aligned(List<List<String>> rows) {
        return TextTable.of(rows, column -> column > 0);
    }
}
