package org.chiasma.translate.internal.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.SentencePair;
import org.chiasma.text.Sentences;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Search;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.rules.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OrderModelTest {
    private static final Path FIXTURES = Path.of("src/test/resources/org/chiasma/format-1/order");

    /** The verb comes last in the source, and second in the target. */
    private static final Corpus CORPUS = Corpus.of(Collections.nCopies(10, List.of("ka", "ki", "ku", "ke")).stream()
            .flatMap(List::stream)
            .map(stem -> SentencePair.of(
                    "a" + stem + " wa o" + stem + " wo " + stem + "ru yo",
                    "s" + stem + " v" + stem + " o" + stem + " !"))
            .toList());

    private static final Alignment LINKS =
            new Alignment(Collections.nCopies(CORPUS.size(), Links.of(0, 0, 2, 2, 3, 2, 4, 1, 5, 3)));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aModelIsTheSameAtAnyThreadCountAndDecodesTheSameAfterItIsSaved(OrderFeature kind) throws IOException {
        OrderModel model = train(kind, LINKS, 1, Progress.silent());
        model.write(folder.resolve("one"));
        train(kind, LINKS, 3, Progress.silent()).write(folder.resolve("three"));
        assertThat(folder.resolve("three")).hasSameBinaryContentAs(folder.resolve("one"));
        assertThat(translations(kind, OrderModel.read(folder.resolve("one"), Progress.silent())))
                .isEqualTo(translations(kind, model));
    }

    @ParameterizedTest
    @EnumSource(names = {"WORD_ORDER", "PHRASE_BOUNDARIES", "MAXENT_RULES", "MAXENT_GLUE"})
    void aNewModelAndOneOfFormatOnePreferTheOrderThatTheyLearned(OrderFeature kind) throws IOException {
        for (OrderModel model : List.of(
                train(kind, LINKS, 1, Progress.silent()),
                OrderModel.read(FIXTURES.resolve(kind.fileName()), Progress.silent()))) {
            Map<String, Double> values = translations(kind, model).stream()
                    .collect(Collectors.toMap(
                            Derivation::text, found -> found.values().get(1)));
            assertThat(values.get("ska vka oka !")).isGreaterThan(values.get("ska oka vka !"));
        }
    }

    @Test
    void aFileThatIsNewerDamagedOrForeignIsRefusedWithItsCause() throws IOException {
        byte[] good = Files.readAllBytes(FIXTURES.resolve("word-order.model"));
        byte[] newer = good.clone();
        newer["CHIASMA REORDERING\n".length() + 3] = 2;
        assertRefused(newer, "format version 2");
        assertRefused(Arrays.copyOf(good, good.length - 9), "cut short");
        assertRefused(new byte[] {'p', ' ', 'q'}, "not a Chiasma reordering model");
    }

    @Test
    void textWithoutLinksIsRefused() {
        assertThatThrownBy(() -> train(OrderFeature.WORD_ORDER, Alignment.EMPTY, 1, Progress.silent()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nothing to learn from");
    }

    @ParameterizedTest
    @EnumSource
    void trainingCanBeCancelledWhileItLearns(OrderFeature kind) {
        Progress.Listener halfway = new Progress.Listener() {
            private boolean reached;

            @Override
            public void progressed(String stage, double fraction) {
                reached |= fraction > 0.5;
            }

            @Override
            public boolean cancelled() {
                return reached;
            }
        };
        assertThatThrownBy(() -> train(kind, LINKS, 1, Progress.of(halfway))).isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "ja-en/source.txt, JAPANESE",
        "ja-en/target.txt, ENGLISH",
        "zh-ja/source.txt, CHINESE",
        "de-en/source.txt, ENDINGS",
        "ar-en/source.txt, ENDINGS"
    })
    void theTaggerSuitsTheLanguage(String file, SourceTagger expected) throws IOException {
        Sentences.Builder text = new Sentences.Builder();
        Files.readAllLines(Path.of("sample-corpora", file)).forEach(line -> text.add(TinyHiero.words(line)));
        assertThat(SourceTagger.of(text.build())).isEqualTo(expected);
    }

    static OrderModel train(OrderFeature kind, Alignment links, int threads, Progress progress) throws InputException {
        return OrderTraining.train(kind, CORPUS, links, ExtractionSettings.hiero(), new Workers(threads), progress)
                .model();
    }

    private static List<Derivation> translations(OrderFeature kind, OrderModel model) {
        List<Rule> rules = new ArrayList<>(List.of(
                TinyHiero.rule("aka wa [X,1] yo", "ska [X,1] !", 0, 0, 3, 2),
                TinyHiero.rule("oka wo", "oka", 0, 0, 1, 0)));
        rules.addAll(
                kind.option().startsWith("maxent-glue")
                        ? List.of(TinyHiero.rule("karu", "vka", 0, 0))
                        : List.of(
                                TinyHiero.rule("[X,1] karu", "vka [X,1]", 1, 0),
                                TinyHiero.rule("[X,1] karu", "[X,1] vka", 1, 1)));
        TinyHiero decoder = new TinyHiero(rules);
        return decoder.decode(CORPUS.source().words(0), new Search(1000, 6), List.of(model.feature(decoder.tables)))
                .best(1000);
    }

    private void assertRefused(byte[] bytes, String cause) throws IOException {
        Path file = Files.write(folder.resolve("bad.model"), bytes);
        assertThatThrownBy(() -> OrderModel.read(file, Progress.silent()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
