package org.chiasma.itg.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.align.Parameter;
import org.chiasma.align.internal.Counts;
import org.chiasma.align.internal.PairIndex;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;

/** Inside-outside EM on the pairs of a corpus that have no empty side and are within the length limit. */
public final class Training {
    public static final Parameter.Whole ITERATIONS =
            new Parameter.Whole("iterations", "Iterations", "The most rounds of inside-outside EM.", 10, 1, 1000);

    private static final int SHARD = 16;

    private final Corpus corpus;
    private final Workers workers;
    private final int[] pairs;

    public Training(Corpus corpus, Workers workers) {
        this.corpus = corpus;
        this.workers = workers;
        pairs = IntStream.range(0, corpus.size()).filter(this::isUsable).toArray();
    }

    /**
     * The grammar whose lexical rules follow co-occurrence counts, with one empty token in every sentence (Saers, Nivre
     * and Wu 2009). A biterminal's shapes share its count evenly.
     */
    public Grammar start(Formalism formalism, Progress progress) {
        PairIndex index = PairIndex.of(corpus, this::isUsable, workers, progress.part(0, 0.4));
        Biterminals biterminals =
                new Biterminals(corpus.source().vocabulary(), corpus.target().vocabulary(), index);
        Lexicon lexicon = new Lexicon(biterminals, formalism.shapes().size());
        Counts counts = new Counts(lexicon.entryCount());
        Workers.ShardJob<Counts.Tally> count = (tally, from, to) -> {
            for (int place = from; place < to; place++) {
                countCooccurrences(pairs[place], lexicon, tally);
            }
        };
        workers.accumulate(pairs.length, SHARD, counts::newTally, count, progress.part(0.4, 0.9))
                .forEach(Counts.Tally::flush);
        double[] structure = formalism.startingStructure(
                IntStream.of(pairs).map(this::longerSide).average().orElse(1));
        double mass =
                formalism.hasPreterminal() ? 1 : 1 - Arrays.stream(structure).sum();
        double total = Math.max(1, lexicon.total(counts, progress.part(0.9, 0.95)));
        lexicon.estimate(counts, total / mass, progress.part(0.95, 1));
        return new Grammar(formalism, lexicon, structure);
    }

    /**
     * Improves {@code grammar} in place and returns its model.
     *
     * @param tolerance EM stops when the log likelihood rises by less than this share of itself; 0 never stops it
     */
    public GrammarModel run(Grammar grammar, Search search, int iterations, double tolerance, Progress progress) {
        String title = grammar.formalism().title();
        Counts lexical = new Counts(grammar.lexicon().entryCount());
        double share = 0.99 / iterations;
        double previous = Double.NEGATIVE_INFINITY;
        for (int iteration = 0; iteration < iterations && pairs.length > 0; iteration++) {
            Progress step =
                    progress.part(title + ", iteration " + (iteration + 1), iteration * share, (iteration + 1) * share);
            double likelihood = iterate(grammar, search, lexical, step);
            step.plot(title, likelihood);
            if (tolerance > 0 && likelihood - previous < tolerance * Math.abs(previous)) {
                break;
            }
            previous = likelihood;
        }
        Lexicon compact = grammar.lexicon().compacted(progress.part(title + ", lexicon", 0.99, 1));
        return new GrammarModel(new Grammar(grammar.formalism(), compact, grammar.structure()), search);
    }

    /** Returns the log likelihood per token, before the step, of the pairs that have a parse. */
    private double iterate(Grammar grammar, Search search, Counts lexical, Progress progress) {
        List<Expectation> parts = workers.accumulate(
                pairs.length,
                SHARD,
                () -> new Expectation(grammar, search, lexical.newTally(), progress),
                (part, from, to) -> {
                    for (int place = from; place < to; place++) {
                        part.add(
                                corpus.source().ids(pairs[place]),
                                corpus.target().ids(pairs[place]));
                    }
                },
                progress.part(0, 0.96));
        parts.forEach(Expectation::flush);
        grammar.estimate(lexical, Counts.sum(parts, Expectation::structural), progress.part(0.96, 1));
        return Expectation.likelihoodPerToken(parts);
    }

    private void countCooccurrences(int pair, Lexicon lexicon, Counts.Tally tally) {
        int[] slots = lexicon.biterminals()
                .slots(corpus.source().ids(pair), corpus.target().ids(pair));
        // The last cell is ε/ε, which is no biterminal.
        for (int cell = 0; cell < slots.length - 1; cell++) {
            int shapes = lexicon.shapesOf(slots[cell]);
            for (int shape = 0; shape < shapes; shape++) {
                tally.add(lexicon.entry(slots[cell], shape), 1.0 / shapes);
            }
        }
    }

    private boolean isUsable(int pair) {
        return corpus.isTrainable(pair, GrammarModel.LENGTH_LIMIT);
    }

    private int longerSide(int pair) {
        return Math.max(corpus.source().length(pair), corpus.target().length(pair));
    }
}
