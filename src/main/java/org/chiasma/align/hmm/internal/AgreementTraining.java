package org.chiasma.align.hmm.internal;

import java.util.ArrayList;
import java.util.List;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.Parameter;
import org.chiasma.align.internal.Counts;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.Sentences;

/** Trains IBM model 1 and then the HMM, in both directions at once. */
public final class AgreementTraining {
    public static final Parameter.Whole IBM1_ITERATIONS = new Parameter.Whole(
            "ibm1-iterations", "IBM 1 iterations", "Passes over the corpus that ignore word order.", 4, 1, 100);

    public static final Parameter.Whole HMM_ITERATIONS = new Parameter.Whole(
            "hmm-iterations", "HMM iterations", "Passes over the corpus that also learn word order.", 3, 1, 100);

    private static final int SHARD = 64;

    /** The time of a pass relative to most: the first builds the tables, and the second finds them at their largest. */
    private static final double FIRST_PASS_COST = 0.6;

    private static final double SECOND_PASS_COST = 2;

    private final Corpus corpus;
    private final Workers workers;
    private final Side source;
    private final Side target;
    private final List<LinkCounter> counters = new ArrayList<>();
    private final double unigramLogLikelihood;

    private AgreementTraining(Corpus corpus, Workers workers, Progress progress) {
        this.corpus = corpus;
        this.workers = workers;
        List<Sentences> languages = List.of(corpus.source(), corpus.target());
        List<Side> sides = workers.map(2, 1, side -> Side.of(languages.get(side), this::usable, progress), progress);
        source = sides.get(0);
        target = sides.get(1);
        unigramLogLikelihood = unigramLogLikelihood(source) + unigramLogLikelihood(target);
    }

    /** Reads the two numbers of iterations from {@code settings}. */
    public static JointHmm train(Corpus corpus, AlignerSettings settings, Workers workers, Progress progress) {
        int lexical = settings.get(IBM1_ITERATIONS);
        int ordered = settings.get(HMM_ITERATIONS);
        double unit = 1 / (FIRST_PASS_COST + SECOND_PASS_COST + lexical + ordered - 2);
        Progress first = progress.part(stage("IBM 1", 1, lexical), 0, FIRST_PASS_COST * unit);
        AgreementTraining training = new AgreementTraining(corpus, workers, first.part(0, 0.05));
        JointHmm model = training.firstPass(first.part(0.05, 1));
        double start = FIRST_PASS_COST * unit;
        for (int pass = 1; pass < lexical + ordered; pass++) {
            boolean withJumps = pass >= lexical;
            String stage = withJumps ? stage("HMM", pass - lexical + 1, ordered) : stage("IBM 1", pass + 1, lexical);
            double end = start + (pass == 1 ? SECOND_PASS_COST : 1) * unit;
            model = training.iterate(model, withJumps, progress.part(stage, start, end));
            start = end;
        }
        return model;
    }

    private static String stage(String model, int iteration, int iterations) {
        return model + ", iteration " + iteration + " of " + iterations;
    }

    private boolean usable(int pair) {
        return corpus.isTrainable(pair, JointHmm.LENGTH_LIMIT);
    }

    private JointHmm firstPass(Progress progress) {
        List<LinkTable> tables = new ArrayList<>();
        for (int level = 0; level < Stems.LEVELS; level++) {
            Progress part = levelPart(progress, level);
            counters.add(new LinkCounter(level, source, target, workers, part.part(0, 0.05)));
            tables.add(counters.get(level).first(corpus, this::usable, part.part(0.05, 1)));
        }
        plot(progress, false, 0);
        return new JointHmm(new Lexicon(source, target, tables), Jumps.initial(), Jumps.initial());
    }

    private JointHmm iterate(JointHmm model, boolean withJumps, Progress progress) {
        List<LinkTable> previous = model.lexicon().tables();
        List<Counts> links = workers.map(
                Stems.LEVELS,
                1,
                level -> new Counts(previous.get(level).links().index().slotCount()),
                progress.part(0, 0));
        List<ExpectedCounts> parts = workers.accumulate(
                corpus.size(),
                SHARD,
                () -> new ExpectedCounts(model, withJumps, links),
                this::expect,
                progress.part(0, 0.9));
        parts.forEach(ExpectedCounts::finish);
        plot(progress, withJumps, Counts.sum(parts, ExpectedCounts::logRatio).get(0));

        List<LinkTable> tables = new ArrayList<>();
        for (int level = 0; level < Stems.LEVELS; level++) {
            Progress part = levelPart(progress.part(0.9, 1), level);
            tables.add(counters.get(level).next(previous.get(level), links.get(level), part));
        }
        return new JointHmm(
                new Lexicon(source, target, tables),
                withJumps ? Jumps.estimate(Counts.sum(parts, ExpectedCounts::forwardJumps)) : model.forwardJumps(),
                withJumps ? Jumps.estimate(Counts.sum(parts, ExpectedCounts::reverseJumps)) : model.reverseJumps());
    }

    private void expect(ExpectedCounts counts, int from, int to) {
        for (int pair = from; pair < to; pair++) {
            if (usable(pair)) {
                counts.add(corpus.source().ids(pair), corpus.target().ids(pair));
            }
        }
    }

    private void plot(Progress progress, boolean withJumps, double logRatio) {
        long tokens = Math.max(1, source.tokenCount() + target.tokenCount());
        progress.plot(withJumps ? "HMM" : "IBM 1", (unigramLogLikelihood + logRatio) / tokens);
    }

    private static Progress levelPart(Progress progress, int level) {
        return progress.part(level / (double) Stems.LEVELS, (level + 1) / (double) Stems.LEVELS);
    }

    private static double unigramLogLikelihood(Side side) {
        double sum = 0;
        for (int word = 0; word < side.vocabulary(0).size(); word++) {
            sum -= side.frequency(0, word) * Math.log(side.rarity(0, word));
        }
        return sum;
    }
}
