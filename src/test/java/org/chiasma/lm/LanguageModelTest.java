package org.chiasma.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chiasma.RealData;
import org.chiasma.task.Progress;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.Sentences;
import org.chiasma.text.Tokenization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageModelTest {
    private static final List<String> WORDS = List.of("a", "b", "c", "d", "<s>", "</s>", "<unk>", "\\<s>");

    @TempDir
    Path folder;

    static Sentences text(String... lines) {
        Sentences.Builder text = new Sentences.Builder();
        Arrays.stream(lines).forEach(line -> text.add(Tokenization.SPACES.split(line)));
        return text.build();
    }

    private static List<String> sentence(Random random, int longest) {
        return random.ints(random.nextInt(longest + 1), 0, WORDS.size())
                .map(word -> random.nextBoolean() ? word : word % 3)
                .mapToObj(WORDS::get)
                .toList();
    }

    private static LanguageModel model(Random random, int order) {
        Sentences.Builder text = new Sentences.Builder();
        IntStream.range(0, 1 + random.nextInt(40)).forEach(line -> text.add(sentence(random, 7)));
        return KneserNey.train(text.build(), order, Progress.silent()).model();
    }

    @Test
    void aBigramModelGivesWhatIsWorkedOutByHand() {
        // Unigrams: a and b follow one word, </s> two. Fixed discounts free 2 of 4, for a, b, </s> and <unk>.
        LanguageModel model =
                KneserNey.train(text("a b", "a"), 2, Progress.silent()).model();
        double a = 0.5 / 4 + 0.5 / 4;
        double end = 1.0 / 4 + 0.5 / 4;
        double[] expected = {(1 + a) / 2, 0.5 * a, 0.5 * 0.5 / 4, end};
        assertThat(Arrays.stream(model.logProbabilities(List.of("a", "a", "new")))
                        .map(score -> Math.pow(10, score))
                        .toArray())
                .containsExactly(expected, within(1e-6));
    }

    @Property(tries = 60, seed = "1")
    void whatCanFollowAnyTextSumsToOne(@ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int order) {
        Random random = new Random(seed);
        LanguageModel model = model(random, order);
        int state = model.begin();
        for (String word : sentence(random, 5)) {
            state = LanguageModel.state(model.advance(state, model.id(word)));
        }
        double sum = 0;
        for (int word = 0; word < model.spellings().size(); word++) {
            sum += word == Markers.BEGIN ? 0 : Math.pow(10, LanguageModel.logProbability(model.advance(state, word)));
        }
        assertThat(sum).isCloseTo(1, within(1e-5));
    }

    @Property(tries = 300, seed = "2")
    void piecesJoinedInAnyOrderScoreAsTheWholeSentence(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int order) {
        Random random = new Random(seed);
        LanguageModel model = model(random, order);
        List<String> words = sentence(random, 12);
        double[] total = {0};
        Fragment whole = new Fragment(model);
        whole.begin();
        whole.addPiece(piece(model, words, random, total));
        whole.addWord(LanguageModel.END);
        assertThat(total[0] + whole.logProbability())
                .isCloseTo(Arrays.stream(model.logProbabilities(words)).sum(), within(1e-4));
    }

    private static long piece(LanguageModel model, List<String> words, Random random, double[] total) {
        Fragment fragment = new Fragment(model);
        int at = 0;
        while (at < words.size()) {
            int length = random.nextInt(Math.min(words.size() - 1, words.size() - at) + 1);
            if (length == 0) {
                fragment.addWord(model.id(words.get(at++)));
            } else {
                fragment.addPiece(piece(model, words.subList(at, at + length), random, total));
                at += length;
            }
        }
        total[0] += fragment.logProbability();
        return fragment.finish();
    }

    @Test
    void wordsSpelledLikeMarkersStayWordsThroughAFile() throws IOException {
        LanguageModel model = KneserNey.train(text("<s> a </s> <unk> \\<s>", "a \u3000 \\end\\"), 3, Progress.silent())
                .model();
        Path file = folder.resolve("model.arpa.gz");
        AtomicFile.writeText(file, out -> ArpaWriter.write(model, out, Progress.silent()));
        LanguageModel read = ArpaReader.read(file, Progress.silent()).value();
        List<String> words = List.of("<s>", "a", "</s>", "<unk>", "\\<s>", "\u3000", "\\end\\");
        assertThat(words.stream().map(read::id)).doesNotHaveDuplicates().allMatch(id -> id > Markers.END);
        assertThat(read.logProbabilities(words)).isEqualTo(model.logProbabilities(words));
    }

    private static final String PRUNED = """
            made by hand
            \\data\\
            ngram 1=4
            ngram 2=1
            ngram 3=1

            \\1-grams:
            -99 <s> -0.5
            -1 </s>
            -2 a -0.25
            -3 b -0.125

            \\2-grams:
            -0.7 b a -0.0625

            \\3-grams:
            -0.1 <s> a b

            \\end\\
            """;

    @Test
    void aPrunedModelWithoutSomeContextsAndWithoutUnkBacksOff() throws IOException {
        Parsed<LanguageModel> read = ArpaReader.read(
                Files.writeString(folder.resolve("m"), PRUNED.replace("\n", "\r\n")), Progress.silent());
        assertThat(read.value().logProbabilities(List.of("a", "b", "a", "x")))
                .containsExactly(new double[] {-2.5, -0.1, -0.7, -100.3125, -1}, within(1e-5));
        assertThat(read.diagnostics()).singleElement().asString().contains("<unk>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ngram 2=1|ngram 2=2|:16: The header promises 2 2-grams, but there are 1",
                "-0.7 b a|-0.7 b z|:14: The word \"z\"",
                "-0.7 b a|x b a|:14: \"x\" is not a number",
                "-0.7 b a|0.7 b a|above 0",
                "-3 b|-3 a|:11: This n-gram is listed twice",
                "-0.1 <s> a b|-0.1 a|:17: A 3-gram",
                "-1 </s>|-1 c|lack </s>",
                "\\end\\|''|the file ends",
                "\\data\\|data|not an ARPA file",
                "ngram 1=4|ngram 1=999999999999|The limits are",
                "made by hand|mmap lm http|KenLM binary"
            })
    void aBrokenFileIsRefusedByLineAndCause(String right, String wrong, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("m"), PRUNED.replace(right, wrong));
        assertThatThrownBy(() -> ArpaReader.read(file, Progress.silent()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void tanakaGetsTheCountsDiscountsAndScoresOfKenLm() throws IOException {
        KneserNey trained = KneserNey.train(real("tanaka-enja/train.en"), 5, Progress.silent());
        List<String> statistics = Files.readAllLines(RealData.path("translation/kenlm/train.5gram.discounts.txt"));
        for (int length = 1; length <= 5; length++) {
            double[] expected = Arrays.stream(statistics.get(length).split(" (D\\d\\+?=)?", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Discounts found = trained.discounts().get(length - 1);
            assertThat(new double[] {
                        length, trained.model().counts().get(length - 1), found.one(), found.two(), found.more()
                    })
                    .containsExactly(expected, within(1e-5));
        }
        Sentences test = real("tanaka-enja/test.en");
        List<String> queries = Files.readAllLines(RealData.path("translation/kenlm/test.en.5gram.query.txt"));
        for (int sentence = 0; sentence < test.size(); sentence++) {
            double[] expected = Arrays.stream(queries.get(sentence).split("\t", -1))
                    .filter(field -> !field.startsWith("Total"))
                    .mapToDouble(field -> Double.parseDouble(field.substring(field.lastIndexOf(' '))))
                    .toArray();
            assertThat(trained.model().logProbabilities(test.words(sentence))).containsExactly(expected, within(1e-5));
        }
        Perplexity perplexity = Perplexity.of(trained.model(), test);
        assertThat(perplexity.withUnknown()).isCloseTo(21.5136, within(1e-4));
        assertThat(perplexity.withoutUnknown()).isCloseTo(20.1855, within(1e-4));
    }

    @Test
    void kenLmsOwnFileAndOursOnTheSameTextGiveItsPerplexity() throws IOException {
        LanguageModel theirs = ArpaReader.read(
                        RealData.path("translation/kenlm/train1000.3gram.arpa"), Progress.silent())
                .value();
        LanguageModel ours = KneserNey.train(real("kenlm/train1000.en"), 3, Progress.silent())
                .model();
        for (LanguageModel model : List.of(theirs, ours)) {
            Perplexity perplexity = Perplexity.of(model, real("tanaka-enja/test.en"));
            assertThat(perplexity.withUnknown()).isCloseTo(73.104202, within(1e-3));
            assertThat(perplexity.unknown()).isEqualTo(280);
        }
    }

    private static Sentences real(String name) throws IOException {
        return text(Files.readAllLines(RealData.path("translation/" + name)).toArray(String[]::new));
    }
}
