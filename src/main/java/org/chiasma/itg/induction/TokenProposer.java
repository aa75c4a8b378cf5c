package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.itg.internal.Parser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/**
 * Proposes the cuts that a token ITG believes in: the split points under the root of a rule's biparse (Saers, Addanki
 * and Wu 2013), or its bispans of highest posterior, which may lie in the middle (Saers and Wu 2014). The token ITG does
 * not change, so a rule is parsed once.
 */
final class TokenProposer implements Proposer {
    private static final int SHARD = 32;

    /** Keeps the share of a very unlikely piece from becoming 0. */
    private static final double LEAST_LOG_SHARE = -500;

    private final RulePool pool;
    private final TokenItg tokens;
    private final InductionSettings settings;
    private final boolean ternary;
    private final Int2ObjectOpenHashMap<List<Proposal>> known = new Int2ObjectOpenHashMap<>();

    /** A cut, the posterior of its bispan, and its shares by inside probability if those are wanted. */
    private record Proposal(int cut, double posterior, List<Double> shares) {}

    TokenProposer(RulePool pool, TokenItg tokens, InductionSettings settings, boolean ternary) {
        this.pool = pool;
        this.tokens = tokens;
        this.settings = settings;
        this.ternary = ternary;
    }

    @Override
    public List<int[]> propose(int[] rules, Workers workers, Progress progress) {
        known.keySet().retainAll(new IntOpenHashSet(rules));
        int[] fresh =
                Arrays.stream(rules).filter(rule -> !known.containsKey(rule)).toArray();
        List<List<Proposal>> found = new ArrayList<>(Collections.nCopies(fresh.length, List.of()));
        Workers.ShardJob<Parser> parse = (parser, from, to) -> {
            for (int place = from; place < to; place++) {
                found.set(place, proposals(pool.get(fresh[place]), parser));
            }
        };
        workers.accumulate(fresh.length, SHARD, () -> tokens.newParser(settings.beam(), progress), parse, progress);
        for (int place = 0; place < fresh.length; place++) {
            known.put(fresh[place], found.get(place));
        }
        return Arrays.stream(rules)
                .mapToObj(
                        rule -> known.get(rule).stream().mapToInt(Proposal::cut).toArray())
                .toList();
    }

    @Override
    public double[] shares(int rule, int cut, int pieces) {
        if (settings.sharesByInside()) {
            for (Proposal proposal : known.get(rule)) {
                if (proposal.cut == cut) {
                    return proposal.shares.stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray();
                }
            }
        }
        return Proposer.super.shares(rule, cut, pieces);
    }

    private List<Proposal> proposals(Bisegment rule, Parser parser) {
        if (rule.source.length < 2 || !tokens.parse(rule, parser)) {
            return List.of();
        }
        List<Parser.Constituent> constituents = parser.constituents(settings.leastPosterior());
        Int2DoubleOpenHashMap inside = new Int2DoubleOpenHashMap(constituents.size());
        inside.defaultReturnValue(Double.NEGATIVE_INFINITY);
        constituents.forEach(each -> inside.put(each.span(), each.logInside()));
        List<Proposal> proposals = new ArrayList<>();
        for (Parser.Constituent constituent : constituents) {
            int straight = Cuts.of(constituent.span(), false);
            int inverted = Cuts.of(constituent.span(), true);
            double straightShare = posterior(straight, rule, inside);
            double invertedShare = posterior(inverted, rule, inside);
            if (Math.max(straightShare, invertedShare) > settings.leastPosterior()) {
                int cut = straightShare >= invertedShare ? straight : inverted;
                proposals.add(new Proposal(cut, constituent.posterior(), insideShares(cut, rule, inside)));
            }
        }
        return proposals.stream()
                .sorted(Comparator.comparingDouble(Proposal::posterior).reversed())
                .limit(settings.hypotheses())
                .toList();
    }

    /** The share of the rule's inside probability that derives all the pieces; 0 for a cut that is not allowed. */
    private double posterior(int cut, Bisegment rule, Int2DoubleOpenHashMap inside) {
        int[] pieces = Cuts.pieces(cut, rule);
        if (!Cuts.isUsable(pieces, settings.deletions()) || (pieces.length > 2 && !ternary)) {
            return 0;
        }
        double log = -inside.get(rule.whole());
        for (int piece : pieces) {
            log += inside.get(piece);
        }
        // Two pieces have one bracketing and one join; three have two of each.
        int joins = pieces.length - 1;
        return joins * Math.pow(tokens.structural(Cuts.isInverted(cut)), joins) * Math.exp(log);
    }

    /** In proportion to the inside probability of the bispan that each new rule covers. */
    private List<Double> insideShares(int cut, Bisegment rule, Int2DoubleOpenHashMap inside) {
        if (!settings.sharesByInside()) {
            return List.of();
        }
        double[] logs = IntStream.concat(IntStream.of(rule.whole()), Arrays.stream(Cuts.pieces(cut, rule)))
                .mapToDouble(inside::get)
                .toArray();
        double most = Arrays.stream(logs).max().orElseThrow();
        double[] values = Arrays.stream(logs)
                .map(log -> Math.exp(Math.max(LEAST_LOG_SHARE, log - most)))
                .toArray();
        double sum = Arrays.stream(values).sum();
        return Arrays.stream(values).mapToObj(value -> value / sum).toList();
    }
}
