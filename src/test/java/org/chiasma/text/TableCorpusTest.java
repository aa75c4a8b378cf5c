package org.chiasma.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chiasma.text.CorpusSample.pairs;

import java.io.IOException;
import org.chiasma.text.CorpusSource.Header;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableCorpusTest {
    @AutoClose
    private final Scratch scratch = new Scratch();

    private Parsed<ReadCorpus> read(String text) throws IOException {
        return CorpusSample.read(scratch.text(text), CorpusFormat.AUTO, "", "", Header.AUTO);
    }

    private Parsed<ReadCorpus> read(String text, String source, String target, Header header) throws IOException {
        return CorpusSample.read(scratch.text(text), CorpusFormat.TABLE, source, target, header);
    }

    @Test
    void readsWhatASpreadsheetSaves() throws IOException {
        Parsed<ReadCorpus> read =
                read("Deutsch;English\r\nja , gut;\"yes ; \"\"good\"\"\"\r\n\"zwei\nZeilen\";two lines\r\n;\r\n;\r\n");
        assertThat(pairs(read)).containsExactly("ja , gut / yes ; \"good\"", "zwei Zeilen / two lines");
        assertThat(read.value().description()).isEqualTo("Table, semicolons, header row, UTF-8");
        assertThat(read.value().fields()).containsExactly("Deutsch", "English");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target\na b,x y\n",
                "Target text,Source text\nx y,a b\n",
                "ja-JP,en_US\na b,x y\n",
                "日本語\t英語\na b\tx y\n",
                "nr,left,right\n1,a b,x y\n",
                "speaker,ja,en\nAnn,a b,x y\n",
                "#0001\ta b\tx y\n",
                "sep=;\na b;x y\n",
                "My corpus,\n,\nsource,target\na b,x y\n",
                "\"a b\"\t\"x y\"\n",
                "a b|x y\n",
                "a b,x y,,\n"
            })
    void findsTheTwoSides(String table) throws IOException {
        assertThat(pairs(read(table))).containsExactly("a b / x y");
    }

    @Test
    void shortSentencesAreNotAHeader() throws IOException {
        assertThat(pairs(read("it is\tes la\nno\tnein\n"))).hasSize(2);
        assertThat(pairs(read("no\tno\nyes\tsí\n"))).hasSize(2);
    }

    @Test
    void theHeaderCanBeDeclaredOrDenied() throws IOException {
        String unknown = "left,right\na b,x y\n";
        assertThat(Scratch.warnings(read(unknown))).contains("--header yes");
        assertThat(pairs(read(unknown, "", "", Header.YES))).containsExactly("a b / x y");
        assertThat(pairs(read("source,Quelle\n", "", "", Header.NO))).containsExactly("source / Quelle");
    }

    @Test
    void columnsAreChosenByNameOrNumber() throws IOException {
        String table = "ja,en,zh\na,b,c\n";
        assertThat(Scratch.notes(read(table))).contains("3 columns of text", "--target-field");
        assertThat(pairs(read(table, "ZH", "1", Header.AUTO))).containsExactly("c / a");
        assertThat(pairs(read(table, "", "ja", Header.AUTO))).containsExactly("b / a");
        assertThatThrownBy(() -> read(table, "fr", "", Header.AUTO))
                .hasMessageContainingAll("\"fr\"", "\"zh\"", "--source-field");
        assertThatThrownBy(() -> read(table, "1", "ja", Header.AUTO)).hasMessageContaining("same column");
    }

    @Test
    void aColumnOfNumbersIsNotASideInSilence() throws IOException {
        assertThat(Scratch.warnings(read("1,a b\n2,c d\n"))).contains("Column 1", "--source-field");
    }

    @Test
    void quotationMarksInPlainTabSeparatedTextAreText() throws IOException {
        assertThat(pairs(read("\" yes , sir \"\t\" oui \"\n"))).containsExactly("\" yes , sir \" / \" oui \"");
        assertThat(pairs(read("\" a\tx\nb \"\ty\n"))).containsExactly("\" a / x", "b \" / y");
        assertThat(pairs(read("\"Go,\" he said\tx\n"))).containsExactly("\"Go,\" he said / x");
    }

    @Test
    void quotingInTabSeparatedTextIsRecognisedWhereverItStarts() throws IOException {
        Parsed<ReadCorpus> read = read("a b\tx y\n".repeat(500) + "\"say \"\"no\"\"\"\tnon\n");
        assertThat(pairs(read)).endsWith("say \"no\" / non");
    }

    @Test
    void aColumnOfLinksIsKeptWhereverItIs() throws IOException {
        assertThat(read("a\tx\t0-0\nb\ty\t\nc\tz\nd\tw\ne\tv\n").value().linkLines())
                .containsExactly("0-0", "", "#", "#", "#");
        Parsed<ReadCorpus> read = read("links,one,two\n0-0 1-1,a b,x y\n");
        assertThat(pairs(read)).containsExactly("a b / x y");
        assertThat(read.value().linkLines()).containsExactly("0-0 1-1");
    }

    @Test
    void aBrokenRowIsNamedByLine() {
        assertThatThrownBy(() -> read("a,x\nb,y\nwell, c,z\n", "", "", Header.NO))
                .hasMessageContainingAll(":3:", "3 cells", "2 columns");
        assertThatThrownBy(() -> read("a,x\n\"b,y\nc,z\n", "", "", Header.NO))
                .hasMessageContainingAll(":2:", "quotation mark");
        assertThatThrownBy(() -> read("a\nb\n", "", "", Header.NO)).hasMessageContaining("only one column");
    }
}
