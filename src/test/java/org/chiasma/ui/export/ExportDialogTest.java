package org.chiasma.ui.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiasma.Examples.links;
import static org.chiasma.Examples.pair;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.chiasma.figure.chart.LineChart;
import org.chiasma.figure.layout.Comparison;
import org.chiasma.figure.layout.Look;
import org.chiasma.ui.state.Exportable;
import org.junit.jupiter.api.Test;

class ExportDialogTest extends DialogFixture {
    /** Five pairs, of which the second is selected and the third has no figure. */
    private static final Exportable MATRIX = new Exportable("matrix", Look.Form.MATRIX, 1, 5, index -> {
        assertThat(Platform.isFxApplicationThread()).isFalse();
        return index == 2
                ? Optional.empty()
                : Optional.of(
                        new Comparison(pair("本 word" + (index + 1) + " / x y"), links("0-0 1-1"), List.of(), false));
    });

    @Test
    void theChosenSettingsAreWrittenAndRemembered() throws Exception {
        open(MATRIX);
        assertThat(textOf("#export-file"))
                .isEqualTo(home.resolve("matrix-2.pdf").toString());
        clickOn("#tikz").clickOn("#standalone").clickOn("#export-legend");
        doubleClickOn("#export-font-size").write("11");
        awaitLabel("#export-measures", "words at 11.0 pt");
        clickOn("#export-figure");
        assertThat(nextMessage()).isEqualTo("Wrote " + home.resolve("matrix-2.tex"));
        assertThat(home.resolve("matrix-2.tex"))
                .content()
                .contains("\\documentclass", "{word2}", "\\fontsize{11}")
                .doesNotContain("{sure}");

        open(Exportable.single("likelihood", Look.Form.MATRIX, LineChart.ofCurves(Map.of("HMM", List.of(-3.0, -2.0)))));
        assertThat(textOf("#export-file")).endsWith("likelihood.tex");
        assertThat(textOf("#export-font-size")).isEqualTo("11");
        assertThat(lookup("#range").tryQuery()).isEmpty();
    }

    @Test
    void aTypedExtensionChoosesTheFormatAndThePreviewTellsItsSize() throws Exception {
        Comparison wide = new Comparison(pair("a / t u v w x y z"), links("0-0"), List.of(), false);
        open(new Exportable("matrix", Look.Form.MATRIX, 0, 1, index -> Optional.of(wide)));
        enter("#export-file", home.resolve("mine.png").toString());
        clickOn("#export-width").clickOn("Other");
        enter("#export-centimetres", "1,27");
        awaitLabel("#export-measures", "150 × ");
        awaitLabel("#export-remark", "hard to read");
        clickOn("#export-figure");
        assertThat(nextMessage()).endsWith("mine.png");
        assertThat(ImageIO.read(home.resolve("mine.png").toFile()).getWidth()).isEqualTo(150);
    }

    @Test
    void aRangeBecomesOnePdfWithoutThePairThatHasNoFigure() throws Exception {
        open(MATRIX);
        clickOn("#range").clickOn("#export-figure");
        assertThat(nextMessage()).startsWith("Wrote 3 pages").endsWith("skipped 1 pair with no figure");
        try (PDDocument pdf = Loader.loadPDF(home.resolve("matrix-2-5.pdf").toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(3);
        }
    }

    @Test
    void filesAreReplacedOnlyAfterAsking() throws Exception {
        Files.writeString(home.resolve("matrix-4.svg"), "old");
        open(MATRIX);
        clickOn("#svg").clickOn("#range").clickOn("#export-figure");
        awaitNode("Replace matrix-4.svg?");
        assertThat(home.resolve("matrix-4.svg")).hasContent("old");
        assertThat(home.resolve("matrix-2.svg")).doesNotExist();
        clickOn("#confirm");
        assertThat(nextMessage()).startsWith("Wrote 3 files");
        assertThat(home.resolve("matrix-4.svg")).content().contains(">word4<");
    }

    @Test
    void whatCannotBeExportedIsExplainedAndTheDialogStaysOpen() throws Exception {
        open(MATRIX);
        enter("#export-font-size", "big");
        awaitLabel("#export-remark", "from 2 to 72");
        assertThat(lookup("#export-figure").queryButton().isDisabled()).isTrue();
        enter("#export-font-size", "72");
        clickOn("#png");
        enter("#export-dpi", "2400");
        awaitLabel("#export-remark", "Lower the resolution");
        clickOn("#pdf").clickOn("#range");
        enter("#export-last", "6");
        awaitLabel("#export-remark", "between pairs 1 and 5");
        enter("#export-first", "3");
        enter("#export-last", "3");
        awaitLabel("#export-remark", "nothing to draw");
        clickOn("#this-pair");
        await(() -> !lookup("#export-figure").queryButton().isDisabled());
        enter("#export-file", home.resolve("absent/a.pdf").toString());
        clickOn("#export-figure");
        awaitNode("The file cannot be written");
        assertThat(lookup("#export-preview").tryQuery()).isPresent();
    }

    @Test
    void copyGivesSourceForSvgAndTheShortcutGivesAPicture() throws Exception {
        open(MATRIX);
        clickOn("#svg").clickOn("#export-copy");
        assertThat(nextMessage()).isEqualTo("Copied the figure as SVG source");
        assertThat(read(() -> Clipboard.getSystemClipboard().getString())).contains("<svg", ">本<");
        interact(() -> FigureClipboard.copy(session, MATRIX));
        assertThat(nextMessage()).isEqualTo("Copied the figure as a picture");
        assertThat(read(() -> Clipboard.getSystemClipboard().hasImage())).isTrue();
    }

    private void open(Exportable figure) throws TimeoutException {
        interact(() -> ExportDialog.show(window, session, figure));
        await(() -> lookup("#export-preview").queryAs(ImageView.class).getImage() != null);
    }

    private void awaitLabel(String query, String text) throws TimeoutException {
        await(() -> lookup(query).queryLabeled().getText().contains(text));
    }
}
