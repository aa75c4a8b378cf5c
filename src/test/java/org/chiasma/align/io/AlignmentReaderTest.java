package org.chiasma.align.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chiasma.Examples.alignment;
import static org.chiasma.Examples.corpus;
import static org.chiasma.Examples.links;
import static org.chiasma.text.Scratch.notes;
import static org.chiasma.text.Scratch.warnings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.align.io.LinkOptions.Base;
import org.chiasma.align.io.LinkOptions.Order;
import org.chiasma.text.Corpus;
import org.chiasma.text.Parsed;
import org.chiasma.text.Scratch;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlignmentReaderTest {
    private static final LinkOptions AUTO = LinkOptions.auto("gold");
    private static final Corpus THREE = corpus("a b c / x y", "d e / z w v", "f g / u");

    @AutoClose
    private final Scratch scratch = new Scratch();

    private Parsed<ReadAlignment> read(String text, Corpus corpus) throws IOException {
        return AlignmentReader.read(scratch.text(text), AUTO, corpus);
    }

    private Parsed<ReadAlignment> read(String text, Base base, Order order, Corpus corpus) throws IOException {
        return AlignmentReader.read(scratch.text(text), new LinkOptions(base, order, "gold"), corpus);
    }

    private static String a3(int number, String produced, String producers) {
        return "# Sentence pair (" + number + ") source length 1 target length 1 alignment score : 1e-3\n" + produced
                + "\n" + producers + "\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0-0 2p1\n1-2\n",
                "  2?1 \t 0-0 0-0 \n1-2",
                "0-0-S 2-1-P\n1-2\n",
                "1-1 3p2\n2-3\n",
                "0-0 1p2\n2-1\n",
                "1-1 2-3-P\n3-2\n",
                "1 1 1\n1 3 2 P\n2 2 3 S\n",
                "# comment\n0002 2 3 0.9\n0001 1 1 S 1\n\n0001 3 2 P 0.5\n0001 2 0 S\n",
                "1001 1 1 S\n1001 3 2 P\n1002 2 3 S\n",
                "0 1 1 S\n0 2 3 P\n1 3 2 S\n",
                "a b c ||| x y ||| 0-0 2p1\nd e ||| z w v ||| 1-2\n",
                "source\ttarget\tlinks\na b c\tx y\t0-0 2p1\nd e\tz w v\t\"1-2\"\n",
                "1\t0-0 2p1\n2\t1-2\n",
                "0-0 2p1 ||| -12.5\n1-2 ||| -3\n"
            })
    void everySpellingGivesTheSameLinks(String text) throws IOException {
        Parsed<ReadAlignment> read = read(text, THREE);
        assertThat(read.value().alignment()).isEqualTo(alignment("0-0 2p1", "1-2"));
        assertThat(warnings(read)).isEmpty();
    }

    @Test
    void anOrdinaryFileNeedsNoComment() throws IOException {
        assertThat(read("0-0 2-1\n", THREE))
                .isEqualTo(new Parsed<>(
                        new ReadAlignment(
                                alignment("0-0 2-1"), LinkFormat.PHARAOH, Base.ZERO, Order.SOURCE_TARGET, Map.of()),
                        List.of()));
    }

    @Test
    void anInferredBaseAndOrderAreReported() throws IOException {
        Parsed<ReadAlignment> read = read("1-1 2-3\n3-2\n", THREE);
        assertThat(read.value().base()).isEqualTo(Base.ONE);
        assertThat(read.value().order()).isEqualTo(Order.TARGET_SOURCE);
        assertThat(notes(read)).contains("1-based", "--gold-base", "target-source", "--gold-order");
    }

    @Test
    void withoutAZeroTheSizeOfTheFileDecides() throws IOException {
        Corpus roomy = corpus(Collections.nCopies(10, "a b c / x y z").toArray(String[]::new));
        Parsed<ReadAlignment> tiny = read("1-1\n", roomy);
        assertThat(tiny.value().alignment()).isEqualTo(alignment("1-1"));
        assertThat(warnings(tiny)).contains("--gold-base");
        assertThatThrownBy(() -> read("1-1\n".repeat(4), roomy))
                .isInstanceOf(AmbiguousLinksException.class)
                .hasMessageContaining("--gold-base");
        assertThat(read("1-1\n".repeat(4), Base.ONE, Order.AUTO, roomy)
                        .value()
                        .alignment()
                        .links(3))
                .isEqualTo(links("0-0"));
        assertThat(read("1-1\n".repeat(10), null).value().base()).isEqualTo(Base.ONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0-0 2-1\n0-0 7-7 8-8\n", "1 1 1\n2 8 8\n2 9 9\n2 1 1\n1 3 2\n"})
    void aFewLinksBeyondTheSentenceAreCountedAndLeftOut(String text) throws IOException {
        Parsed<ReadAlignment> read = read(text, THREE);
        assertThat(read.value().alignment()).isEqualTo(alignment("0-0 2-1", "0-0"));
        assertThat(warnings(read)).contains(":2:", "2 links in 1 pair", "2 and 3 words", "tokenisation");
    }

    @Test
    void manyLinksBeyondTheSentenceAreRefusedWithTheLikelyCause() {
        assertThatThrownBy(() -> read("9-9 0-0\n9-9\n9-9\n", THREE))
                .hasMessageContainingAll(":1:", "3 links", "tokenisation");
        assertThatThrownBy(() -> read("1-2\n2-1\n0-1\n", Base.AUTO, Order.SOURCE_TARGET, THREE))
                .hasMessageContainingAll("other way round", "--gold-order");
        assertThatThrownBy(() -> read("3-2\n2-3\n2-1\n", Base.ZERO, Order.AUTO, THREE))
                .hasMessageContainingAll("count from 1", "--gold-base");
        assertThatThrownBy(() -> read("0-0 1-1\n", Base.ONE, Order.AUTO, THREE))
                .hasMessageContainingAll("0 to 0", "--gold-base");
    }

    @Test
    void anEmptyLineIsAPairWithoutLinksAndAHashAMissingPair() throws IOException {
        Parsed<ReadAlignment> read = read("#\n\n0-0\n", THREE);
        assertThat(read.value().alignment()).isEqualTo(new Alignment(Arrays.asList(null, Links.NONE, links("0-0"))));
        assertThat(warnings(read)).contains(":2:", "No links in 1 pair");
    }

    @Test
    void morePairsThanTheCorpusHasAreRefusedWithBothCounts() throws IOException {
        assertThatThrownBy(() -> read("0-0\n".repeat(5), THREE)).hasMessageContainingAll("5 pairs", "3 pairs");
        assertThatThrownBy(() -> read("1 1 1\n5 1 1\n", THREE)).hasMessageContainingAll("pair 5", "3 pairs");
        assertThatThrownBy(() -> read(a3(5, "x", "NULL ({ 1 })"), THREE)).hasMessageContainingAll("pair 5", "3 pairs");
        assertThat(read("0-0\n0-0\n0-0\n\n", THREE).value().alignment().size()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "0-0, 1-x, not a link",
        "0-0, 1--1, not a link",
        "0-0, 1-99999999999, limit",
        "1 1 1, 1 2, not a NAACL",
        "1 1 1, 1 1 40000, limit",
        "1 1 1, 999999999 1 1, limit"
    })
    void aBadLineIsNamed(String first, String second, String cause) {
        assertThatThrownBy(() -> read(first + "\n" + second + "\n", null)).hasMessageContainingAll(":2:", cause);
    }

    @Test
    void anEmptyFileHasNoData() {
        assertThatThrownBy(() -> read("", THREE)).hasMessageContaining("no data");
    }

    @Test
    void naaclNumbersMapThroughTheMarkupOrByTheirOrder() throws IOException {
        Path file = scratch.text("1007 2 1\n1001 3 2\n1003 2 3\n");
        Alignment expected = alignment("2-1", "1-2", "1-0");
        assertThat(AlignmentReader.read(file, AUTO, THREE, List.of(1001, 1003, 1007))
                        .value()
                        .alignment())
                .isEqualTo(expected);
        assertThat(AlignmentReader.read(file, AUTO, THREE).value().alignment()).isEqualTo(expected);
        assertThatThrownBy(() -> AlignmentReader.read(file, AUTO, THREE, List.of(1001, 1002, 1003)))
                .hasMessageContainingAll(":1:", "snum=1007");
    }

    @Test
    void a3PairsArePlacedByNumberAndMissingDiffersFromEmpty() throws IOException {
        Parsed<ReadAlignment> read = read(
                a3(3, "u", "NULL ({ 1 }) f ({ }) g ({ })") + a3(1, "x y", "NULL ({ }) A ({ 2 }) b ({ }) c ({ 1 })"),
                THREE);
        assertThat(read.value().alignment())
                .isEqualTo(new Alignment(Arrays.asList(links("0-1 2-0"), null, Links.NONE)));
        assertThat(warnings(read)).contains("leaves out 1 pair, first pair 2").doesNotContain("words differ");
    }

    @Test
    void a3DirectionIsKnownByTheWordsAndTheEmptyWordByItsPlace() throws IOException {
        Parsed<ReadAlignment> read = read(a3(1, "a b", "NULL ({ 2 }) x ({ }) NULL ({ 1 })"), corpus("a b / x NULL"));
        assertThat(read.value().order()).isEqualTo(Order.TARGET_SOURCE);
        assertThat(read.value().alignment()).isEqualTo(alignment("0-1"));
    }

    @Test
    void a3ForOtherTextOrCutShortIsReported() throws IOException {
        String pair = a3(1, "x q", "NULL ({ }) a ({ 1 }) b ({ 2 }) c ({ })");
        assertThat(warnings(read(pair, THREE))).contains(":1:", "words differ");
        assertThatThrownBy(() -> read(pair + pair, THREE)).hasMessageContainingAll(":4:", "also in line 1");
        assertThatThrownBy(() -> read(pair.substring(0, pair.length() - 3), THREE))
                .hasMessageContaining(":3:");
        assertThatThrownBy(() -> read(a3(1, "x", "NULL ({ 2 })"), THREE)).hasMessageContainingAll(":3:", "1 word");
    }

    @Test
    void linesFromACorpusAreInferredLikeAFile() throws IOException {
        assertThat(AlignmentReader.fromLines("c.tsv", List.of("1-1 3-2", "#"), AUTO, THREE)
                        .value()
                        .alignment())
                .isEqualTo(new Alignment(Arrays.asList(links("0-0 2-1"), null)));
        assertThatThrownBy(() -> AlignmentReader.fromLines("c.tsv", List.of("0-0", "x"), AUTO, THREE))
                .hasMessageStartingWith("c.tsv:2:");
    }
}
