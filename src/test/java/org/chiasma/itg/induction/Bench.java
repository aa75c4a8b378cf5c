package org.chiasma.itg.induction;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.Examples;
import org.chiasma.align.AlignerSettings;
import org.chiasma.itg.internal.Spans;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.SentencePair;

/** A small corpus with its pool and a token ITG, on which tests make cuts by hand. Pairs are written "source / target". */
final class Bench {
    static final Workers ONE = new Workers(1);
    static final Proposer EQUAL_SHARES = (rules, workers, progress) -> List.of();

    final Corpus corpus;
    final RulePool pool;
    final PhrasalGrammar texts;
    final TokenItg tokens;

    Bench(String... pairs) {
        this(List.of(), pairs);
    }

    /** The token ITG also sees each entry of a dictionary many times. */
    Bench(List<String> dictionary, String... pairs) {
        corpus = Examples.corpus(pairs);
        pool = new RulePool(corpus.source().vocabulary(), corpus.target().vocabulary());
        texts = grammar(0, 0, pairs);
        Stream<String> entries = Collections.nCopies(20, dictionary).stream().flatMap(List::stream);
        Corpus taught = Examples.corpus(Stream.concat(Stream.of(pairs), entries).toArray(String[]::new));
        tokens = TokenItg.train(taught, 8, 100, ONE, Progress.silent());
    }

    int rule(String pair) {
        return pool.add(pool.encode(Examples.pair(pair)));
    }

    /** Each lexical rule is used once for each time that it is named. */
    PhrasalGrammar grammar(double straight, double inverted, String... rules) {
        int[] numbers = Stream.of(rules).mapToInt(this::rule).toArray();
        double[] uses = new double[pool.size()];
        uses[RulePool.STRAIGHT] = straight;
        uses[RulePool.INVERTED] = inverted;
        Arrays.stream(numbers).forEach(rule -> uses[rule]++);
        return PhrasalGrammar.of(uses);
    }

    Trial.Candidate cut(String whole, String piece, boolean inverted) {
        SentencePair all = Examples.pair(whole);
        SentencePair part = Examples.pair(piece);
        int source = Collections.indexOfSubList(all.source(), part.source());
        int target = Collections.indexOfSubList(all.target(), part.target());
        int span = Spans.of(
                source,
                source + part.source().size(),
                target,
                target + part.target().size());
        return new Trial.Candidate(rule(whole), Cuts.of(span, inverted));
    }

    WorkingGrammar working(PhrasalGrammar grammar, Serialisation.Code code) {
        return new WorkingGrammar(grammar, code, pool);
    }

    /** Prices cuts as the papers do, whether or not they pay. */
    static Trial trial(WorkingGrammar grammar, Trial.Candidate... cuts) {
        return Trial.of(grammar, List.of(cuts), EQUAL_SHARES, false);
    }

    Estimation estimation() {
        return new Estimation(pool, texts, tokens, 1000, ONE);
    }

    /** The grammar with the probabilities that cuts have shared out, before any EM. */
    PhrasalGrammar shared(WorkingGrammar grammar) {
        return PhrasalGrammar.of(IntStream.range(0, pool.size())
                .mapToDouble(grammar::probability)
                .toArray());
    }

    Optional<PhrasalBiparser.Parse> parse(PhrasalGrammar grammar, String pair) {
        return new PhrasalBiparser(new RuleFinder(grammar, pool), tokens, 1000, Progress.silent())
                .parse(pool.encode(Examples.pair(pair)));
    }

    InducedGrammar induce(String method, String... settings) throws InputException {
        return new Induction(corpus, settings(method, settings), ONE)
                .run(tokens, (each, round) -> {}, Progress.silent());
    }

    static AlignerSettings settings(String method, String... settings) throws InputException {
        return InducedAligner.settings(
                method,
                Stream.of(settings)
                        .collect(Collectors.toMap(each -> each.split("=", 2)[0], each -> each.split("=", 2)[1])));
    }
}
