package org.chiasma.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.lm.ArpaReader;
import org.chiasma.lm.ArpaWriter;
import org.chiasma.lm.KneserNey;
import org.chiasma.lm.LanguageModel;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.format.ConlluWriter;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.task.Progress;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Sentences;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Trees and language models over words that look like syntax. Links, gold, text and tables have such tests of their own. */
class RoundTripTest {
    private static final List<String> WORDS = List.of(
            "a",
            "本",
            "𠮷",
            "[X]",
            "|||",
            "<s>",
            "</s>",
            "<unk>",
            "\\<s>",
            "\\",
            "\\end\\",
            "\\2-grams:",
            "&amp;",
            "#",
            "_",
            "\"",
            "\",\"",
            "EOS",
            "*",
            "(",
            "1",
            "1-2",
            "-0.5",
            "\u3000",
            "\u00A0",
            "\u2028",
            "\u0085",
            "\uFEFF");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void treesComeBackFromConllu(int seed) throws IOException {
        Random random = new Random(seed);
        List<DependencyTree> trees =
                text(random).stream().map(words -> tree(words, random)).toList();
        Path file = folder.resolve("trees");
        AtomicFile.writeText(file, out -> ConlluWriter.write(trees, out));

        assertThat(TreebankReader.read(file, Progress.silent()).value().trees())
                .extracting(DependencyTree::words)
                .isEqualTo(trees.stream().map(DependencyTree::words).toList());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aLanguageModelScoresAlikeAfterArpa(int seed) throws IOException {
        Random random = new Random(seed);
        Sentences.Builder sentences = new Sentences.Builder();
        text(random).forEach(sentences::add);
        LanguageModel model = KneserNey.train(sentences.build(), 1 + random.nextInt(4), Progress.silent())
                .model();
        Path file = folder.resolve("model");
        AtomicFile.writeText(file, out -> ArpaWriter.write(model, out, Progress.silent()));
        LanguageModel read = ArpaReader.read(file, Progress.silent()).value();

        assertThat(read.counts()).isEqualTo(model.counts());
        for (List<String> sentence : text(random)) {
            assertThat(read.logProbabilities(sentence)).containsExactly(model.logProbabilities(sentence), within(1e-5));
        }
    }

    private static List<List<String>> text(Random random) {
        return Stream.generate(() -> random.ints(random.nextInt(7), 0, WORDS.size())
                        .mapToObj(WORDS::get)
                        .toList())
                .limit(12)
                .toList();
    }

    /** Each word hangs from an earlier one. */
    private static DependencyTree tree(List<String> forms, Random random) {
        List<Word> words = new ArrayList<>();
        for (String form : forms) {
            Word word = Word.of(form).withTags("NOUN", "NN");
            words.add(
                    words.isEmpty()
                            ? word.withArc(Word.ROOT, "root")
                            : word.withArc(random.nextInt(words.size()), "dep"));
        }
        return DependencyTree.of(words);
    }
}
