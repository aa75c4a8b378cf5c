package org.chiasma.align.giza;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.chiasma.align.internal.Counts;
import org.chiasma.align.internal.LexicalTable;
import org.chiasma.align.internal.PairIndex;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/** Runs the iterations of one direction over the corpus and keeps the lexicon, which every stage hands to the next. */
final class LexiconTrainer {
    private static final int SHARD = 64;

    /** Training keeps the word pairs that are expected to be linked at least this often in the corpus. */
    private static final double LEAST_COUNT = 1e-4;

    /** The same for a lexicon that a model keeps. */
    private static final double LEAST_SAVED_COUNT = 0.01;

    private final Corpus corpus;
    private final String series;
    private final Workers workers;
    private final int[] frequencies;
    private Lexicon lexicon;

    /** Starts from a uniform lexicon. The corpus's source is the direction's. */
    LexiconTrainer(Corpus corpus, String series, Workers workers, Progress progress) {
        this.corpus = corpus;
        this.series = series;
        this.workers = workers;
        frequencies = new int[corpus.source().vocabulary().size()];
        for (int pair = 0; pair < corpus.size(); pair++) {
            int length = isUsable(corpus, pair) ? corpus.source().length(pair) : 0;
            for (int position = 0; position < length; position++) {
                frequencies[corpus.source().id(pair, position)]++;
            }
        }
        PairIndex index = PairIndex.of(corpus, pair -> isUsable(corpus, pair), workers, progress);
        lexicon = Lexicon.uniform(index, corpus.target().vocabulary().size());
    }

    static boolean isUsable(Corpus corpus, int pair) {
        return corpus.isTrainable(pair, WordIds.LENGTH_LIMIT);
    }

    /** One iteration on the usable pairs that {@code takes} accepts. The counts of other tables are the caller's. */
    void iterate(Predicate<WordIds> takes, Step step, Progress progress) {
        Lexicon.LexicalCounts counts = lexicon.newCounts();
        Workers.ShardJob<Shard> job = (shard, from, to) -> {
            for (int pair = from; pair < to; pair++) {
                progress.checkCancelled();
                WordIds ids =
                        new WordIds(corpus.source().ids(pair), corpus.target().ids(pair));
                if (isUsable(corpus, pair) && takes.test(ids)) {
                    shard.count(ids);
                }
            }
        };
        List<Shard> shards =
                workers.accumulate(corpus.size(), SHARD, () -> new Shard(counts, step), job, progress.part(0, 0.98));
        shards.forEach(shard -> shard.tallies.forEach(Counts.Tally::flush));
        long tokens = shards.stream().mapToLong(shard -> shard.tokens).sum();
        progress.plot(series, Counts.sum(shards, shard -> shard.logLikelihood).get(0) / Math.max(1, tokens));
        lexicon.estimate(counts, workers, progress.part(0.98, 1));
    }

    /** Forgets the word pairs that are as good as never linked, which makes later iterations faster. */
    void shrink(Progress progress) {
        lexicon = pruned(LEAST_COUNT, progress);
    }

    /** The lexicon as it is now; the next iteration changes it. */
    Lexicon current() {
        return lexicon;
    }

    /** A small copy of the lexicon, for a model to keep. */
    Lexicon snapshot(Progress progress) {
        return pruned(LEAST_SAVED_COUNT, progress);
    }

    private Lexicon pruned(double leastCount, Progress progress) {
        LexicalTable.Filter filter =
                (source, target, value) -> value > Lexicon.FLOOR && value * frequencies[source] >= leastCount;
        return lexicon.pruned(filter, workers, progress);
    }

    /** A kind of E-step. */
    @FunctionalInterface
    interface Step {
        /** Sets up one thread, which writes to shared counts through the tallies that {@code tallies} gives it. */
        Expectation start(Function<Counts, Counts.Tally> tallies);
    }

    /** One thread's part of an E-step. Its sums are exact, so they do not depend on which pairs it gets. */
    private final class Shard {
        private final List<Counts.Tally> tallies = new ArrayList<>();
        private final Translations translations = new Translations(lexicon, Room.LARGEST);
        private final Counts logLikelihood = new Counts(1);
        private final Counts.Tally words;
        private final Counts.Tally empty;
        private final Expectation expectation;
        private long tokens;

        Shard(Lexicon.LexicalCounts counts, Step step) {
            words = newTally(counts.words());
            empty = newTally(counts.empty());
            expectation = step.start(this::newTally);
        }

        void count(WordIds pair) {
            Expectation.Result result = expectation.count(pair, translations.load(pair));
            translations.count(pair, result.posteriors, words, empty);
            logLikelihood.add(0, result.logProbability);
            tokens += pair.targetLength();
        }

        private Counts.Tally newTally(Counts counts) {
            Counts.Tally tally = counts.newTally();
            tallies.add(tally);
            return tally;
        }
    }
}
