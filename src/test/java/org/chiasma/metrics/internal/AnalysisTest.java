package org.chiasma.metrics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiasma.Examples.links;
import static org.chiasma.metrics.internal.WordDiff.Verdict.CONFIRMED;
import static org.chiasma.metrics.internal.WordDiff.Verdict.MISSED;
import static org.chiasma.metrics.internal.WordDiff.Verdict.SAME;
import static org.chiasma.metrics.internal.WordDiff.Verdict.UNCONFIRMED;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.Examples;
import org.chiasma.align.Explanation;
import org.chiasma.align.Links;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.metrics.internal.JudgedLinks.Fault;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    @Test
    void bucketsAreNamedByTheirEdgesAndTheLastIsOpen() {
        Buckets buckets = Buckets.ofCounts(1, 2, 5);
        assertThat(buckets.names()).containsExactly("1", "2–4", "5+");
        assertThat(DoubleStream.of(0, 1, 2, 4, 5, 900).mapToInt(buckets::of)).containsExactly(0, 0, 1, 1, 2, 2);
    }

    @Test
    void oneVeryLongSentenceDoesNotStretchTheLengthBuckets() {
        assertThat(Buckets.ofLengths(IntStream.concat(IntStream.rangeClosed(1, 28), IntStream.of(900)))
                        .names())
                .containsExactly("1–5", "6–10", "11–15", "16–20", "21–25", "26+");
    }

    @Test
    void everyErrorIsOfExactlyOneKind() {
        JudgedLinks judged = new JudgedLinks(links("0-0 1-1 2-2 3-3 4p4"), links("0-0 0-1 1-3 5-0 3-3"));
        assertThat(judged.missed()).isEqualTo(links("1-1 2-2"));
        assertThat(judged.errors(Fault.LEFT_UNLINKED)).isEqualTo(links("2-2"));
        assertThat(judged.errors(Fault.LINKED_ELSEWHERE)).isEqualTo(links("1-1"));
        assertThat(judged.errors(Fault.UNTRANSLATED_WORD)).isEqualTo(links("5-0"));
        assertThat(judged.errors(Fault.OFF_BY_ONE)).isEqualTo(links("0-1"));
        assertThat(judged.errors(Fault.WRONG_WORD)).isEqualTo(links("1-3"));
    }

    @Test
    void crossingsAndFertilitiesEqualAPlainCount() {
        Random random = new Random(7);
        for (int trial = 0; trial < 200; trial++) {
            Links links = Links.of(random.ints(2L * random.nextInt(12), 0, 6).toArray());
            long crossings = 0;
            for (int one = 0; one < links.size(); one++) {
                for (int other = 0; other < one; other++) {
                    int turn = (links.source(one) - links.source(other)) * (links.target(one) - links.target(other));
                    crossings += turn < 0 ? 1 : 0;
                }
            }
            LinkShape shape = new LinkShape(links, 6, 7);
            assertThat(shape.crossings()).isEqualTo(crossings);
            assertThat((long) shape.words(false, 0))
                    .isEqualTo(7
                            - IntStream.range(0, links.size())
                                    .map(links::target)
                                    .distinct()
                                    .count());
        }
    }

    @Test
    void aSweepKeepsTheLinksThatReachEachThreshold() {
        double[][] posteriors = {{0.9, 0.3}, {0, 0.5}};
        Explanation explanation = new Explanation() {
            @Override
            public double posterior(int source, int target) {
                return posteriors[source][target];
            }

            @Override
            public List<Term> terms(int source, int target) {
                return List.of();
            }
        };
        ThresholdSweep sweep = ThresholdSweep.of(
                Corpus.of(List.of(SentencePair.of("a b", "x y"))),
                Examples.alignment("0-0 1-1"),
                List.of(0),
                pair -> explanation,
                new Workers(1),
                Progress.silent());
        assertThat(Stream.of(0.3, 0.5, 0.6, 0.95)
                        .map(ThresholdSweep.THRESHOLDS::indexOf)
                        .map(sweep::counts))
                .containsExactly(
                        new LinkCounts(3, 2, 2, 2),
                        new LinkCounts(2, 2, 2, 2),
                        new LinkCounts(1, 2, 1, 1),
                        new LinkCounts(0, 2, 0, 0));
    }

    @Test
    void aDifferingWordIsConfirmedOnlyAsOftenAsTheReferenceHasIt() {
        assertThat(WordDiff.of(
                        words("the cat saw the the dog"),
                        words("the kitten saw a dog"),
                        List.of(words("the cat saw the hound"))))
                .containsExactly(SAME, CONFIRMED, SAME, CONFIRMED, UNCONFIRMED, SAME);
        assertThat(WordDiff.ofReference(words("a b c"), List.of(words("c x"), words("a"))))
                .containsExactly(SAME, MISSED, SAME);
    }

    @Test
    void bothSidesOfADiffShareOneLongestSubsequence() {
        Random random = new Random(11);
        for (int trial = 0; trial < 200; trial++) {
            List<String> one = random.ints(random.nextInt(8), 0, 3)
                    .mapToObj(Integer::toString)
                    .toList();
            List<String> other = random.ints(random.nextInt(8), 0, 3)
                    .mapToObj(Integer::toString)
                    .toList();
            assertThat(same(one, other)).isEqualTo(same(other, one)).hasSize(longest(one, other));
        }
    }

    @Test
    void ngramsAreClippedByTheReferenceThatHasMost() {
        List<List<String>> references = List.of(words("a b c"), words("a b a b"));
        List<String> output = words("a b a b a b");
        assertThat(NgramMatches.of(output, references, 2))
                .containsEntry(words("a b"), new NgramMatches(3, 2, 2))
                .containsEntry(words("b c"), new NgramMatches(0, 1, 0));
        assertThat(NgramMatches.of(words("a b"), output, references)).isEqualTo(new NgramMatches(3, 2, 2));
    }

    private static List<String> same(List<String> words, List<String> other) {
        List<WordDiff.Verdict> verdicts = WordDiff.of(words, other, List.of());
        return IntStream.range(0, words.size())
                .filter(word -> verdicts.get(word) == SAME)
                .mapToObj(words::get)
                .toList();
    }

    private static int longest(List<String> one, List<String> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return 0;
        }
        List<String> rest = one.subList(1, one.size());
        int at = other.indexOf(one.get(0));
        return Math.max(longest(rest, other), at < 0 ? 0 : 1 + longest(rest, other.subList(at + 1, other.size())));
    }

    private static List<String> words(String sentence) {
        return List.of(sentence.split(" ", -1));
    }
}
