package org.chiasma.figure.induction;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chiasma.figure.Figure;
import org.chiasma.figure.chart.LineChart;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.table.Table;
import org.chiasma.itg.induction.Round;

/** The lengths and the rule count of an induction by round, as two charts side by side. */
public record RoundsDrawing(List<Round> rounds) implements Drawing {
    private static final double GAP = 24;
    private static final double BITS_PER_KILOBIT = 1000;

    public RoundsDrawing {
        rounds = List.copyOf(rounds);
    }

    public LineChart bits() {
        return chart(
                "kilobits",
                series("total", round -> round.descriptionLength() / BITS_PER_KILOBIT),
                series("model", round -> round.modelBits() / BITS_PER_KILOBIT),
                series("data", round -> round.dataBits() / BITS_PER_KILOBIT));
    }

    public LineChart rules() {
        return chart("rules", series("rules", Round::rules));
    }

    public Table table() {
        return new Table(
                List.of("Round", "Cuts or chunks", "Rules", "Model bits", "Data bits", "Description length"),
                IntStream.range(0, rounds.size()).mapToObj(this::row).toList());
    }

    @Override
    public Figure figure(Look look) {
        return Figure.tiled(List.of(bits().figure(look), rules().figure(look)), 2, GAP);
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        return bits().legend(look, maxWidth);
    }

    private List<Table.Cell> row(int number) {
        Round round = rounds.get(number);
        return DoubleStream.of(
                        number,
                        round.steps(),
                        round.rules(),
                        round.modelBits(),
                        round.dataBits(),
                        round.descriptionLength())
                .mapToObj(value -> Table.Cell.number(value, 0))
                .toList();
    }

    private LineChart chart(String unit, LineChart.Series... series) {
        return new LineChart("round", unit, rounds.isEmpty() ? List.of() : List.of(series), true);
    }

    private LineChart.Series series(String name, ToDoubleFunction<Round> value) {
        return new LineChart.Series(
                name,
                IntStream.range(0, rounds.size())
                        .mapToObj(round -> new LineChart.Point(round, value.applyAsDouble(rounds.get(round)), ""))
                        .toList());
    }
}
