package org.chiasma.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.chart.BarChart.Bar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChartKindsTest {
    private static final double WIDTH = 480;

    @ParameterizedTest
    @EnumSource(BarChart.Form.class)
    void everyFiniteBarHasATargetThatThePointerFinds(BarChart.Form form) {
        Targets targets = bars(form).targets(WIDTH);
        assertThat(targets.all())
                .extracting(Targets.Target::datum)
                .containsExactly(new Datum(0, 0), new Datum(0, 1), new Datum(1, 0));
        assertThat(targets.all())
                .allSatisfy(target -> assertThat(targets.at(
                                target.area().getCenterX(), target.area().getCenterY()))
                        .contains(target));
        assertThat(targets.at(-50, -50)).isEmpty();
    }

    @Test
    void barsAreAsLongAsTheirValuesAndCarryTheirNumbers() {
        Figure figure = bars(BarChart.Form.COLUMNS).figure(WIDTH);
        List<Double> heights = figure.marks().stream()
                .filter(mark -> mark instanceof Mark.Fill fill && fill.ink().role() == Role.LAYER_1)
                .map(mark -> ((Mark.Fill) mark).shape().getBounds2D().getHeight())
                .toList();
        assertThat(heights.get(1) / heights.get(0)).isCloseTo(3, within(0.01));
        assertThat(texts(figure)).extracting(Mark.Text::text).contains("short", "long", "10.0", "30.0");
    }

    @ParameterizedTest
    @EnumSource(BarChart.Form.class)
    void aPerfectScoreEndsTheAxisAndKeepsItsNumber(BarChart.Form form) {
        BarChart.Series perfect = new BarChart.Series("", Role.LAYER_1, List.of(new Bar(100, 100, 100, "")));
        Figure figure = new BarChart("", "BLEU", List.of("only"), List.of(perfect), form, 2).figure(WIDTH);
        assertThat(texts(figure).stream().map(Mark.Text::text).filter(text -> text.matches("[0-9.]+")))
                .contains("0", "100", "100.00")
                .allMatch(number -> Double.parseDouble(number) <= 100);
    }

    @Test
    void aLongNameIsCutOnlyBesideANarrowChart() {
        String name = "Zero pronouns, with post-ordering by ITG parsing";
        BarChart.Series one = new BarChart.Series("", Role.LAYER_1, List.of(Bar.of(30)));
        BarChart chart = new BarChart("", "BLEU", List.of(name), List.of(one), BarChart.Form.DOTS, 2);
        assertThat(texts(chart.figure(WIDTH))).extracting(Mark.Text::text).doesNotContain(name);
        assertThat(texts(chart.figure(3 * WIDTH))).extracting(Mark.Text::text).contains(name);
    }

    @Test
    void aBarIsDescribedWithItsIntervalAndNote() {
        assertThat(bars(BarChart.Form.ROWS).describe(new Datum(0, 0)))
                .isEqualTo("one · length: short\nAER: 10.0 (8.0 to 12.5)\n7 pairs");
    }

    @Test
    void aHistogramsBarKnowsItsMembers() {
        double[] values = {0, 0.3, 0.29, 1, Double.NaN, 0.95};
        Histogram histogram = new Histogram(
                "tau", "sentences", new Bins(0, 1, 10), List.of(new Histogram.Series("", Role.LAYER_1, values)));
        assertThat(histogram.members(new Datum(0, 3))).containsExactly(1);
        assertThat(histogram.members(new Datum(0, 9))).containsExactly(3, 5);
        assertThat(histogram.describe(new Datum(0, 9))).isEqualTo("tau: 0.9 to 1\nsentences: 2 (40.0%)");
        assertThat(histogram.targets(WIDTH).all()).hasSize(4);
    }

    @Test
    void coveringBinsHaveRoundEdges() {
        assertThat(Bins.covering(DoubleStream.of(-13, 42), 10)).isEqualTo(new Bins(-15, 45, 12));
        assertThat(Bins.covering(DoubleStream.of(7), 1)).isEqualTo(new Bins(7, 8, 1));
    }

    @Test
    void labelsOfCrowdedPointsCoverNeitherEachOtherNorAPoint() {
        Random random = new Random(3);
        List<ScatterChart.Point> points = IntStream.range(0, 16)
                .mapToObj(index ->
                        new ScatterChart.Point(random.nextGaussian(), random.nextGaussian(), "system " + index, ""))
                .toList();
        ScatterChart chart = new ScatterChart(
                "x", "y", List.of(new ScatterChart.Series("", Role.LAYER_2, points)), ScatterChart.Guide.TREND);
        List<Rectangle2D> boxes = new ArrayList<>(texts(chart.figure(WIDTH)).stream()
                .filter(text -> text.text().startsWith("system"))
                .map(text -> Sketch.box(text, (words, lettering) -> 5.0 * words.length())
                        .getBounds2D())
                .toList());
        assertThat(boxes).hasSize(16);
        for (Rectangle2D box : boxes) {
            assertThat(boxes).filteredOn(box::intersects).hasSize(1);
            assertThat(chart.targets(WIDTH).all()).noneMatch(target -> box.intersects(target.area()));
        }
    }

    @Test
    void aLineWithoutPointsStillHasItsLegend() {
        Chart chart = LineChart.ofCurves(Map.of("waiting", List.of()));
        assertThat(texts(Recording.legend(chart, WIDTH)))
                .extracting(Mark.Text::text)
                .containsExactly("waiting");
    }

    @Test
    void namesStayClearOfTheAxisLabelAtEveryWidth() {
        List<String> names =
                IntStream.range(0, 8).mapToObj(index -> "name " + index).toList();
        List<Bar> bars = Collections.nCopies(names.size(), Bar.of(1));
        BarChart chart = new BarChart(
                "label", "", names, List.of(new BarChart.Series("", Role.LAYER_1, bars)), BarChart.Form.COLUMNS, 0);
        for (int width = 300; width <= 560; width += 10) {
            Map<String, Rectangle2D> boxes = new HashMap<>();
            texts(chart.figure(width))
                    .forEach(text -> boxes.put(
                            text.text(),
                            Sketch.box(text, (words, lettering) -> 6.0 * words.length())
                                    .getBounds2D()));
            assertThat(boxes.get("name 4").getMaxY())
                    .as("width " + width)
                    .isLessThan(boxes.get("label").getMinY());
        }
    }

    @Test
    void chartsWithoutDataSaySo() {
        List<Chart> empty = List.of(
                new BarChart("", "", List.of(), List.of(), BarChart.Form.ROWS, 1),
                new Histogram("", "", new Bins(0, 1, 2), List.of()),
                new ScatterChart("", "", List.of(), ScatterChart.Guide.DIAGONAL));
        assertThat(empty)
                .allSatisfy(chart -> assertThat(texts(chart.figure(WIDTH)))
                        .extracting(Mark.Text::text)
                        .contains("No data"));
    }

    private static BarChart bars(BarChart.Form form) {
        return new BarChart(
                "length",
                "AER",
                List.of("short", "long"),
                List.of(
                        new BarChart.Series("one", Role.LAYER_1, List.of(new Bar(10, 8, 12.5, "7 pairs"), Bar.of(30))),
                        new BarChart.Series("two", Role.LAYER_2, List.of(Bar.of(0), Bar.of(Double.NaN)))),
                form,
                1);
    }

    private static List<Mark.Text> texts(Figure figure) {
        return figure.marks().stream()
                .filter(Mark.Text.class::isInstance)
                .map(Mark.Text.class::cast)
                .toList();
    }
}
