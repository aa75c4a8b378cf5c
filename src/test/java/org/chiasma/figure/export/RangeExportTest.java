package org.chiasma.figure.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.chiasma.figure.layout.Look;
import org.chiasma.task.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RangeExportTest {
    /** Pairs 8 to 11, of which 10 has no drawing. */
    private static final RangeExport RANGE =
            range(pair -> pair == 9 ? Optional.empty() : Optional.of(Drawings.of("word" + (pair + 1) + " b / x y")));

    @TempDir
    Path folder;

    private static RangeExport range(RangeExport.Source source) {
        return new RangeExport(source, 7, 10, Look.Form.MATRIX, ExportSettings.DEFAULTS);
    }

    @Test
    void eachPairGetsANumberedFile() throws IOException {
        RangeExport.Outcome outcome = RANGE.writeFiles(folder.resolve("a.b.tex"), Progress.silent());
        assertThat(outcome).isEqualTo(new RangeExport.Outcome(3, 1, new Legibility(9, "")));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.b-08.tex", "a.b-09.tex", "a.b-11.tex");
        assertThat(folder.resolve("a.b-11.tex")).content().contains("word11");
        assertThat(RANGE.fileOf(Path.of("a.svg.gz"), 7)).hasToString("a-08.svg.gz");
    }

    @Test
    void onePdfHasAPageForEachPairInOrder() throws IOException {
        RANGE.writePdf(folder.resolve("all.pdf"), Progress.silent());
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("all.pdf").toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(3);
            assertThat(new PDFTextStripper().getText(pdf)).containsSubsequence("word8", "word9", "word11");
        }
    }

    @Test
    void aCancelLeavesTheFolderAsItWas() throws IOException {
        Files.writeString(folder.resolve("a-08.svg"), "old");
        assertThatThrownBy(() -> RANGE.writeFiles(folder.resolve("a.svg"), cancelledAfter(0.4)))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> RANGE.writePdf(folder.resolve("a.pdf"), cancelledAfter(0.9)))
                .isInstanceOf(CancellationException.class);
        assertThat(folder.toFile().list()).containsExactly("a-08.svg");
        assertThat(folder.resolve("a-08.svg")).hasContent("old");
    }

    @Test
    void aFileThatCannotBeWrittenStopsThemAll() throws IOException {
        Files.createDirectory(folder.resolve("a-11.svg"));
        assertThatThrownBy(() -> RANGE.writeFiles(folder.resolve("a.svg"), Progress.silent()))
                .hasMessageContaining("a-11.svg: This is a folder.");
        assertThat(folder.toFile().list()).containsExactly("a-11.svg");
    }

    @Test
    void aRangeWithNothingToDrawIsRefused() {
        assertThatThrownBy(() -> range(pair -> Optional.empty()).writePdf(folder.resolve("a.pdf"), Progress.silent()))
                .hasMessageContaining("nothing to draw for pairs 8 to 11");
        assertThat(folder).isEmptyDirectory();
    }

    private static Progress cancelledAfter(double share) {
        return Progress.of(new Progress.Listener() {
            private double done;

            @Override
            public void progressed(String stage, double fraction) {
                done = fraction;
            }

            @Override
            public boolean cancelled() {
                return done > share;
            }
        });
    }
}
