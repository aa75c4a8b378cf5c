package org.chiasma.itg.induction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.chiasma.align.AlignerSettings;
import org.chiasma.itg.internal.GrammarModel;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.jspecify.annotations.Nullable;

/**
 * One run of the search on a corpus. Each round changes the grammar by estimates, runs EM, and biparses the corpus for the
 * true description length; the first round that does not shorten it is undone and ends the search. Pairs with an empty
 * side or past the length limit are left out. The result is the same at any number of threads.
 */
public final class Induction {
    /** The most words on a side of a pair that is learned from. */
    public static final int LENGTH_LIMIT = GrammarModel.LENGTH_LIMIT;

    /** A word pair that the token ITG expects less often than this is no rule of a start grammar. */
    private static final double LEAST_TOKEN_USES = 0.02;

    /** Rules get shorter, so a round of cutting takes about this share of the time of the one before. */
    private static final double ROUND_DECAY = 0.88;

    /** The time of the token ITG, against 1 for each method. */
    private static final double TOKEN_TIME = 0.7;

    private final Corpus corpus;
    private final InductionSettings settings;
    private final Workers workers;
    private final RulePool pool;
    private final int[] pairRules;
    private final PhrasalGrammar texts;
    private final List<Course> courses = new ArrayList<>();
    private @Nullable TokenItg tokens;

    /** Takes settings that {@link AlignerSettings#check} has passed for the {@link InducedAligner}. */
    public Induction(Corpus corpus, AlignerSettings settings, Workers workers) {
        this.corpus = corpus;
        this.settings = new InductionSettings(settings);
        this.workers = workers;
        pool = new RulePool(corpus.source().vocabulary(), corpus.target().vocabulary());
        pairRules = new int[corpus.size()];
        Arrays.setAll(
                pairRules,
                pair -> corpus.isTrainable(pair, LENGTH_LIMIT)
                        ? pool.add(new Bisegment(
                                corpus.source().ids(pair), corpus.target().ids(pair)))
                        : RulePool.ABSENT);
        double[] counts = new double[pool.size()];
        Arrays.stream(pairRules).filter(rule -> rule != RulePool.ABSENT).forEach(rule -> counts[rule]++);
        texts = PhrasalGrammar.of(counts);
    }

    /**
     * Runs the search, once.
     *
     * @param watcher is told of each finished round, on the calling thread
     * @throws CancellationException if it is cancelled; {@link #finished} then has the rounds so far
     */
    public InducedGrammar run(BiConsumer<InductionMethod, Round> watcher, Progress progress) {
        double total = TOKEN_TIME + settings.methods().size();
        TokenItg trained = TokenItg.train(
                corpus, settings.tokenIterations(), settings.beam(), workers, progress.part(0, TOKEN_TIME / total));
        return run(trained, watcher, progress.part(TOKEN_TIME / total, 1));
    }

    /** The grammar of the last finished round; none before there is a start grammar. */
    public Optional<InducedGrammar> finished() {
        if (tokens == null || courses.isEmpty()) {
            return Optional.empty();
        }
        Mixture mixture = new Mixture(settings.mixedRounds(), settings.weight());
        return Optional.of(new InducedGrammar(pool, pairRules, tokens, List.copyOf(courses), mixture, settings.beam()));
    }

    InducedGrammar run(TokenItg guide, BiConsumer<InductionMethod, Round> watcher, Progress progress) {
        tokens = guide;
        Estimation estimation = new Estimation(pool, texts, guide, settings.beam(), workers);
        List<InductionMethod> methods = settings.methods();
        for (int place = 0; place < methods.size(); place++) {
            Progress share = progress.part(place / (double) methods.size(), (place + 1.0) / methods.size());
            search(methods.get(place), estimation, watcher, share);
        }
        return finished().orElseThrow();
    }

    private void search(
            InductionMethod method,
            Estimation estimation,
            BiConsumer<InductionMethod, Round> watcher,
            Progress progress) {
        Estimation.Fit fit = start(method, estimation, share(method, 0, progress));
        Round last = sized(method, fit, 0);
        int place = courses.size();
        courses.add(Course.empty(method, pool).with(last, fit.grammar(), List.of()));
        watcher.accept(method, last);
        Refiner refiner = refiner(method, estimation.tokens());
        boolean mayGrow = !method.isTopDown() && settings.chunkPrice() < 1;
        for (int number = 1; number <= settings.rounds(method); number++) {
            Progress share = share(method, number, progress);
            double searchTime = method.isTopDown() ? 0.55 : 0.05;
            Refiner.Refined refined = refiner.refine(fit, number, workers, share.part(0, searchTime));
            if (refined.steps().isEmpty()) {
                return;
            }
            fit = estimation.improve(refined.grammar(), share.part(searchTime, 1));
            Round round = sized(method, fit, refined.steps().size());
            if (round.descriptionLength() >= last.descriptionLength() && !mayGrow) {
                return;
            }
            last = round;
            courses.set(place, courses.get(place).with(round, fit.grammar(), refined.steps()));
            watcher.accept(method, round);
        }
    }

    private Estimation.Fit start(InductionMethod method, Estimation estimation, Progress progress) {
        if (method.isTopDown()) {
            return estimation.measure(texts, progress);
        }
        int words = corpus.source().tokenCount() + corpus.target().tokenCount();
        return estimation.improve(estimation.tokens().asPhrasal(pool, LEAST_TOKEN_USES / words), progress);
    }

    private Refiner refiner(InductionMethod method, TokenItg guide) {
        if (!method.isTopDown()) {
            return new Chunking(pool, settings.code(method), settings.chunkPrice());
        }
        Proposer proposer = method == InductionMethod.AFFIX
                ? new AffixProposer(pool, settings.deletions())
                : new TokenProposer(pool, guide, settings, method == InductionMethod.TERNARY);
        return new CutSearch(pool, proposer, settings.code(method), settings, method == InductionMethod.MDL);
    }

    private Round sized(InductionMethod method, Estimation.Fit fit, int steps) {
        double modelBits = fit.grammar().serialised(settings.code(method), pool).bits();
        return new Round(fit.grammar().size(), modelBits, fit.dataBits(), steps);
    }

    private Progress share(InductionMethod method, int round, Progress progress) {
        IntToDoubleFunction time = each -> !method.isTopDown() ? 1 : each == 0 ? 0.1 : Math.pow(ROUND_DECAY, each);
        double all = IntStream.rangeClosed(0, settings.rounds(method))
                .mapToDouble(time)
                .sum();
        double before = IntStream.range(0, round).mapToDouble(time).sum();
        String stage = method.title() + (round == 0 ? ", start grammar" : ", round " + round);
        return progress.part(stage, before / all, (before + time.applyAsDouble(round)) / all);
    }
}
