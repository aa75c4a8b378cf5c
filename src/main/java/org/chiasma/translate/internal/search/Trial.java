package org.chiasma.translate.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Search;
import org.chiasma.translate.Span;
import org.chiasma.translate.Step;
import org.chiasma.translate.Verdict;
import org.chiasma.translate.internal.Item;
import org.chiasma.translate.internal.Option;
import org.chiasma.translate.internal.Scorer;

/** Decides why a recorded search did not give a wanted translation, by forcing it with and without the limit. */
final class Trial {
    /** Scores that differ by less are the same, summed in another order. */
    private static final double ROUNDING = 1e-7;

    private final Decoding decoding;
    private final Scorer scorer;
    private final Replay replay;
    private final List<String> words;
    private final Wanted wanted;
    private final Progress progress;

    Trial(Decoding decoding, List<String> words, Progress progress) {
        this.decoding = decoding;
        this.scorer = decoding.scorer;
        this.replay = decoding.replay;
        this.words = words;
        this.wanted = new Wanted(scorer, words);
        this.progress = progress;
    }

    Verdict verdict() {
        Derivation winner = replay.of(decoding.winner());
        if (winner.words().equals(words)) {
            return new Verdict.Chosen(winner);
        }
        Search search = decoding.search;
        Forced within = force(search.reorderingLimit());
        if (within.reached()) {
            return within.item().score() > winner.score() + ROUNDING
                    ? pruned(within.item(), winner)
                    : new Verdict.Outscored(replay.of(within.item()), winner);
        }
        Forced free = search.allows(scorer.input().length()) ? within : force(Search.UNLIMITED);
        return free.reached() ? beyondLimit(free) : unreachable(free);
    }

    private Forced force(int limit) {
        Search search = decoding.search.withReorderingLimit(limit);
        return decoding.isPhraseBased()
                ? new ForcedStacks(scorer, search, wanted).run(progress)
                : new ForcedChart(scorer, search, wanted).run(progress);
    }

    private Verdict pruned(Item forced, Derivation winner) {
        List<Item> items = replay.items(forced);
        int step = 0;
        while (step < items.size() - 1 && isWithinTableLimit(items.get(step).option) && survived(items.get(step))) {
            step++;
        }
        return new Verdict.Pruned(replay.of(forced), winner, step, !isWithinTableLimit(items.get(step).option));
    }

    private boolean isWithinTableLimit(Option option) {
        if (option.kind != Step.Kind.RULE) {
            return true;
        }
        int node = scorer.grammar().tables().get(option.table).node(option.rule);
        return Arrays.stream(scorer.options(option.table, node)).anyMatch(kept -> kept.rule == option.rule);
    }

    /** Whether the search took this item, or one that can stand for it. */
    private boolean survived(Item item) {
        BitSet covered = covered(item);
        Span span = decoding.isPhraseBased() ? new Span(0, covered.cardinality()) : new Span(item.start, item.end);
        return item.option.kind == Step.Kind.BEGIN
                || decoding.record.stream()
                        .filter(filling -> filling.span().equals(span) && filling.glue() == item.option.kind.isGlue())
                        .flatMap(filling -> filling.taken().stream())
                        .map(taken -> taken.item)
                        .anyMatch(kept -> kept.end == item.end
                                && kept.hasStatesOf(item)
                                && kept.score() >= item.score() - ROUNDING
                                && covered(kept).equals(covered));
    }

    private BitSet covered(Item top) {
        BitSet covered = new BitSet();
        replay.items(top).forEach(item -> covered.set(item.start, item.end));
        return covered;
    }

    private Verdict beyondLimit(Forced free) {
        Forced tightest = free;
        int tooLow = decoding.search.reorderingLimit();
        int enough = Collections.max(limits(free.item()));
        while (enough > tooLow + 1) {
            int middle = (tooLow + enough) / 2;
            Forced tried = force(middle);
            if (tried.reached()) {
                tightest = tried;
                enough = middle;
            } else {
                tooLow = middle;
            }
        }
        List<Integer> limits = limits(tightest.item());
        int step = IntStream.range(0, limits.size())
                .filter(each -> !decoding.search.allows(limits.get(each)))
                .findFirst()
                .orElse(0);
        return new Verdict.BeyondLimit(replay.of(tightest.item()), enough, step);
    }

    /** The limit that each step needs. */
    private List<Integer> limits(Item top) {
        List<Integer> limits = new ArrayList<>();
        Coverage coverage = Coverage.none();
        for (Item item : replay.items(top)) {
            if (decoding.isPhraseBased()) {
                limits.add(coverage.limitFor(item.start, item.end));
                coverage = coverage.plus(item.start, item.end);
            } else {
                limits.add(Widths.limitFor(item.option.kind, item.end - item.start, scorer));
            }
        }
        return limits;
    }

    /** Looks at each rule alone, as if anything could fill its gaps. */
    private Verdict unreachable(Forced free) {
        int length = scorer.input().length();
        BitSet source = new BitSet();
        BitSet target = new BitSet();
        RuleMatcher matcher = new RuleMatcher(scorer, wanted, length);
        for (int width = 1; width <= length; width++) {
            for (int start = 0; start + width <= length; start++) {
                progress.checkCancelled();
                for (RuleMatcher.Match match : matcher.matches(start, start + width)) {
                    BitSet own = new BitSet();
                    own.set(start, start + width);
                    match.gaps.forEach(gap -> own.clear(gap.start(), gap.end()));
                    for (Option option : match.options) {
                        if (wanted.mark(option.target, target)) {
                            source.or(own);
                        }
                    }
                }
                matcher.filled(start, start + width);
            }
        }
        source.flip(0, length);
        target.flip(0, wanted.length());
        boolean certain = free.exhaustive() || !source.isEmpty() || !target.isEmpty();
        return new Verdict.Unreachable(
                replay.of(free.item()),
                source.stream().boxed().toList(),
                target.stream().boxed().toList(),
                certain);
    }
}
