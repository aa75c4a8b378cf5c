package org.chiasma.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SentencesFileTest {
    private static void assertRoundTrip(List<List<String>> sentences) throws IOException {
        Sentences.Builder builder = new Sentences.Builder();
        sentences.forEach(builder::add);
        Sentences written = builder.build();
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.path("side.txt");
            SentencesFile.write(written, file);
            Sentences read = SentencesFile.read(file);
            assertThat(IntStream.range(0, read.size()).mapToObj(read::words).toList())
                    .isEqualTo(sentences);
            assertThat(read.vocabulary().words()).isEqualTo(written.vocabulary().words());
        }
    }

    @Test
    void nothingInAStoredFileIsTakenForMarkup() throws IOException {
        assertRoundTrip(List.of(
                List.of("\uFEFFa", "|||", "\u3000", "\u0085", "\uFFFD", "\033$B"),
                List.of(),
                List.of("<s", "snum=1>", "𠮷"),
                List.of()));
    }

    @Test
    void aLargeVocabularyKeepsItsNumbering() throws IOException {
        assertRoundTrip(IntStream.range(0, 20_000)
                .mapToObj(line -> List.of("語" + line, "w" + line % 100, "語" + line / 2))
                .toList());
    }

    @Property(seed = "2", tries = 100)
    void anyTokensComeBack(@ForAll List<String> lines) throws IOException {
        assertRoundTrip(lines.stream().map(Tokenization.SPACES::split).toList());
    }

    @Test
    void damageIsNamedByLine() throws IOException {
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.bytes(new byte[] {'a', '\n', (byte) 0xE9, '\n'});
            assertThatThrownBy(() -> SentencesFile.read(file)).hasMessageContainingAll(":2:", "UTF-8");
        }
    }
}
