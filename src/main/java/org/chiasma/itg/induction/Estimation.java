package org.chiasma.itg.induction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chiasma.align.internal.Counts;
import org.chiasma.itg.internal.Spans;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/**
 * Inside-outside EM for a phrasal grammar, and the length of the corpus under it.
 *
 * @param texts the distinct training pairs as rules, each used as often as the corpus has it
 */
record Estimation(RulePool pool, PhrasalGrammar texts, TokenItg tokens, int beam, Workers workers) {
    private static final int SHARD = 32;

    /** Keeps a rule of a best derivation in the grammar even if its expected count rounds to 0. */
    private static final double LEAST_USES = 1e-3;

    /**
     * A grammar that derives every training pair.
     *
     * @param dataBits minus the log of the corpus' probability, summed over the derivations within the beam
     * @param leaves for each of the texts, the packed spans of the leaves of its best derivation
     */
    record Fit(PhrasalGrammar grammar, double dataBits, PhrasalGrammar texts, List<int[]> leaves) {}

    /** One step of EM, which drops the rules that are in no pair's best derivation, and then {@link #measure}. */
    Fit improve(PhrasalGrammar grammar, Progress progress) {
        Pass pass = new Pass(grammar, true, progress.part(0, 0.55));
        double[] uses = new double[pool.size()];
        pass.inBest.stream().forEach(rule -> uses[rule] = Math.max(LEAST_USES, pass.expected.get(rule)));
        // Which bracketing is best is a matter of ties, so an order stays as long as there is anything to join.
        if (pass.leaves.stream().anyMatch(leaves -> leaves.length > 1)) {
            uses[RulePool.STRAIGHT] = pass.expected.get(RulePool.STRAIGHT);
            uses[RulePool.INVERTED] = pass.expected.get(RulePool.INVERTED);
        }
        pass.memoriseUnparsed(uses);
        return measure(PhrasalGrammar.of(uses), progress.part(0.55, 1));
    }

    /** Biparses the corpus. A pair for which no beam finds a parse becomes a rule again, and is paid for as one. */
    Fit measure(PhrasalGrammar grammar, Progress progress) {
        Pass pass = new Pass(grammar, false, progress);
        double[] uses = grammar.usesByRule(pool);
        if (pass.memoriseUnparsed(uses)) {
            return measure(PhrasalGrammar.of(uses), progress.part(1, 1));
        }
        return new Fit(grammar, Arrays.stream(pass.bits).sum(), texts, pass.leaves);
    }

    /** One biparse of every text. */
    private final class Pass {
        final Counts expected = new Counts(pool.size());
        final BitSet inBest = new BitSet();
        final double[] bits = new double[texts.size()];

        /** None for a text without a parse. */
        final List<int[]> leaves = new ArrayList<>(Collections.nCopies(texts.size(), new int[0]));

        private record Worker(PhrasalBiparser biparser, Counts.Tally tally, BitSet inBest) {}

        Pass(PhrasalGrammar grammar, boolean counting, Progress progress) {
            RuleFinder finder = new RuleFinder(grammar, pool);
            Supplier<Worker> newWorker = () ->
                    new Worker(new PhrasalBiparser(finder, tokens, beam, progress), expected.newTally(), new BitSet());
            Workers.ShardJob<Worker> job = (worker, from, to) -> {
                for (int place = from; place < to; place++) {
                    parse(place, worker, counting);
                }
            };
            for (Worker worker : workers.accumulate(texts.size(), SHARD, newWorker, job, progress)) {
                worker.tally.flush();
                inBest.or(worker.inBest);
            }
        }

        /** Returns whether there was a text without a parse. */
        boolean memoriseUnparsed(double[] uses) {
            int[] unparsed = IntStream.range(0, texts.size())
                    .filter(place -> leaves.get(place).length == 0)
                    .toArray();
            for (int place : unparsed) {
                uses[texts.rule(place)] += texts.uses(place);
            }
            return unparsed.length > 0;
        }

        private void parse(int place, Worker worker, boolean counting) {
            Bisegment text = pool.get(texts.rule(place));
            PhrasalBiparser.Parse parse = worker.biparser.parse(text).orElse(null);
            if (parse == null) {
                return;
            }
            bits[place] = -texts.uses(place) * parse.parser().logInside() / Math.log(2);
            leaves.set(
                    place,
                    parse.parser().best().leaves().stream()
                            .mapToInt(leaf -> Spans.of(leaf.span()))
                            .toArray());
            if (counting) {
                for (int leaf : leaves.get(place)) {
                    worker.inBest.set(pool.find(text.fingerprint(leaf)));
                }
                double[] counts = parse.parser().expectedCounts();
                for (int rule = 0; rule < counts.length; rule++) {
                    if (counts[rule] > 0) {
                        worker.tally.add(parse.found().rules().getInt(rule), texts.uses(place) * counts[rule]);
                    }
                }
            }
        }
    }
}
