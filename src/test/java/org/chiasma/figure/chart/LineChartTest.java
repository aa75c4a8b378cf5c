package org.chiasma.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Palette;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.LineChart.Point;
import org.chiasma.figure.chart.LineChart.Series;
import org.chiasma.figure.layout.Look;
import org.junit.jupiter.api.Test;

class LineChartTest {
    private static final Look LOOK = new Look(Look.Form.MATRIX, false, 1, (text, lettering) -> 0);
    private static final LineChart TWO = new LineChart(
            "beam",
            "AER",
            List.of(
                    new Series("same", List.of(new Point(1, 30, "first"), new Point(3, 20, ""))),
                    new Series("same", List.of(new Point(2, 25, "")))),
            true);

    @Test
    void curvesCountFromOneAndSkipWhatIsNotFinite() {
        LineChart chart = LineChart.ofCurves(Map.of("HMM", List.of(Double.NEGATIVE_INFINITY, -3.0)));
        assertThat(chart.series()).containsExactly(new Series("HMM", List.of(new Point(2, -3, ""))));
    }

    @Test
    void thePlotAndTheLegendAreRecordedApartWithTheirTextAsText() {
        assertThat(words(TWO.figure(LOOK)))
                .contains("beam", "AER", "first", "1", "2", "3")
                .doesNotContain("same", "1.5");
        assertThat(words(TWO.legend(LOOK, 400))).containsExactly("same", "same");
        assertThat(marks(TWO.figure(LOOK), Mark.Text.class))
                .filteredOn(text -> text.text().equals("AER"))
                .singleElement()
                .satisfies(text -> assertThat(text.angle()).isCloseTo(90, within(1e-6)));
    }

    @Test
    void markersAreRecordedWhereTheDataLiesAndInTheirRoles() {
        List<Mark.Fill> markers = marks(TWO.figure(LOOK), Mark.Fill.class);
        assertThat(markers)
                .extracting(marker -> marker.ink().role())
                .containsExactly(Role.LAYER_1, Role.LAYER_1, Role.LAYER_2);
        List<Rectangle2D> boxes =
                markers.stream().map(marker -> marker.shape().getBounds2D()).toList();
        assertThat(boxes.get(0).getCenterY()).isLessThan(boxes.get(1).getCenterY());
        assertThat(boxes.get(2).getCenterX())
                .isCloseTo((boxes.get(0).getCenterX() + boxes.get(1).getCenterX()) / 2, within(0.01));
    }

    @Test
    void theTicksOfAnAxisHaveTheSameDecimals() {
        LineChart chart = LineChart.ofCurves(Map.of("RIBES", List.of(0.78, 0.84)));
        assertThat(words(chart.figure(LOOK))).contains("0.80", "0.82", "1", "2").doesNotContain("0.8");
    }

    @Test
    void aLongSeriesHasFewMarkers() {
        LineChart chart = LineChart.ofCurves(Map.of("long", Collections.nCopies(300, -2.0)));
        assertThat(marks(chart.figure(LOOK), Mark.Fill.class)).hasSize(30);
    }

    @Test
    void anEmptyChartSaysSoAndHasNoTicks() {
        LineChart empty = LineChart.ofCurves(Map.of());
        assertThat(words(empty.figure(LOOK)))
                .containsExactlyInAnyOrder("iteration", "log-likelihood per token", "No data");
        assertThat(empty.legend(LOOK, 400).marks()).isEmpty();
    }

    @Test
    void theScreenChartHasThePalettesBackgroundBehindItsPlot() {
        int inside = TWO.chart(Palette.DARK, "SansSerif")
                .createBufferedImage(400, 300)
                .getRGB(380, 12);
        assertThat(inside & 0xFFFFFF).isEqualTo(Palette.DARK.rgb(Role.BACKGROUND));
    }

    @Test
    void noTwoRolesShareAColourInThePaletteThatIsRecorded() {
        assertThat(Arrays.stream(Role.values()).map(RecordingGraphics.PALETTE::rgb))
                .doesNotHaveDuplicates();
    }

    @Test
    void whatLeavesTheClipIsCutOff() {
        RecordingGraphics graphics = new RecordingGraphics();
        graphics.setColor(new Color(Palette.LIGHT.rgb(Role.HEAT)));
        graphics.translate(5, 0);
        graphics.clip(new Rectangle2D.Double(0, 0, 10, 10));
        graphics.fill(new Rectangle2D.Double(4, 4, 100, 100));
        graphics.draw(new Line2D.Double(50, 50, 60, 60));
        assertThat(graphics.figure(20, 20).marks()).singleElement().isInstanceOfSatisfying(Mark.Fill.class, fill -> {
            assertThat(fill.shape().getBounds2D()).isEqualTo(new Rectangle2D.Double(9, 4, 6, 6));
            assertThat(fill.ink()).isEqualTo(Role.HEAT.ink());
        });
    }

    private static <M extends Mark> List<M> marks(Figure figure, Class<M> kind) {
        return figure.marks().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static List<String> words(Figure figure) {
        return marks(figure, Mark.Text.class).stream().map(Mark.Text::text).toList();
    }
}
