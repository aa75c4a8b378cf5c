package org.chiasma.figure.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.LayoutTest;
import org.chiasma.figure.layout.Look;
import org.chiasma.itg.Bispan;
import org.chiasma.task.Progress;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Inspection;
import org.chiasma.translate.internal.ini.SystemFile;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.Spelling;
import org.chiasma.translate.system.Decoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DecodeFiguresTest {
    private static final Look LOOK = new Look(Look.Form.ROWS, true, 1.8, LayoutTest.METRICS);

    @TempDir
    Path folder;

    /** Word n is translated as n + 1 letters; the weights make the decoder reorder a great deal. */
    private Decoder decoder(DecoderKind kind, int words) throws IOException {
        Files.write(
                folder.resolve("table"),
                IntStream.range(0, words)
                        .mapToObj(word -> "s" + word + " ||| " + "t".repeat(1 + word % 12) + " ||| 0.5 ||| 0-0")
                        .toList());
        Files.writeString(folder.resolve("glue"), SystemFile.GLUE_GRAMMAR);
        String own = kind == DecoderKind.PHRASE
                ? "Distortion\n[distortion-limit]\n5\n[weight]\nDistortion0= -1\n"
                : "PhraseDictionaryMemory name=G path=glue\nInversionTransduction\n[search-algorithm]\n3\n[max-chart-span]\n6\n[weight]\nG= -1\nInversionTransduction0= 0 1 0\n";
        Path ini = Files.writeString(
                folder.resolve("moses.ini"),
                "[feature]\nPhraseDictionaryMemory name=T path=table\n" + own + "T= 1\n[cube-pruning-pop-limit]\n5");
        return Decoder.load(ini, RuleOptions.of(Spelling.VERBATIM), Progress.silent())
                .value();
    }

    @ParameterizedTest
    @CsvSource({"PHRASE, 1", "PHRASE, 12", "PHRASE, 100", "ITG, 1", "ITG, 12", "ITG, 100"})
    void noLabelIsClippedOrOverlapsAndADerivationStaysStillWhileItGrows(DecoderKind kind, int words)
            throws IOException {
        Decoder decoder = decoder(kind, words);
        Inspection search = decoder.inspect(
                IntStream.range(0, words).mapToObj(word -> "s" + word).toList(), 2, Progress.silent());
        Derivation best = search.best().get(0);
        DerivationDrawing whole = DerivationDrawing.of(best, decoder.links(best));
        FeatureComparison.Side side = new FeatureComparison.Side("first", decoder.weights(), best.values());
        FeatureComparison.Side other = new FeatureComparison.Side(
                "second",
                decoder.weights(),
                search.best().get(search.best().size() - 1).values());
        for (Drawing drawing : List.of(
                whole,
                new SearchDrawing(search, 0),
                new FeatureComparison(side, other),
                new Captioned("A", whole, "B", whole))) {
            LayoutTest.checkLabels(drawing.figure(LOOK));
            LayoutTest.checkLabels(drawing.legend(LOOK, 220));
        }
        for (int step : List.of(0, best.steps().size() / 2, best.steps().size())) {
            assertThat(whole.at(step).figure(LOOK).width())
                    .isCloseTo(whole.figure(LOOK).width(), within(0.01));
            assertThat(whole.at(step).figure(LOOK).height())
                    .isCloseTo(whole.figure(LOOK).height(), within(0.01));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PHRASE", "ITG"})
    void thePicturesOfALongSentenceStayLegibleInASmallWindow(DecoderKind kind) throws IOException {
        Decoder decoder = decoder(kind, 45);
        Inspection search = decoder.inspect(
                IntStream.range(0, 45).mapToObj(word -> "s" + word).toList(), 1, Progress.silent());
        Derivation best = search.best().get(0);
        for (Drawing drawing :
                List.of(DerivationDrawing.of(best, decoder.links(best)), new SearchDrawing(search, 44))) {
            Figure figure = drawing.figure(LOOK);
            LayoutTest.checkLabels(figure);
            assertThat(Math.min(630 / figure.width(), 350 / figure.height())).isGreaterThan(0.7);
        }
    }

    @Test
    void uprightJapaneseRunsDownwardsUnturned() throws IOException {
        Decoder decoder = decoder(DecoderKind.PHRASE, 1);
        Derivation best = decoder.translate(Collections.nCopies(40, "京都"), 1, Progress.silent())
                .get(0);
        assertThat(DerivationDrawing.of(best, decoder.links(best)).figure(LOOK).marks())
                .filteredOn(
                        mark -> mark instanceof Mark.Text text && text.text().equals("京") && text.angle() == 0)
                .hasSize(80);
    }

    @Test
    void aCellsNeighboursAreThoseThatAreDrawnBesideIt() throws IOException {
        Inspection search = decoder(DecoderKind.ITG, 3).inspect(List.of("s0", "s1", "s2"), 1, Progress.silent());
        List<String> names = search.beams().stream()
                .map(beam -> (beam.isGlue() ? "glue " : "") + beam.span().start() + "-"
                        + beam.span().end())
                .toList();
        SearchDrawing first = new SearchDrawing(search, names.indexOf("0-1"));
        assertThat(names.get(first.neighbour(1, 0))).isEqualTo("1-2");
        assertThat(names.get(first.neighbour(-1, 0))).isEqualTo("0-1");
        assertThat(names.get(first.neighbour(0, 1))).isEqualTo("0-2");
        assertThat(names.get(first.neighbour(0, -1))).isEqualTo("glue 0-1");
        assertThat(names.get(new SearchDrawing(search, names.indexOf("0-3")).neighbour(0, 1)))
                .isEqualTo("0-3");
    }

    @Test
    void onlyTheTargetSoFarIsWrittenAndAnInvertedNodeIsMarkedInBothTrees() throws IOException {
        Decoder decoder = decoder(DecoderKind.ITG, 2);
        Derivation best =
                decoder.translate(List.of("s0", "s1"), 1, Progress.silent()).get(0);
        DerivationDrawing drawing = DerivationDrawing.of(best, decoder.links(best));
        assertThat(best.text()).isEqualTo("tt t");
        assertThat(decoder.links(best)).hasToString("0-1 1-0");
        assertThat(drawing.at(2).figure(LOOK).marks().stream()
                        .filter(Mark.Text.class::isInstance)
                        .map(mark -> ((Mark.Text) mark).text()))
                .contains("t")
                .doesNotContain("tt");
        assertThat(drawing.figure(LOOK).marks())
                .filteredOn(mark -> mark instanceof Mark.Fill fill && fill.ink().role() == Role.INVERTED)
                .hasSize(2);
        assertThat(drawing.stepOf(Focus.constituent(new Bispan(0, 2, 0, 2)))).hasValue(3);
        assertThat(Narration.rule(best, 3)).isEqualTo("[1] [2]  →  [2] [1]");
    }
}
