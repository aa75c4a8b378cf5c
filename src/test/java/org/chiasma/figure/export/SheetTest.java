package org.chiasma.figure.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.chiasma.figure.export.Drawings.UNSCALED;
import static org.chiasma.figure.export.Drawings.sheet;
import static org.chiasma.figure.export.ExportSettings.DEFAULTS;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.chiasma.figure.Role;
import org.chiasma.figure.chart.LineChart;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.text.InputException;
import org.junit.jupiter.api.Test;

class SheetTest {
    /** With the margin of 1.5 on each side, two inches by one. */
    private static final Drawing BOX = box(141, 69);

    private static Drawing box(double width, double height) {
        return Drawings.sketched(sketch -> {
            sketch.reserve(new Rectangle2D.Double(-500, -500, 1000, 1000));
            sketch.fill(new Rectangle2D.Double(0, 0, width, height), Role.TEXT.ink());
        });
    }

    @Test
    void isCroppedToTheInk() {
        Sheet sheet = sheet(BOX, UNSCALED);
        assertThat(sheet.widthCm()).isCloseTo(5.08, within(1e-9));
        assertThat(sheet.heightCm()).isCloseTo(2.54, within(1e-9));
        assertThat(List.of(sheet.pixelWidth(), sheet.pixelHeight())).containsExactly(600, 300);
    }

    @Test
    void aFigureThatFitsKeepsItsFontSize() {
        Sheet sheet = sheet(BOX, UNSCALED.withWidthCm(ExportSettings.TEXT_WIDTH));
        assertThat(sheet.fontSize()).isEqualTo(13);
        assertThat(sheet.isShrunk()).isFalse();
    }

    @Test
    void aWiderFigureShrinksAndReportsItsFontSize() {
        Sheet sheet = sheet(BOX, UNSCALED.withWidthCm(1.27));
        assertThat(sheet.widthCm()).isCloseTo(1.27, within(1e-9));
        assertThat(sheet.fontSize()).isCloseTo(13 / 4.0, within(1e-9));
        assertThat(sheet.legibility().warnings(ExportFormat.PDF))
                .singleElement()
                .asString()
                .contains("hard to read");
    }

    @Test
    void panelsAreStackedRatherThanShrunk() {
        Drawing two = new Panels(List.of(new Panels.Panel("a", BOX), new Panels.Panel("b", BOX)));
        Sheet wide = sheet(two, UNSCALED);
        Sheet narrow = sheet(two, UNSCALED.withWidthCm(20));
        assertThat(wide.widthCm()).isGreaterThan(20);
        assertThat(narrow.widthCm()).isBetween(5.0, 6.0);
        assertThat(narrow.isShrunk()).isFalse();
    }

    @Test
    void aChartFillsTheWidthAtTheFontSize() {
        Drawing chart = LineChart.ofCurves(Map.of("HMM", List.of(-5.0, -3.0)));
        Sheet sheet = sheet(chart, DEFAULTS.withWidthCm(ExportSettings.TEXT_WIDTH));
        assertThat(sheet.widthCm()).isBetween(15.3, 16.0);
        assertThat(sheet.fontSize()).isCloseTo(9, within(1e-9));
    }

    @Test
    void theLegendCanBeLeftOut() throws IOException {
        Drawing drawing = Drawings.of("a b / x y");
        assertThat(Drawings.tikz(drawing, DEFAULTS)).contains("{spurious}");
        assertThat(Drawings.tikz(drawing, DEFAULTS.withLegend(false))).doesNotContain("{spurious}");
    }

    @Test
    void charactersWithoutAFontAreNamed() {
        String unassigned = Character.toString(0xABCDE);
        Legibility legibility =
                sheet(Drawings.of("a " + unassigned + " / x y"), DEFAULTS).legibility();
        assertThat(legibility.missingCharacters()).isEqualTo(unassigned);
        assertThat(legibility.warnings(ExportFormat.SVG))
                .singleElement()
                .asString()
                .contains(unassigned);
    }

    @Test
    void sizesBeyondAFormatAreRefused() throws IOException {
        Sheet huge = sheet(box(20_000, 20_000), UNSCALED);
        assertThatThrownBy(huge::image).isInstanceOf(InputException.class).hasMessageContaining("100 million");
        assertThatThrownBy(() -> huge.check(ExportFormat.TIKZ)).hasMessageContaining("706 cm long");
        assertThatThrownBy(() -> huge.check(ExportFormat.PDF)).hasMessageContaining("500 cm");
        huge.check(ExportFormat.SVG);
        assertThat(huge.imageWithin(300, 200).getWidth()).isEqualTo(200);
    }

    @Test
    void settingsOutOfRangeAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withWidthCm(0));
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withFontSize(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withDpi(100_000));
    }
}
