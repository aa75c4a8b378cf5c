package org.chiasma.align.giza;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiasma.task.Progress;
import org.chiasma.text.Sentences;

class ExchangeClusteringTest {
    @Example
    void findsThePartsOfSpeechOfAToyGrammar() {
        List<List<String>> parts =
                List.of(List.of("the", "a"), List.of("cat", "dog", "fox", "owl"), List.of("runs", "sleeps", "eats"));
        Random random = new Random(1);
        Sentences.Builder builder = new Sentences.Builder();
        for (int sentence = 0; sentence < 200; sentence++) {
            builder.add(parts.stream()
                    .map(part -> part.get(random.nextInt(part.size())))
                    .toList());
        }
        Sentences text = builder.build();
        int[] classes = cluster(text, 3);
        Map<Integer, Set<String>> found = text.vocabulary().words().stream()
                .collect(Collectors.groupingBy(word -> classes[text.vocabulary().id(word)], Collectors.toSet()));
        assertThat(found.values())
                .containsExactlyInAnyOrderElementsOf(
                        parts.stream().map(Set::copyOf).toList());
    }

    @Property(tries = 50, seed = "1")
    void endsWhereNoSingleExchangeRaisesTheLikelihood(@ForAll long seed) {
        Random random = new Random(seed);
        Sentences.Builder builder = new Sentences.Builder();
        for (int sentence = 0; sentence < 20; sentence++) {
            builder.add(random.ints(random.nextInt(7), 0, 9)
                    .mapToObj(Integer::toString)
                    .toList());
        }
        Sentences text = builder.build();
        int[] classes = cluster(text, 3);
        double reached = logLikelihood(text, classes);
        for (int word = 0; word < classes.length; word++) {
            for (int other = 0; other < 3; other++) {
                int[] exchanged = classes.clone();
                exchanged[word] = other;
                assertThat(logLikelihood(text, exchanged)).isLessThan(reached + 1e-5);
            }
        }
    }

    private static int[] cluster(Sentences text, int classCount) {
        ExchangeClustering clustering = new ExchangeClustering(text, classCount, Progress.silent());
        for (int pass = 0; pass < ExchangeClustering.PASSES; pass++) {
            clustering.exchangeAll(Progress.silent());
        }
        return IntStream.range(0, text.vocabulary().size())
                .map(clustering.classes()::of)
                .toArray();
    }

    /** The sum of log p(class | previous class) p(word | class) over all tokens, with -1 for the boundary. */
    private static double logLikelihood(Sentences text, int[] classes) {
        List<Integer> words = new ArrayList<>();
        for (int sentence = 0; sentence < text.size(); sentence++) {
            Arrays.stream(text.ids(sentence)).forEach(words::add);
            words.add(-1);
        }
        List<Integer> tags =
                words.stream().map(word -> word < 0 ? -1 : classes[word]).toList();
        List<List<Integer>> bigrams = IntStream.range(0, tags.size())
                .mapToObj(token -> List.of(token == 0 ? -1 : tags.get(token - 1), tags.get(token)))
                .toList();
        double sum = 0;
        for (int token = 0; token < words.size(); token++) {
            List<Integer> bigram = bigrams.get(token);
            sum += Math.log(
                    Collections.frequency(bigrams, bigram) / (double) Collections.frequency(tags, bigram.get(0)));
            sum += Math.log(Collections.frequency(words, words.get(token))
                    / (double) Collections.frequency(tags, bigram.get(1)));
        }
        return sum;
    }
}
