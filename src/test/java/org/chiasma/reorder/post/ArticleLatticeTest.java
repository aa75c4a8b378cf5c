package org.chiasma.reorder.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.lm.KneserNey;
import org.chiasma.lm.LanguageModel;
import org.chiasma.task.Progress;
import org.chiasma.text.Sentences;
import org.junit.jupiter.api.Test;

class ArticleLatticeTest {
    private static final List<String> CHOICES = List.of("", "a", "an", "the");
    private static final List<String> WORDS = List.of("owl", "saw", "girl", "with", "unknown");

    @Test
    void theBestPathIsTheBestOfAllSixtyFour() {
        Random random = new Random(1);
        Sentences.Builder text = new Sentences.Builder();
        for (int line = 0; line < 200; line++) {
            List<String> words = random.ints(3, 0, 4).mapToObj(WORDS::get).toList();
            text.add(spelled(words, random.ints(3, 0, 4).mapToObj(CHOICES::get).toList()));
        }
        LanguageModel model =
                KneserNey.train(text.build(), 4, Progress.silent()).model();
        for (int trial = 0; trial < 50; trial++) {
            List<String> words =
                    random.ints(3, 0, WORDS.size()).mapToObj(WORDS::get).toList();
            double bonus = trial % 3 * 0.6;
            ToDoubleFunction<List<String>> score =
                    articles -> Arrays.stream(model.logProbabilities(spelled(words, articles)))
                                    .sum()
                            + bonus * (spelled(words, articles).size() - words.size());
            double best = IntStream.range(0, 64)
                    .mapToObj(path -> List.of(CHOICES.get(path % 4), CHOICES.get(path / 4 % 4), CHOICES.get(path / 16)))
                    .mapToDouble(score)
                    .max()
                    .orElseThrow();
            assertThat(score.applyAsDouble(new ArticleLattice(model, bonus).articles(words)))
                    .isCloseTo(best, within(1e-6));
        }
    }

    @Test
    void articlesAreChosenInEnglishOrderAndKeepTheCaseOfTheText() {
        Sentences.Builder text = new Sentences.Builder();
        Collections.nCopies(5, Trees.words("The girl saw an owl")).forEach(text::add);
        ArticleLattice lattice = new ArticleLattice(
                KneserNey.train(text.build(), 3, Progress.silent()).model(), 0);
        assertThat(lattice.mark(Trees.of("(S_ST (NP_ST+a (N girl) (P _va0)) (VP_SW (N owl) (V saw)))"))
                        .bracketed())
                .isEqualTo("(S_ST (NP_ST (N+The girl) (P _va0)) (VP_SW (N+an owl) (V saw)))");
    }

    private static List<String> spelled(List<String> words, List<String> articles) {
        return IntStream.range(0, words.size())
                .boxed()
                .flatMap(word -> Stream.of(articles.get(word), words.get(word)))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
