package org.chiasma.translate.internal.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.chiasma.task.Progress;
import org.chiasma.translate.Search;
import org.chiasma.translate.Span;
import org.chiasma.translate.Step;
import org.chiasma.translate.internal.Item;
import org.chiasma.translate.internal.Option;
import org.chiasma.translate.internal.Scorer;

/** The chart search for one translation: a synchronous parse, in which an item also has a span of the wanted words. */
final class ForcedChart {
    /** The most wanted spans that one source span keeps. */
    private static final int MOST_BINS = 300;

    /** The items of one source span, by the start and then the end of their wanted span. */
    private static final class Cell {
        private final Map<Integer, Map<Integer, Bin>> bins = new TreeMap<>();

        Map<Integer, Bin> from(int start) {
            return bins.getOrDefault(start, Map.of());
        }

        /** Returns whether all were kept. */
        boolean close() {
            List<Bin> all = bins.values().stream()
                    .flatMap(ends -> ends.values().stream())
                    .toList();
            all.forEach(Bin::close);
            Set<Bin> worst = all.stream()
                    .sorted(Comparator.comparingDouble(
                            bin -> -bin.items().get(0).score()))
                    .skip(MOST_BINS)
                    .collect(Collectors.toSet());
            bins.values().forEach(ends -> ends.values().removeAll(worst));
            return worst.isEmpty();
        }
    }

    private final Scorer scorer;
    private final Wanted wanted;
    private final int length;
    private final Widths widths;
    private final Cell[][] cells;
    private final Item begin;
    private Item furthest;
    private int mostWritten;
    private boolean exhaustive = true;

    ForcedChart(Scorer scorer, Search search, Wanted wanted) {
        this.scorer = scorer;
        this.wanted = wanted;
        length = scorer.input().length();
        widths = Widths.of(scorer, search);
        cells = new Cell[length][widths.cell() + 1];
        begin = scorer.place(scorer.structural(Step.Kind.BEGIN), 0, 0, Item.NO_TAILS, false);
        furthest = begin;
    }

    Forced run(Progress progress) {
        RuleMatcher matcher = new RuleMatcher(scorer, wanted, widths.rule());
        for (int width = 1; width <= widths.cell(); width++) {
            for (int start = 0; start + width <= length; start++) {
                Span span = new Span(start, start + width);
                Cell cell = new Cell();
                for (RuleMatcher.Match match : matcher.matches(start, span.end())) {
                    progress.checkCancelled();
                    List<Cell> tails = match.gaps.stream()
                            .map(gap -> cells[gap.start()][gap.length()])
                            .toList();
                    for (Option option : match.options) {
                        for (int from = 0; from <= wanted.length(); from++) {
                            new Use(option, span, tails, from, cell).match(0, from);
                        }
                    }
                }
                exhaustive &= cell.close();
                cells[start][width] = cell;
                if (!cell.bins.isEmpty()) {
                    matcher.filled(start, span.end());
                }
            }
        }
        Bin whole = glue(progress).from(0).get(wanted.length());
        if (whole == null) {
            return new Forced(furthest, false, exhaustive);
        }
        Option end = scorer.structural(Step.Kind.END);
        List<Item> complete = whole.items().stream()
                .map(item -> scorer.place(end, 0, length, new Item[] {item}, false))
                .toList();
        return new Forced(Collections.max(complete, Comparator.comparingDouble(Item::score)), true, exhaustive);
    }

    private Cell glue(Progress progress) {
        Option glue = scorer.structural(Step.Kind.GLUE);
        Cell[] beginnings = new Cell[length + 1];
        Arrays.setAll(beginnings, end -> new Cell());
        beginnings[0].bins.put(0, Map.of(0, Bin.of(begin)));
        for (int end = 1; end <= length; end++) {
            progress.checkCancelled();
            for (int middle = widths.firstStart(end); middle <= widths.lastStart(end); middle++) {
                new Use(
                                glue,
                                new Span(0, end),
                                List.of(beginnings[middle], cells[middle][end - middle]),
                                0,
                                beginnings[end])
                        .match(0, 0);
            }
            exhaustive &= beginnings[end].close();
        }
        return beginnings[length];
    }

    /** One option on one source span, whose target side is matched against the wanted words from {@code from} on. */
    private final class Use {
        private final Option option;
        private final Span span;
        private final List<Cell> gaps;
        private final int from;
        private final Cell into;
        private final Item[] tails;

        Use(Option option, Span span, List<Cell> gaps, int from, Cell into) {
            this.option = option;
            this.span = span;
            this.gaps = gaps;
            this.from = from;
            this.into = into;
            this.tails = new Item[gaps.size()];
        }

        void match(int place, int position) {
            if (place == option.target.length) {
                add(position);
            } else if (option.target[place] >= 0) {
                if (wanted.has(position, option.target[place])) {
                    match(place + 1, position + 1);
                }
            } else {
                int gap = -1 - option.target[place];
                gaps.get(gap).from(position).forEach((end, bin) -> {
                    for (Item item : bin.items()) {
                        tails[gap] = item;
                        match(place + 1, end);
                    }
                });
            }
        }

        private void add(int to) {
            Item item = scorer.place(option, span.start(), span.end(), tails.clone(), false);
            Bin bin = into.bins.computeIfAbsent(from, key -> new TreeMap<>()).computeIfAbsent(to, key -> new Bin());
            bin.add(item);
            // Only the best derivation is wanted, and the others would fill the heap.
            bin.items().forEach(kept -> kept.alternative = null);
            if (to - from > mostWritten || (to - from == mostWritten && item.score() > furthest.score())) {
                furthest = item;
                mostWritten = to - from;
            }
        }
    }
}
