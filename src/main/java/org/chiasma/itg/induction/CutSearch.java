package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/**
 * The top-down search. It prices every hypothesis against the round's first grammar, goes through those that pay from the
 * best down, prices each again, and commits it if it still pays.
 *
 * @param repeats whether the hypotheses that are left are tried again for as long as a pass gains
 */
record CutSearch(RulePool pool, Proposer proposer, Serialisation.Code code, InductionSettings settings, boolean repeats)
        implements Refiner {
    private static final int SHARD = 512;

    @Override
    public Refined refine(Estimation.Fit fit, int round, Workers workers, Progress progress) {
        WorkingGrammar grammar = new WorkingGrammar(fit.grammar(), code, pool);
        int[] rules = grammar.lexicalRules();
        List<int[]> proposed = proposer.propose(rules, workers, progress.part(0, 0.7));
        Hypotheses hypotheses = new Hypotheses(pool, rules, proposed, settings.grouped(), progress);
        List<Step> steps = new ArrayList<>();
        boolean gained = pass(grammar, hypotheses, round, steps, workers, progress.part(0.75, 0.95));
        while (repeats && gained) {
            gained = pass(grammar, hypotheses, round, steps, workers, progress.part(0.95, 0.95));
        }
        return new Refined(grammar.counted(), steps);
    }

    private boolean pass(
            WorkingGrammar grammar,
            Hypotheses hypotheses,
            int round,
            List<Step> steps,
            Workers workers,
            Progress progress) {
        IntFunction<Trial> trial =
                group -> Trial.of(grammar, hypotheses.candidates(group), proposer, settings.countsUses());
        double[] savings = new double[hypotheses.size()];
        workers.forEach(
                savings.length,
                SHARD,
                group -> savings[group] =
                        hypotheses.mayPay(group, grammar) ? trial.apply(group).savedBits() : 0,
                progress);
        int[] paying = IntStream.range(0, savings.length)
                .filter(group -> savings[group] > 0)
                .toArray();
        IntArrays.stableSort(paying, (first, second) -> Double.compare(savings[second], savings[first]));
        int before = steps.size();
        for (int group : paying) {
            progress.checkCancelled();
            Trial now = trial.apply(group);
            if (now.savedBits() > 0) {
                steps.addAll(now.commit(round));
            }
        }
        return steps.size() > before;
    }
}
