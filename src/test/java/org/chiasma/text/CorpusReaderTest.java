package org.chiasma.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chiasma.text.CorpusSample.pairs;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiasma.task.Progress;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds in every corpus format. */
class CorpusReaderTest {
    private static final String[] BOOKS = {
        "彼 は 本 を 読ん だ 。", "he read a book .", "これ は 何 です か 。", "well , what is this ?"
    };

    @AutoClose
    private final Scratch scratch = new Scratch();

    private Parsed<ReadCorpus> read(CorpusSample sample, String... sentences) throws IOException {
        return CorpusReader.read(sample.save(scratch, Saving.CLEAN, sentences), Progress.silent());
    }

    @ParameterizedTest
    @EnumSource
    void howAFileIsSavedMakesNoDifference(CorpusSample sample) throws IOException {
        for (Saving saving : Saving.values()) {
            Parsed<ReadCorpus> read = CorpusReader.read(sample.save(scratch, saving, BOOKS), Progress.silent());
            assertThat(pairs(read))
                    .as("%s", saving)
                    .containsExactly(BOOKS[0] + " / " + BOOKS[1], BOOKS[2] + " / " + BOOKS[3]);
            assertThat(Scratch.warnings(read)).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void spacesSeparateOnceAndOtherBlanksAreText(CorpusSample sample) throws IOException {
        assertThat(pairs(read(sample, "  a   \u3000 b\u00A0c ", "x\u2028y\u0085z\rw  ")))
                .containsExactly("a \u3000 b\u00A0c / x\u2028y\u0085z w");
    }

    @ParameterizedTest
    @EnumSource
    void aPairWithAnEmptySideKeepsItsPlace(CorpusSample sample) throws IOException {
        Parsed<ReadCorpus> read = read(sample, "a b", "x y", "c d", "", "", "z w", "", "", "e f", "");
        assertThat(pairs(read)).containsExactly("a b / x y", "c d / ", " / z w", " / ", "e f / ");
        assertThat(Scratch.warnings(read)).contains(":2:", "empty side in 4 pairs");
    }

    @ParameterizedTest
    @EnumSource
    void wordsThatLookLikeSyntaxStayWords(CorpusSample sample) throws IOException {
        String words = "<s> [X] [1] <unk> &amp; \" NULL # </s>" + (sample == CorpusSample.TRIPLE_BAR ? "" : " |||");
        assertThat(pairs(read(sample, words, words, "a b", "x y", "c d", "z w")))
                .startsWith(words + " / " + words);
    }

    @ParameterizedTest
    @EnumSource
    void unsegmentedTextIsNoticedAndCanBeTokenised(CorpusSample sample) throws IOException {
        CorpusSource raw = sample.save(scratch, Saving.CLEAN, "彼は本を読んだ。", "我们喜欢学习。");
        Parsed<ReadCorpus> left = CorpusReader.read(raw, Progress.silent());
        assertThat(Scratch.warnings(left)).contains("--tokenize-source japanese", "--tokenize-target chinese");

        CorpusSource taken = new CorpusSource(
                raw.files(),
                raw.format(),
                "",
                left.value().suggestedSource(),
                left.value().suggestedTarget(),
                "",
                "",
                raw.header());
        Parsed<ReadCorpus> tokenised = CorpusReader.read(taken, Progress.silent());
        assertThat(pairs(tokenised)).containsExactly("彼 は 本 を 読ん だ 。 / 我们 喜欢 学习 。");
        assertThat(tokenised.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void limitsAreNamed(CorpusSample sample) {
        assertThatThrownBy(() -> read(sample, "a b", "x y", "a ".repeat(10_001), "x"))
                .hasMessageContainingAll(":2:", "10,001 tokens", "limit is 10,000");
        assertThatThrownBy(() -> read(sample, "a".repeat(3 << 20), "x")).hasMessageContaining("limit of 1 MB");
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyFileHasNoData(CorpusSample sample) {
        assertThatThrownBy(() -> read(sample))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no data");
    }

    @ParameterizedTest
    @EnumSource
    void aPreviewStopsLongBeforeTheEnd(CorpusSample sample) throws IOException {
        String[] sentences = new String[40_000];
        Arrays.fill(sentences, "a b c");
        sentences[sentences.length - 1] = "\0";
        CorpusSource source = sample.save(scratch, Saving.CLEAN, sentences);
        assertThat(pairs(CorpusReader.preview(source, 3))).hasSize(3);
        assertThatThrownBy(() -> CorpusReader.read(source, Progress.silent())).hasMessageContaining(":20000:");
    }

    @ParameterizedTest
    @EnumSource
    void readingCanBeCancelled(CorpusSample sample) throws IOException {
        CorpusSource source = sample.save(scratch, Saving.CLEAN, BOOKS);
        Progress cancelled = Progress.of(new Progress.Listener() {
            @Override
            public boolean cancelled() {
                return true;
            }
        });
        assertThatThrownBy(() -> CorpusReader.read(source, cancelled)).isInstanceOf(CancellationException.class);
    }

    @Test
    void theLocaleMakesNoDifference() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        try {
            Parsed<ReadCorpus> read =
                    CorpusReader.read(CorpusSource.of(scratch.text("ITALIAN;HINDI\na b;\n")), Progress.silent());
            assertThat(pairs(read)).containsExactly("a b / ");
            assertThat(Scratch.warnings(read)).contains("1 pair");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aSourceSurvivesJson() {
        CorpusSource source = CorpusSource.of(Path.of("a.txt"), Path.of("b.txt"));
        assertThat(new Gson().fromJson(new Gson().toJson(source), CorpusSource.class))
                .isEqualTo(source);
    }

    @Property(seed = "3", tries = 600)
    void aDamagedFileGivesACorpusOrADiagnostic(@ForAll CorpusSample sample, @ForAll Saving saving, @ForAll long seed)
            throws IOException {
        try (Scratch files = new Scratch()) {
            CorpusSource source = sample.save(files, seed % 2 == 0 ? Saving.CLEAN : saving, BOOKS);
            Path damaged = Path.of(source.files().get(0));
            Files.write(damaged, Mutations.of(Files.readAllBytes(damaged), seed));
            try {
                assertThat(pairs(CorpusReader.read(source, Progress.silent()))).isNotEmpty();
            } catch (InputException e) {
                assertThat(e.getMessage()).contains(damaged.getParent().toString());
                assertThat(e.diagnostic().remedy()).isNotEmpty();
            }
        }
    }
}
