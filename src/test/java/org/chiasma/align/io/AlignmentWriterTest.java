package org.chiasma.align.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chiasma.Examples.corpus;
import static org.chiasma.Examples.links;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiasma.Examples;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.align.io.LinkOptions.Base;
import org.chiasma.align.io.LinkOptions.Order;
import org.chiasma.text.Corpus;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Mutations;
import org.chiasma.text.Parsed;
import org.chiasma.text.Saving;
import org.chiasma.text.Scratch;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlignmentWriterTest {
    private static final Corpus CORPUS = corpus("これ は 本 / this book", "b / y", "です / is");
    private static final Alignment LINKS = new Alignment(Arrays.asList(links("0-0 1p0"), null, Links.NONE));
    private static final List<String> WORDS = List.of("a", "NULL", "({", "})", "#", "1", "|||", "本", "\u3000");

    private static Parsed<String> write(Alignment alignment, LinkFormat format, Corpus corpus) throws IOException {
        StringWriter out = new StringWriter();
        List<Diagnostic> warnings = AlignmentWriter.write(alignment, format, corpus, out);
        return new Parsed<>(out.toString(), warnings);
    }

    @Test
    void writesPharaoh() throws IOException {
        Parsed<String> written = write(LINKS, LinkFormat.PHARAOH, null);
        assertThat(written.value()).isEqualTo("0-0 1p0\n#\n\n");
        assertThat(Scratch.warnings(written)).contains("1 missing pair");
    }

    @Test
    void writesNaacl() throws IOException {
        assertThat(write(LINKS, LinkFormat.NAACL, null).value()).isEqualTo("0001 1 1 S\n0001 2 1 P\n0003 0 0 S\n");
    }

    @Test
    void writesA3AndSaysWhatItCannotHold() throws IOException {
        Parsed<String> written = write(LINKS, LinkFormat.A3, CORPUS);
        assertThat(written.value().lines())
                .containsExactly(
                        "# Sentence pair (1) source length 3 target length 2 alignment score : 1",
                        "this book ",
                        "NULL ({ 2 }) これ ({ 1 }) は ({ 1 }) 本 ({ }) ",
                        "# Sentence pair (3) source length 1 target length 1 alignment score : 1",
                        "is ",
                        "NULL ({ 1 }) です ({ }) ");
        assertThat(Scratch.warnings(written)).contains("1 possible link", "several source words");
        assertThatThrownBy(() -> write(LINKS, LinkFormat.A3, null)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> write(LINKS, LinkFormat.A3, corpus("a / x"))).hasMessageContaining("pair 1");
    }

    @ParameterizedTest
    @EnumSource
    void howAFileIsSavedMakesNoDifference(LinkFormat format) throws IOException {
        Alignment alignment = Examples.alignment("0-0 2-1", "", "0-0");
        String text = write(alignment, format, CORPUS).value();
        try (Scratch scratch = new Scratch()) {
            for (Saving saving : Saving.values()) {
                Parsed<ReadAlignment> read =
                        AlignmentReader.read(scratch.bytes(saving.apply(text)), LinkOptions.auto("gold"), CORPUS);
                assertThat(read.value().alignment()).as("%s", saving).isEqualTo(alignment);
                assertThat(read.value().format()).isEqualTo(format);
            }
        }
    }

    @Property(seed = "4", tries = 300)
    void aRoundTripLosesNothingThatTheFormatHolds(@ForAll LinkFormat format, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Corpus corpus = Corpus.of(Stream.generate(() -> new SentencePair(sentence(random), sentence(random)))
                .limit(1 + random.nextInt(6))
                .toList());
        Alignment alignment = randomLinks(corpus, format != LinkFormat.A3, random);
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.text(write(alignment, format, corpus).value());
            LinkOptions options = format == LinkFormat.PHARAOH
                    ? new LinkOptions(Base.ZERO, Order.AUTO, "gold")
                    : LinkOptions.auto("gold");
            assertThat(AlignmentReader.read(file, options, corpus).value().alignment())
                    .isEqualTo(alignment);
            PharaohFile.write(alignment, file);
            assertThat(PharaohFile.read(file)).isEqualTo(alignment);
        }
    }

    @Property(seed = "5", tries = 600)
    void aDamagedFileGivesLinksWithinTheCorpusOrADiagnostic(@ForAll LinkFormat format, @ForAll long seed)
            throws IOException {
        Alignment alignment = Examples.alignment("0-0 1p0 2-1", "0-0", "0p0");
        byte[] whole = write(alignment, format, CORPUS).value().getBytes(UTF_8);
        LinkOptions auto = LinkOptions.auto("gold");
        try (Scratch scratch = new Scratch()) {
            Path damaged = scratch.bytes(Mutations.of(whole, seed));
            Alignment read = AlignmentReader.readTogether(scratch.bytes(whole), auto, damaged, auto, CORPUS)
                    .value()
                    .get(1);
            for (int pair = 0; pair < read.size(); pair++) {
                Links links = read.links(pair);
                for (int link = 0; link < links.size(); link++) {
                    assertThat(links.source(link)).isLessThan(CORPUS.source().length(pair));
                    assertThat(links.target(link)).isLessThan(CORPUS.target().length(pair));
                }
            }
        } catch (InputException e) {
            assertThat(e.diagnostic().file()).endsWith("file0");
            assertThat(e.diagnostic().remedy()).isNotEmpty();
        }
    }

    private static List<String> sentence(Random random) {
        return random.ints(random.nextInt(5), 0, WORDS.size())
                .mapToObj(WORDS::get)
                .toList();
    }

    /** Any pair but the last may be missing. */
    private static Alignment randomLinks(Corpus corpus, boolean possible, Random random) {
        List<Links> pairs = new ArrayList<>();
        for (int pair = 0; pair < corpus.size(); pair++) {
            Links.Builder links = new Links.Builder();
            for (int left = corpus.hasEmptySide(pair) ? 0 : random.nextInt(6); left > 0; left--) {
                links.add(
                        random.nextInt(corpus.source().length(pair)),
                        random.nextInt(corpus.target().length(pair)),
                        !possible || random.nextBoolean());
            }
            pairs.add(pair < corpus.size() - 1 && random.nextInt(4) == 0 ? null : links.build());
        }
        return new Alignment(pairs);
    }
}
