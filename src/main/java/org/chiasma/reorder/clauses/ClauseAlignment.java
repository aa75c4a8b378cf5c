package org.chiasma.reorder.clauses;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiasma.align.giza.Ibm1Lexicon;
import org.chiasma.lm.KneserNey;
import org.chiasma.lm.LanguageModel;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;

/** Gives each word of a translation to one clause of its source, and so turns a sentence pair into clause pairs. */
public final class ClauseAlignment {
    /** How the translation may be cut. */
    public enum Mode {
        /** Into as many as 2K - 1 segments for K clauses, so that a clause can stand on both sides of another. */
        NESTED,
        /** Into one segment for each clause, as in the paper. */
        CONTIGUOUS
    }

    private final Ibm1Lexicon lexicon;
    private final LanguageModel bigrams;
    private final Mode mode;

    private ClauseAlignment(Ibm1Lexicon lexicon, LanguageModel bigrams, Mode mode) {
        this.lexicon = lexicon;
        this.bigrams = bigrams;
        this.mode = mode;
    }

    /** Trains IBM 1 from the target to the source, and a bigram model of the target. */
    public static ClauseAlignment train(Corpus corpus, Mode mode, Workers workers, Progress progress) {
        Ibm1Lexicon lexicon = Ibm1Lexicon.train(
                corpus.swapped(), workers, progress.unplotted().part(0, 0.9));
        return new ClauseAlignment(
                lexicon,
                KneserNey.train(corpus.target(), 2, progress.part(0.9, 1)).model(),
                mode);
    }

    /** A pair for each clause; none if there is one clause only, or no cut of the translation nests as the clauses do. */
    public List<SentencePair> pairs(Clauses source, List<String> target) {
        if (source.size() == 1
                || target.size() > Clauses.MAX_TOKENS
                || target.stream().anyMatch(Clauses::isPlaceholder)) {
            return List.of();
        }
        double[][] toClauses = new double[target.size()][source.size()];
        double[] toNext = new double[target.size()];
        for (int word = 0; word < target.size(); word++) {
            for (int position = 0; position < source.words().size(); position++) {
                toClauses[word][source.owner(position)] +=
                        lexicon.probability(target.get(word), source.words().get(position));
            }
            if (word > 0) {
                int before = LanguageModel.state(
                        bigrams.advance(LanguageModel.NO_CONTEXT, bigrams.id(target.get(word - 1))));
                toNext[word - 1] = StrictMath.pow(
                        10, LanguageModel.logProbability(bigrams.advance(before, bigrams.id(target.get(word)))));
            }
        }
        return pairs(source, target, LabelPropagation.solve(toClauses, toNext), mode);
    }

    /** Of the numbers of segments that the mode allows, the one whose labels agree best with the words' own is taken. */
    static List<SentencePair> pairs(Clauses source, List<String> target, double[][] shares, Mode mode) {
        MinimumCut cut = new MinimumCut(shares);
        int most = Math.min(target.size(), mode == Mode.NESTED ? 2 * source.size() - 1 : source.size());
        Optional<int[]> best = IntStream.rangeClosed(source.size(), most)
                .mapToObj(segments -> label(shares, cut.borders(segments)))
                .filter(labels -> nests(source, labels))
                .max(Comparator.comparingDouble(labels -> IntStream.range(0, labels.length)
                        .mapToDouble(word -> shares[word][labels[word]])
                        .sum()));
        if (best.isEmpty()) {
            return List.of();
        }
        List<List<String>> sources = source.pieces();
        List<List<String>> targets = source.cut(target, best.get());
        return IntStream.range(0, source.size())
                .mapToObj(clause -> new SentencePair(sources.get(clause), targets.get(clause)))
                .toList();
    }

    /** Pairs clauses with segments greedily, best first; a segment that is left over goes to its best clause. */
    private static int[] label(double[][] shares, int[] borders) {
        record Match(int segment, int clause, double score) {}
        int clauses = shares[0].length;
        List<Match> matches = IntStream.range(0, borders.length - 1)
                .boxed()
                .flatMap(segment -> IntStream.range(0, clauses)
                        .mapToObj(clause -> new Match(
                                segment,
                                clause,
                                IntStream.range(borders[segment], borders[segment + 1])
                                        .mapToDouble(word -> shares[word][clause])
                                        .sum())))
                .sorted(Comparator.comparingDouble(match -> -match.score))
                .toList();
        int[] labels = new int[shares.length];
        Set<Integer> labelled = new HashSet<>();
        Set<Integer> used = new HashSet<>();
        for (boolean leftOver : new boolean[] {false, true}) {
            for (Match match : matches) {
                if (!labelled.contains(match.segment) && (used.add(match.clause) || leftOver)) {
                    labelled.add(match.segment);
                    Arrays.fill(labels, borders[match.segment], borders[match.segment + 1], match.clause);
                }
            }
        }
        return labels;
    }

    /** Whether each clause, with those inside it, is one stretch. */
    private static boolean nests(Clauses source, int[] labels) {
        return IntStream.range(1, source.size()).allMatch(clause -> {
            IntSummaryStatistics inside = IntStream.range(0, labels.length)
                    .filter(word -> source.holds(clause, labels[word]))
                    .summaryStatistics();
            return inside.getMax() - inside.getMin() + 1 == inside.getCount();
        });
    }
}
