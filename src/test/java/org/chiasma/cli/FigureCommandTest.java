package org.chiasma.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureCommandTest {
    private final StringWriter errors = new StringWriter();

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Files.writeString(folder.resolve("corpus.txt"), "本 を 読む ||| read books\na b ||| x y\n ||| \nc d ||| z w\n");
        Files.writeString(folder.resolve("giza.txt"), "0-1 2-0\n0-0 1-1\n\n0-1 1-0\n");
        Files.writeString(folder.resolve("itg.txt"), "0-1 1-1 2-0\n0-0\n\n0-0\n");
        Files.writeString(folder.resolve("gold.txt"), "0-1 2-0\n0-0 1p1\n");
        Files.createDirectory(folder.resolve("out"));
    }

    @ParameterizedTest
    @CsvSource({"matrix,svg,<?xml", "links,pdf,%PDF", "itg,png,PNG", "itg,tex,% Needs"})
    void everyKindIsWrittenInTheFormatOfItsExtension(String kind, String extension, String signature)
            throws IOException {
        assertThat(figure(kind + " --alignment @giza.txt --gold @gold.txt --line 1 --output @out/a." + extension))
                .isZero();
        byte[] start = Arrays.copyOf(Files.readAllBytes(folder.resolve("out/a." + extension)), 8);
        assertThat(start).asString().contains(signature);
        assertThat(errors.toString()).contains("words at 9.0 pt");
    }

    @Test
    void layersAreNamedAndScoredSideBySide() {
        figure("matrix --alignment @giza.txt --name Mine --alignment @itg.txt --gold @gold.txt --side-by-side"
                + " --line 1 --standalone --output @out/a.tex");
        assertThat(folder.resolve("out/a.tex"))
                .content()
                .contains("\\documentclass")
                .containsPattern("Mine\\W+AER 0\\.0")
                .containsPattern("itg\\W+AER 20\\.0");
    }

    @Test
    void eachLayerGetsItsOwnTree() {
        figure("itg --alignment @giza.txt --alignment @itg.txt --gold @gold.txt --line 2 --output @out/a.tex");
        assertThat(folder.resolve("out/a.tex")).content().containsSubsequence("{gold}", "{giza}", "{itg}");
    }

    @Test
    void goldAloneIsDrawnAtTheWidthAskedFor() {
        assertThat(figure("links --gold @gold.txt --line 2 --font-size 40 --width 1in --output @out/a.svg"))
                .isZero();
        assertThat(folder.resolve("out/a.svg")).content().contains("width=\"72pt\"", ">possible<");
    }

    @Test
    void aVeryLargePngGetsALowerResolutionByDefault() throws IOException {
        Files.writeString(folder.resolve("corpus.txt"), "a ||| " + "x ".repeat(150) + "\n");
        Files.writeString(folder.resolve("gold.txt"), "0-0\n");
        assertThat(figure("matrix --gold @gold.txt --line 1 --output @out/a.png"))
                .isZero();
        assertThat(ImageIO.read(folder.resolve("out/a.png").toFile()).getWidth())
                .isBetween(5900, 6000);
        assertThat(errors.toString()).containsPattern("at [12]\\d\\d dpi");
    }

    @Test
    void aRangeGivesOnePdfAndTellsWhatIsMissing() throws IOException {
        assertThat(figure("matrix --alignment @giza.txt --gold @gold.txt --line 1-4 --output @out/a.pdf"))
                .isZero();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out/a.pdf").toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(3);
        }
        assertThat(errors.toString()).contains("Skipped 1 pair", "gold.txt: It does not cover pair 4,");
    }

    @Test
    void aRangeGivesAFileEachOnRequest() {
        figure("matrix --alignment @giza.txt --line 2-4 --separate --output @out/a.pdf");
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("a-2.pdf", "a-4.pdf");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pie --gold @gold.txt --line 1 --output @out/a.svg                    | not one of matrix, links, itg
            matrix --line 1 --output @out/a.svg                                  | --alignment, --gold or both
            matrix --gold @gold.txt --line 0 --output @out/a.svg                 | a number from 1
            matrix --gold @gold.txt --line 2-1 --output @out/a.svg               | rising range
            matrix --gold @gold.txt --line 99999999999 --output @out/a.svg       | a number from 1
            matrix --gold @gold.txt --line 2-5 --output @out/a.svg               | the corpus has 4 pairs
            matrix --gold @gold.txt --line 4 --output @out/a.svg                 | does not cover pair 4
            itg --alignment @giza.txt --line 3 --output @out/a.svg               | Pair 3 has no words
            matrix --gold @gold.txt --line 3-4 --output @out/a.svg               | nothing to draw
            matrix --gold @gold.txt --line 1 --output @out/a.jpg                 | .svg, .pdf, .png, .tex
            matrix --gold @gold.txt --line 1 --output @out/no/a.svg              | does not exist
            matrix --gold @absent.txt --line 1 --output @out/a.svg               | absent.txt
            matrix --gold @gold.txt --name A --line 1 --output @out/a.svg        | --name without
            matrix --gold @gold.txt --width wide --line 1 --output @out/a.svg    | such as 12cm
            matrix --gold @gold.txt --dpi 0 --line 1 --output @out/a.png         | from 30 to 2400
            matrix --gold @gold.txt --dpi 2400 --font-size 72 --line 1-2 --output @out/a.png | Pair 1: At 2400 dpi
            """)
    void badUsageOrInputExitsWithTwoAndWritesNothing(String arguments, String message) {
        assertThat(figure(arguments)).isEqualTo(2);
        assertThat(errors.toString())
                .contains(message)
                .containsOnlyOnce("chiasma: ")
                .doesNotContain("\tat ");
        assertThat(folder.resolve("out")).isEmptyDirectory();
    }

    /** Runs the command on the corpus; {@code @} stands for the test's folder. */
    private int figure(String arguments) {
        String[] words = Arrays.stream(("figure " + arguments + " --input @corpus.txt").split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        return Cli.run(words, new PrintWriter(new StringWriter()), new PrintWriter(errors), null);
    }
}
