package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LineReaderTest {
    @AutoClose
    private final Scratch scratch = new Scratch();

    private static Parsed<List<String>> read(Path file, String encoding) throws InputException {
        try (LineReader reader = LineReader.open(file, encoding)) {
            List<String> lines = new ArrayList<>();
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                lines.add(line);
            }
            return new Parsed<>(lines, reader.diagnostics());
        }
    }

    private Parsed<List<String>> read(byte[] bytes) throws IOException {
        return read(scratch.bytes(bytes), "");
    }

    @ParameterizedTest
    @EnumSource
    void linesSurviveTheBufferBoundariesHoweverTheFileIsSaved(Saving saving) throws IOException {
        List<String> lines = IntStream.range(0, 6000)
                .mapToObj(line -> "上 の 本 を 読ん だ 。 ".repeat(line % 7) + line)
                .toList();
        assertThat(read(saving.apply(String.join("\n", lines) + "\n")).value()).isEqualTo(lines);
    }

    @ParameterizedTest
    @CsvSource({
        "Shift_JIS, 彼は昨日駅で新しい本を買った。",
        "windows-31j, ①の本を髙橋さんが買った。",
        "EUC-JP, 彼は昨日駅で新しい本を買った。",
        "GB18030, 他昨天在车站买了一本新书。",
        "Big5, 他昨天在車站買了一本新書，我們都覺得這是一本很好的書。",
        "EUC-KR, 그는 어제 역에서 새 책을 샀다고 우리에게 이야기하였다.",
        "windows-1252, le café est déjà fermé",
        "windows-1252, “Größe” kostet 5 €",
        "windows-1251, Вчера он купил на вокзале новую книгу и прочитал её.",
        "UTF-16LE, 彼は本を買った。"
    })
    void aGuessedEncodingIsReported(String encoding, String text) throws IOException {
        Parsed<List<String>> read = read((text + "\n").getBytes(Charset.forName(encoding)));
        assertThat(read.value()).containsExactly(text);
        assertThat(Scratch.notes(read)).contains(encoding, "guess", "--encoding");
    }

    @Test
    void theGuessWaitsForTheFirstByteOutsideAscii() throws IOException {
        Parsed<List<String>> read =
                read(("plain text\n".repeat(50_000) + "été\n").getBytes(StandardCharsets.ISO_8859_1));
        assertThat(read.value().get(50_000)).isEqualTo("été");
        assertThat(Scratch.notes(read)).contains(":50001:");
    }

    @Test
    void aGuessWidensToWindowsCharactersThatComeLater() throws IOException {
        Parsed<List<String>> read = read(("これは本です。\n".repeat(20_000) + "①\n").getBytes(Charset.forName("windows-31j")));
        assertThat(read.value().get(20_000)).isEqualTo("①");
        assertThat(Scratch.notes(read)).contains(":20001:", "windows-31j");
    }

    @Test
    void aChosenEncodingOverridesTheGuess() throws IOException {
        Path file = scratch.bytes("fő\n".getBytes(Charset.forName("ISO-8859-2")));
        assertThat(read(file, "").value()).containsExactly("fõ");
        assertThat(read(file, "latin-2")).isEqualTo(new Parsed<>(List.of("fő"), List.of()));
        assertThatThrownBy(() -> read(file, "UTF-8")).hasMessageContainingAll(":1:", "not valid UTF-8");
        assertThatThrownBy(() -> read(file, "no such")).hasMessageContainingAll("\"no such\"", "--encoding");
    }

    @Test
    void aChoiceThatTheFileContradictsIsReported() throws IOException {
        assertThat(Scratch.warnings(read(scratch.text("été\n"), "latin1"))).contains("looks like UTF-8");
        Parsed<List<String>> marked = read(scratch.text("\uFEFFété\n"), "latin1");
        assertThat(marked.value()).containsExactly("été");
        assertThat(Scratch.notes(marked)).contains("byte-order mark");
    }

    @Test
    void aBadByteInUtf8IsNamedByLineAndNotReplaced() throws IOException {
        byte[] bytes = "déjà\nété\nx\n".getBytes(UTF_8);
        bytes[bytes.length - 2] = (byte) 0xFF;
        assertThatThrownBy(() -> read(bytes))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(":3:", "UTF-8");
        assertThat(read("a\uFFFDb\n".getBytes(UTF_8)).value()).containsExactly("a\uFFFDb");
    }

    @Test
    void utf8LinesInALegacyFileAreReported() throws IOException {
        ByteArrayOutputStream mixed = new ByteArrayOutputStream();
        mixed.writeBytes("le café\n".repeat(9).getBytes(StandardCharsets.ISO_8859_1));
        mixed.writeBytes("le thé\n".getBytes(UTF_8));
        assertThat(Scratch.warnings(read(mixed.toByteArray()))).contains(":10:", "mixes encodings");
    }

    @Test
    void onlyLineFeedsEndLines() throws IOException {
        assertThat(read("a\rb\u0085c\u2028d\r\n\n\uFEFFe".getBytes(UTF_8)).value())
                .containsExactly("a\rb\u0085c\u2028d", "", "e");
        assertThatThrownBy(() -> read("a\rb\rc\r".getBytes(UTF_8))).hasMessageContainingAll("CR alone", "LF");
    }

    @Test
    void binaryFilesAreRefusedByKind() {
        byte[] noise = new byte[5000];
        new Random(1).nextBytes(noise);
        assertThatThrownBy(() -> read(noise)).hasMessageContaining("binary");
        assertThatThrownBy(() -> read(new byte[5000])).hasMessageContaining("binary");
        assertThatThrownBy(() -> read("PK\3\4rest".getBytes(UTF_8))).hasMessageContainingAll("zip", "CSV");
        assertThatThrownBy(() -> read("a b\nc d\0 e\nf g\n".getBytes(UTF_8)))
                .hasMessageContainingAll(":2:", "zero byte");
    }

    @Test
    void aLineMayReachTheLimitButNotPassIt() throws IOException {
        String longest = "x".repeat(LineReader.MAX_LINE_BYTES);
        assertThat(read(("a\n" + longest + "\nb").getBytes(UTF_8)).value()).containsExactly("a", longest, "b");
        assertThatThrownBy(() -> read(("a\n" + longest + "x\n").getBytes(UTF_8)))
                .hasMessageContainingAll(":2:", "limit of 1 MB");
    }

    @Test
    void gzipMembersAreJoinedAndACutIsNoticed() throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.writeBytes(Saving.GZIP.apply("a\n"));
        joined.writeBytes(Saving.GZIP.apply("b\n"));
        assertThat(read(joined.toByteArray()).value()).containsExactly("a", "b");
        assertThatThrownBy(() -> read(Arrays.copyOf(joined.toByteArray(), joined.size() - 5)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut short");
    }

    @Test
    void aMissingFileAndAFolderAreNamed() {
        Path missing = scratch.path("missing");
        assertThatThrownBy(() -> read(missing, "")).hasMessageContainingAll("missing", "no such file");
        assertThatThrownBy(() -> read(missing.getParent(), "")).hasMessageContaining("folder");
    }

    @Test
    void readsFromAPipe() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/mkfifo")));
        Path pipe = scratch.path("pipe");
        assertThat(new ProcessBuilder("/usr/bin/mkfifo", pipe.toString())
                        .start()
                        .waitFor())
                .isZero();
        FutureTask<Path> writer = new FutureTask<>(() -> Files.write(pipe, Saving.GZIP.apply("本\nbook\n")));
        new Thread(writer).start();
        assertThat(read(pipe, "").value()).containsExactly("本", "book");
        writer.get();
    }

    @Test
    void peekedLinesStayUnread() throws IOException {
        try (LineReader reader = LineReader.open(scratch.text("a\nb\nc\n"))) {
            assertThat(reader.peek(5)).containsExactly("a", "b", "c");
            assertThat(reader.readLine()).isEqualTo("a");
            assertThat(reader.lineNumber()).isEqualTo(1);
            assertThat(reader.peek(1)).containsExactly("b");
        }
    }
}
