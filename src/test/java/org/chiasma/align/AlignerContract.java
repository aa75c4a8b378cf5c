package org.chiasma.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.chiasma.Examples;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;

/** What every aligner must do. An aligner's test extends this. */
public abstract class AlignerContract {
    protected abstract Aligner aligner();

    /** A made-up language pair: word n translates as word n, and the first two words of a sentence change places. */
    protected static Corpus toyCorpus() {
        Random random = new Random(7);
        List<SentencePair> pairs = new ArrayList<>();
        for (int pair = 0; pair < 400; pair++) {
            int[] words =
                    random.ints(0, 26).distinct().limit(3 + random.nextInt(5)).toArray();
            List<String> source = new ArrayList<>();
            List<String> target = new ArrayList<>();
            for (int word : words) {
                source.add(Character.toString('a' + word));
                target.add(Character.toString('α' + word));
            }
            Collections.swap(target, 0, 1);
            pairs.add(new SentencePair(source, target));
        }
        pairs.add(Examples.pair("a b /"));
        pairs.add(Examples.pair("/"));
        return Corpus.of(pairs);
    }

    protected AlignmentModel train(Corpus corpus, int threads) {
        List<String> extras =
                aligner().extraOutputs().stream().map(Aligner.Output::name).toList();
        return aligner()
                .train(corpus, new AlignerSettings(Map.of(), extras, 1), new Workers(threads), Progress.silent());
    }

    @Test
    void learnsAPlantedDictionary() {
        Corpus corpus = toyCorpus();
        AlignmentModel model = train(corpus, 2);
        LinkCounts counts = LinkCounts.ZERO;
        for (int pair = 0; pair < 100; pair++) {
            Links.Builder gold = new Links.Builder().add(0, 1).add(1, 0);
            IntStream.range(2, corpus.source().length(pair)).forEach(word -> gold.add(word, word));
            counts = counts.plus(LinkCounts.of(
                    gold.build(), model.align(corpus.pair(pair)).get(0).links()));
        }
        assertThat(counts.aer()).isLessThan(0.05);
    }

    @Test
    void givesTheSameBytesAtAnyThreadCount() throws IOException {
        assertThat(bytes(train(toyCorpus(), 3))).isEqualTo(bytes(train(toyCorpus(), 1)));
    }

    @Test
    void aSavedModelGivesTheSameAnswers() throws IOException {
        Corpus corpus = toyCorpus();
        AlignmentModel model = train(corpus, 2);
        AlignmentModel loaded = aligner().read(new ModelInput(new ByteArrayInputStream(bytes(model))));
        for (int pair = 0; pair < corpus.size(); pair++) {
            assertThat(loaded.align(corpus.pair(pair)))
                    .hasSize(1 + aligner().extraOutputs().size())
                    .isEqualTo(model.align(corpus.pair(pair)));
        }
    }

    @Test
    void explainsEveryCellOfEveryOutputEvenWithUnknownWords() {
        AlignmentModel model = train(toyCorpus(), 2);
        SentencePair pair = Examples.pair("a b <unk> NULL c / β α ||| γ");
        assertThat(model.align(pair).get(0).links().contains(0, 1)).isTrue();
        for (int output = 0; output <= aligner().extraOutputs().size(); output++) {
            assertThat(model.align(pair).get(output).confidence()).isBetween(0f, 1f);
            Explanation explanation = model.explain(pair, output);
            for (int cell = 0; cell < 20; cell++) {
                assertThat(explanation.posterior(cell / 4, cell % 4)).isBetween(0.0, 1.0);
                assertThat(explanation.terms(cell / 4, cell % 4)).isNotEmpty();
            }
        }
    }

    @Test
    void aPairWithAnEmptySideGetsNoLinks() {
        AlignmentModel model = train(toyCorpus(), 2);
        for (String pair : List.of("a b /", "/ α", "/")) {
            assertThat(model.align(Examples.pair(pair))).containsOnly(AlignedPair.EMPTY);
            assertThat(model.explain(Examples.pair(pair), 0)).isNotNull();
        }
    }

    @Test
    void aPairPastTheLengthLimitIsAlignedToItsEndAndMarked() {
        int length = aligner().lengthLimit() + 1;
        List<String> source = IntStream.range(0, length)
                .mapToObj(word -> Character.toString('a' + word % 26))
                .toList();
        List<String> target = IntStream.range(0, length)
                .mapToObj(word -> Character.toString('α' + word % 26))
                .toList();
        AlignedPair aligned =
                train(toyCorpus(), 2).align(new SentencePair(source, target)).get(0);
        assertThat(aligned.fallback()).isTrue();
        assertThat(aligned.links().source(aligned.links().size() - 1)).isGreaterThan(length - 5);
    }

    @Test
    void trainsOnEmojiAHugeTokenAndAnExtremeLengthRatio() throws IOException {
        Corpus corpus = Examples.corpus(
                "🇩🇪 𠮷 a / 🇩🇪 x",
                "ж".repeat(100_000) + " a / y x",
                "a / " + "x y z ".repeat(20),
                "b c d ".repeat(20) + "/ y");
        AlignmentModel model = train(corpus, 3);
        assertThat(bytes(model)).isEqualTo(bytes(train(corpus, 1)));
        for (int pair = 0; pair < corpus.size(); pair++) {
            AlignedPair aligned = model.align(corpus.pair(pair)).get(0);
            assertThat(aligned.links()
                            .fits(corpus.source().length(pair), corpus.target().length(pair)))
                    .isTrue();
            assertThat(aligned.confidence()).isBetween(0f, 1f);
        }
    }

    @Test
    void trainsOnOnePairAndOnNone() {
        for (Corpus corpus : List.of(Examples.corpus("a / x"), Examples.corpus("a /"), Examples.corpus())) {
            assertThat(train(corpus, 2).align(Examples.pair("a / x")).get(0).confidence())
                    .isBetween(0f, 1f);
        }
    }

    @Test
    void reportsItsCurveAndStopsWhenCancelled() {
        List<Double> curve = new CopyOnWriteArrayList<>();
        Progress progress = Progress.of(new Progress.Listener() {
            @Override
            public void plotted(String series, double value) {
                curve.add(value);
            }

            @Override
            public boolean cancelled() {
                return curve.size() >= 2;
            }
        });
        assertThatThrownBy(() -> aligner().train(toyCorpus(), AlignerSettings.DEFAULTS, new Workers(2), progress))
                .isInstanceOf(CancellationException.class);
        assertThat(curve).allMatch(Double::isFinite);
    }

    private static byte[] bytes(AlignmentModel model) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        model.write(new ModelOutput(bytes));
        return bytes.toByteArray();
    }
}
