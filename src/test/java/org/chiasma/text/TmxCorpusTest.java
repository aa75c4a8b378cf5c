package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chiasma.text.CorpusSample.pairs;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TmxCorpusTest {
    private static final String THREE_LANGUAGES = """
            <tmx version="1.4"><header srclang="EN-US"/><body>
            <tu><tuv xml:lang="FR"><seg>un</seg></tuv><tuv xml:lang="EN_us"><seg>one</seg></tuv></tu>
            <tu><note>n</note><tuv lang="en"><seg>two</seg></tuv><tuv lang="fr-CA"><seg>deux</seg></tuv></tu>
            <tu><tuv xml:lang="en-US"><seg>three</seg></tuv><tuv xml:lang="de"><seg>drei</seg></tuv></tu>
            </body></tmx>
            """;

    @AutoClose
    private final Scratch scratch = new Scratch();

    private Parsed<ReadCorpus> read(byte[] bytes, String source, String target) throws IOException {
        return CorpusSample.read(scratch.bytes(bytes), CorpusFormat.AUTO, source, target, CorpusSource.Header.AUTO);
    }

    private Parsed<ReadCorpus> read(String text) throws IOException {
        return read(text.getBytes(UTF_8), "", "");
    }

    private static String memory(String segment) {
        return "<tmx><body>" + unit(segment) + "</body></tmx>";
    }

    private static String unit(String segment) {
        return "<tu><tuv lang='en'><seg>" + segment + "</seg></tuv><tuv lang='fr'><seg>x</seg></tuv></tu>";
    }

    @Test
    void languagesMatchInAnyCaseAndWithOrWithoutARegion() throws IOException {
        Parsed<ReadCorpus> read = read(THREE_LANGUAGES);
        assertThat(pairs(read)).containsExactly("one / un", "two / deux", "three / ");
        assertThat(read.value().description()).isEqualTo("TMX, en-US to fr, UTF-8");
        assertThat(read.value().fields()).contains("en-US", "fr", "de");
        assertThat(Scratch.warnings(read)).contains(":4:", "1 pair");
    }

    @Test
    void languagesCanBeChosen() throws IOException {
        byte[] bytes = THREE_LANGUAGES.getBytes(UTF_8);
        assertThat(pairs(read(bytes, "DE", "en"))).containsExactly(" / one", " / two", "drei / three");
        assertThatThrownBy(() -> read(bytes, "", "ja")).hasMessageContainingAll("\"ja\"", "\"de\"", "--target-field");
    }

    @Test
    void inlineCodesAreDroppedAndTheirTextKept() throws IOException {
        String segment =
                "a <bpt i='1'>&lt;b></bpt>bold<ept i='1'>&lt;/b></ept> <hi>big</hi><ph>&lt;br <sub>s</sub>></ph>cat <![CDATA[<3]]>";
        assertThat(pairs(read(memory(segment)))).containsExactly("a bold big cat <3 / x");
    }

    @Test
    void theDeclaredEncodingIsUsed() throws IOException {
        String text = "\n<?xml version='1.0' encoding='ISO-8859-2'?>" + memory("fő");
        assertThat(pairs(read(text.getBytes(Charset.forName("ISO-8859-2")), "", "")))
                .containsExactly("fő / x");
        assertThat(pairs(read(text))).as("saved again as UTF-8").containsExactly("fő / x");
    }

    @Test
    void aLargeMemoryMayBeOneLine() throws IOException {
        assertThat(pairs(read("<tmx><body>" + unit("語 &lt; 語").repeat(25_000) + "</body></tmx>")))
                .hasSize(25_000)
                .containsOnly("語 < 語 / x");
    }

    @Test
    void nothingOutsideTheFileIsRead() throws IOException {
        String outside = scratch.text("not a DTD").toUri().toString();
        assertThat(pairs(read("<!DOCTYPE tmx SYSTEM '" + outside + "'>" + memory("a"))))
                .containsExactly("a / x");
        assertThatThrownBy(() -> read("<!DOCTYPE tmx [<!ENTITY e SYSTEM '" + outside + "'>]>" + memory("&e;")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Entities");
    }

    @Test
    void brokenOrForeignXmlIsNamed() {
        assertThatThrownBy(() -> read("<!DOCTYPE tmx [<!ENTITY a")).hasMessageContaining("ends before <tmx>");
        assertThatThrownBy(() -> read("<!DOCTYPE tmx [\1]>" + memory("a"))).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> read("<tmx>\n<body>\n</tmx>")).hasMessageContainingAll(":3:", "not well formed");
        assertThatThrownBy(() -> read("<?xml version='1.0'?><xliff/>")).hasMessageContainingAll("not TMX", "xliff");
        assertThatThrownBy(() -> read(memory("<hi>".repeat(100_000)))).hasMessageContaining("limit of 100");
        assertThatThrownBy(() -> read("<tmx><!--" + "comment\n".repeat(300_000)))
                .hasMessageContaining("limit of 2 MB");
    }
}
