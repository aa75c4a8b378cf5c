package org.chiasma.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chiasma.text.CorpusSample.pairs;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.task.Progress;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two files, and lines with {@code |||}. */
class LineCorpusTest {
    @AutoClose
    private final Scratch scratch = new Scratch();

    private Parsed<ReadCorpus> read(String... texts) throws IOException {
        Path[] files = new Path[texts.length];
        for (int file = 0; file < texts.length; file++) {
            files[file] = scratch.text(texts[file]);
        }
        return CorpusReader.read(CorpusSource.of(files), Progress.silent());
    }

    @Test
    void unequalFilesAreRefusedWithBothCountsAndTheFirstOneSidedBlank() {
        assertThatThrownBy(() -> read("a\n\nb\nc\n", "x\ny\nz\n"))
                .hasMessageContainingAll("file0 has 4 lines", "file1 has 3 lines", "Line 2 is the first");
        assertThatThrownBy(() -> read("a\n", "x\ny\nz\n")).hasMessageContainingAll("has 1 line ", "has 3 lines");
    }

    @Test
    void blankLinesAfterTheEndAreLeftOutUnlessTheFilesMayHaveParted() throws IOException {
        Parsed<ReadCorpus> read = read("a\nb\n\n\n", "x\ny\n");
        assertThat(pairs(read)).containsExactly("a / x", "b / y");
        assertThat(Scratch.warnings(read)).contains(":3:", "2 blank lines");
        assertThatThrownBy(() -> read("a\nb\nc\n\n", "x\n\ny\n")).hasMessageContaining("differ in length");
    }

    @Test
    void markupGivesSentenceNumbersThatMustAgree() throws IOException {
        String source = "<s snum=1001> a </s>\n\n<s snum=1004> b </s>\n";
        Parsed<ReadCorpus> read = read(source, "<s snum=1001>x</s>\n<s snum=\"1004\"> y </s> \n");
        assertThat(pairs(read)).containsExactly("a / x", "b / y");
        assertThat(read.value().sentenceNumbers()).containsExactly(1001, 1004);
        assertThatThrownBy(() -> read(source, "<s snum=1001> x </s>\n<s snum=1002> y </s>\n"))
                .hasMessageContainingAll(":2:", "1002", "1004");
        assertThatThrownBy(() -> read(source, "<s snum=1001> x </s>\ny\n")).hasMessageContainingAll(":2:", "markup");
    }

    @Test
    void eachFileMayHaveItsOwnEncoding() throws IOException {
        List<String> files = List.of(
                scratch.bytes("本\n".getBytes(Charset.forName("EUC-JP"))).toString(),
                scratch.text("café\n").toString());
        Tokenization spaces = Tokenization.SPACES;
        CorpusSource source = new CorpusSource(
                files, CorpusFormat.AUTO, "EUC-JP, UTF-8", spaces, spaces, "", "", CorpusSource.Header.AUTO);
        Parsed<ReadCorpus> read = CorpusReader.read(source, Progress.silent());
        assertThat(pairs(read)).containsExactly("本 / café");
        assertThat(read.value().description()).isEqualTo("Two files, EUC-JP and UTF-8");
    }

    @ParameterizedTest
    @CsvSource({"b|||y, touches a word", "b |||y, touches a word", "b ||| y ||| z, twice", "b y, no |||"})
    void aBadSeparatorIsNamedByLine(String line, String cause) {
        assertThatThrownBy(() -> read("a ||| x\n" + line + "\n")).hasMessageContainingAll(":2:", cause);
    }

    @Test
    void aThirdFieldOfLinksIsKept() throws IOException {
        Parsed<ReadCorpus> read = read("a b ||| x y ||| 0-0 1p1\nc ||| z |||\nd ||| w\n");
        assertThat(pairs(read)).containsExactly("a b / x y", "c / z", "d / w");
        assertThat(read.value().linkLines()).containsExactly("0-0 1p1", "", "#");
    }

    @Test
    void oneSideAloneIsNotTakenForATable() {
        assertThatThrownBy(() -> read("yes , we can .\nit rains .\nwell , well , well\nhe\tleft .\n"))
                .hasMessageContainingAll("give the other file", "--format");
    }
}
