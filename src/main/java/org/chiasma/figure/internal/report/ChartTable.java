package org.chiasma.figure.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiasma.figure.chart.BarChart;
import org.chiasma.figure.chart.Chart;
import org.chiasma.figure.chart.Datum;
import org.chiasma.figure.chart.Histogram;
import org.chiasma.figure.chart.LineChart;
import org.chiasma.figure.chart.ScatterChart;
import org.chiasma.figure.table.Table;
import org.chiasma.figure.table.Table.Cell;

/** The numbers of a chart, a row for each bar or point. */
final class ChartTable {
    private static final int DECIMALS = 4;

    private ChartTable() {}

    /** None for a kind of chart that is not known here. */
    static Optional<Table> of(Chart chart) {
        if (chart instanceof BarChart bars) {
            return Optional.of(of(bars));
        }
        if (chart instanceof Histogram histogram) {
            return Optional.of(of(histogram));
        }
        if (chart instanceof ScatterChart scatter) {
            return Optional.of(new Table(
                    List.of("series", "point", scatter.xLabel(), scatter.yLabel()),
                    scatter.series().stream()
                            .flatMap(series -> series.points().stream()
                                    .map(point -> row(
                                            series.name(),
                                            point.label().isEmpty() ? point.note() : point.label(),
                                            point.x(),
                                            point.y())))
                            .toList()));
        }
        if (chart instanceof LineChart lines) {
            return Optional.of(new Table(
                    List.of("series", "point", lines.xLabel(), lines.yLabel()),
                    lines.series().stream()
                            .flatMap(series -> series.points().stream()
                                    .map(point -> row(series.name(), point.label(), point.x(), point.y())))
                            .toList()));
        }
        return Optional.empty();
    }

    private static Table of(BarChart chart) {
        List<List<Cell>> rows = new ArrayList<>();
        for (BarChart.Series series : chart.series()) {
            for (int category = 0; category < chart.categories().size(); category++) {
                BarChart.Bar bar = series.bars().get(category);
                rows.add(row(series.name(), chart.categories().get(category), bar.value(), bar.low(), bar.high()));
            }
        }
        String category = chart.categoryLabel().isEmpty() ? "category" : chart.categoryLabel();
        return new Table(List.of("series", category, chart.valueLabel(), "low", "high"), rows);
    }

    private static Table of(Histogram chart) {
        List<List<Cell>> rows = new ArrayList<>();
        for (int series = 0; series < chart.series().size(); series++) {
            for (int bin = 0; bin < chart.bins().count(); bin++) {
                rows.add(List.of(
                        Cell.text(chart.series().get(series).name()),
                        Cell.text(chart.bins().name(bin)),
                        Cell.number(chart.members(new Datum(series, bin)).length, 0)));
            }
        }
        return new Table(List.of("series", chart.valueLabel(), chart.counted()), rows);
    }

    private static List<Cell> row(String series, String item, double... values) {
        return Stream.concat(
                        Stream.of(Cell.text(series), Cell.text(item)),
                        Arrays.stream(values).mapToObj(value -> Cell.number(value, DECIMALS)))
                .toList();
    }
}
