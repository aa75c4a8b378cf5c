package org.chiasma.itg.guided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chiasma.Examples;
import org.chiasma.RealData;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.Alignment;
import org.chiasma.align.AlignmentModel;
import org.chiasma.align.Explanation;
import org.chiasma.align.Links;
import org.chiasma.align.Teachable;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;

class TeachingTest {
    /** Three words translated in order, with full stops, which the annotator never links. */
    private static final Corpus CORPUS = corpus();

    private static final Links ANNOTATED = Examples.links("0-0 1-1 2-2");
    private static final Alignment GOLD = new Alignment(Collections.nCopies(30, ANNOTATED));
    private static final Teachable UNTAUGHT = train(CORPUS);

    @Test
    void learnsAnAnnotatorsConvention() {
        SentencePair unseen = CORPUS.pair(100);
        Teachable.Taught taught = learn(UNTAUGHT, GOLD, 2);
        assertThat(UNTAUGHT.align(unseen).get(0).links()).isEqualTo(Examples.links("0-0 1-1 2-2 3-3"));
        assertThat(taught.model().align(unseen).get(0).links()).isEqualTo(ANNOTATED);
        assertThat(taught.folds()).isEqualTo(5);
        assertThat(taught.heldOut().values())
                .hasSize(30)
                .allMatch(pair -> pair.links().equals(ANNOTATED));
    }

    @Test
    void aHeldOutAnswerDoesNotDependOnItsOwnGold() {
        List<Links> links = new ArrayList<>(Collections.nCopies(4, ANNOTATED));
        links.set(1, null);
        Teachable.Taught before = learn(UNTAUGHT, new Alignment(links), 1);
        links.set(2, Examples.links("0-1 1-0 3-3"));
        Teachable.Taught after = learn(UNTAUGHT, new Alignment(links), 1);
        assertThat(after.heldOut()).containsOnlyKeys(0, 2, 3);
        assertThat(after.heldOut().get(2)).isEqualTo(before.heldOut().get(2));
        assertThat(after.heldOut().get(0)).isNotEqualTo(before.heldOut().get(0));
    }

    @Test
    void aSavedModelAnswersAndLearnsAfreshLikeTheOriginal() throws IOException {
        AlignmentModel taught = learn(UNTAUGHT, GOLD, 1).model();
        byte[] saved = bytes(taught);
        AlignmentModel loaded = new GuidedItgAligner().read(new ModelInput(new ByteArrayInputStream(saved)));
        assertThat(loaded.align(CORPUS.pair(50))).isEqualTo(taught.align(CORPUS.pair(50)));
        assertThat(bytes(learn((Teachable) loaded, GOLD, 3).model())).isEqualTo(saved);
    }

    @Test
    void theExplainedLogOddsAddUpToTheProbability() {
        Explanation explanation = learn(UNTAUGHT, GOLD, 2).model().explain(CORPUS.pair(100), 0);
        double logOdds = explanation.terms(3, 3).stream()
                .filter(term -> term.label().startsWith("log odds"))
                .mapToDouble(term -> Double.parseDouble(term.value()))
                .sum();
        assertThat(1 / (1 + Math.exp(-logOdds))).isCloseTo(explanation.posterior(3, 3), within(0.001));
    }

    @Test
    void goldThatIsAllPossibleStillTeaches() {
        Alignment gold = new Alignment(Collections.nCopies(30, Examples.links("0p0 1p1 2p2")));
        assertThat(learn(UNTAUGHT, gold, 2)
                        .model()
                        .align(CORPUS.pair(100))
                        .get(0)
                        .links())
                .isEqualTo(ANNOTATED);
    }

    @Test
    void pairsWithAnEmptySideTeachNothing() {
        Teachable.Taught taught = UNTAUGHT.learn(
                Examples.corpus("a /", "/ α"), Examples.alignment("", ""), new Workers(2), Progress.silent());
        assertThat(taught.heldOut().values()).containsExactly(AlignedPair.EMPTY, AlignedPair.EMPTY);
        assertThat(taught.model().align(CORPUS.pair(0)).get(0).links())
                .isEqualTo(UNTAUGHT.align(CORPUS.pair(0)).get(0).links());
    }

    @Test
    void oneGoldPairIsTooFew() {
        assertThatThrownBy(() -> learn(UNTAUGHT, Examples.alignment("0-0"), 1)).hasMessageContaining("at least two");
    }

    @Test
    void aHundredRealPairsHelpAndTwoDoNoHarm() throws IOException {
        Corpus corpus = RealData.corpus("xlwa-es");
        Alignment gold = RealData.gold("xlwa-es");
        Alignment rest = RealData.part(gold, 100, gold.size());
        Teachable untaught = train(corpus);
        double before = RealData.aer(untaught, 0, corpus, rest);
        for (int pairs : new int[] {2, 100}) {
            AlignmentModel taught = untaught.learn(
                            corpus, RealData.part(gold, 0, pairs), new Workers(2), Progress.silent())
                    .model();
            assertThat(RealData.aer(taught, 0, corpus, rest)).isLessThan(pairs == 2 ? before + 1 : before - 3);
        }
    }

    private static Corpus corpus() {
        Random random = new Random(5);
        List<SentencePair> pairs = new ArrayList<>();
        for (int pair = 0; pair < 200; pair++) {
            int[] words = random.ints(0, 12).distinct().limit(3).toArray();
            pairs.add(new SentencePair(sentence(words, 'a'), sentence(words, 'α')));
        }
        return Corpus.of(pairs);
    }

    private static List<String> sentence(int[] words, char first) {
        return IntStream.concat(IntStream.of(words).map(word -> first + word), IntStream.of('.'))
                .mapToObj(Character::toString)
                .toList();
    }

    private static Teachable train(Corpus corpus) {
        return (Teachable)
                new GuidedItgAligner().train(corpus, AlignerSettings.DEFAULTS, new Workers(2), Progress.silent());
    }

    private static Teachable.Taught learn(Teachable model, Alignment gold, int threads) {
        return model.learn(CORPUS, gold, new Workers(threads), Progress.silent());
    }

    private static byte[] bytes(AlignmentModel model) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        model.write(new ModelOutput(bytes));
        return bytes.toByteArray();
    }
}
