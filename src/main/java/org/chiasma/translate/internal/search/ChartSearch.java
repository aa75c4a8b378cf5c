package org.chiasma.translate.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.chiasma.translate.Search;
import org.chiasma.translate.Span;
import org.chiasma.translate.Step;
import org.chiasma.translate.internal.Item;
import org.chiasma.translate.internal.Option;
import org.chiasma.translate.internal.Scorer;

/** The search of the Hiero and ITG decoders: a cell for each span within the limit, then glue from left to right. */
final class ChartSearch {
    private final Scorer scorer;
    private final CubePruning pruning;
    private final int length;
    private final Widths widths;

    /** By start, and by length. */
    private final Bin[][] cells;

    ChartSearch(Scorer scorer, Search search, CubePruning pruning) {
        this.scorer = scorer;
        this.pruning = pruning;
        length = scorer.input().length();
        widths = Widths.of(scorer, search);
        cells = new Bin[length][widths.cell() + 1];
    }

    /** The complete items. */
    List<Item> run() {
        RuleMatcher matcher = new RuleMatcher(scorer, scorer::options, widths.rule());
        for (int width = 1; width <= widths.cell(); width++) {
            for (int start = 0; start + width <= length; start++) {
                fill(new Span(start, start + width), matcher);
            }
        }
        Option end = scorer.structural(Step.Kind.END);
        return glue().items().stream()
                .map(whole -> scorer.place(end, 0, length, new Item[] {whole}, false))
                .toList();
    }

    private void fill(Span span, RuleMatcher matcher) {
        Bin cell = new Bin();
        List<Cube> cubes = new ArrayList<>();
        for (RuleMatcher.Match match : matcher.matches(span.start(), span.end())) {
            Bin[] tails = match.gaps.stream()
                    .map(gap -> cells[gap.start()][gap.length()])
                    .toArray(Bin[]::new);
            Option[] options = scorer.ranked(match.options, span.start(), span.end(), () -> Cube.bestOf(tails));
            cubes.add(new Cube(options, span.start(), span.end(), tails, false, 0, cube -> cell));
        }
        pruning.fill(span, false, cubes);
        cell.close();
        cells[span.start()][span.length()] = cell;
        if (!cell.isEmpty()) {
            matcher.filled(span.start(), span.end());
        }
    }

    /** The translations of the whole sentence, without its end. */
    private Bin glue() {
        Option[] glue = {scorer.structural(Step.Kind.GLUE)};
        Bin[] beginnings = new Bin[length + 1];
        beginnings[0] = Bin.of(scorer.place(scorer.structural(Step.Kind.BEGIN), 0, 0, Item.NO_TAILS, false));
        for (int end = 1; end <= length; end++) {
            Bin cell = new Bin();
            List<Cube> cubes = new ArrayList<>();
            for (int middle = widths.firstStart(end); middle <= widths.lastStart(end); middle++) {
                Bin[] tails = {beginnings[middle], cells[middle][end - middle]};
                if (!tails[1].isEmpty()) {
                    cubes.add(new Cube(glue, 0, end, tails, false, 0, cube -> cell));
                }
            }
            pruning.fill(new Span(0, end), true, cubes);
            cell.close();
            beginnings[end] = cell;
        }
        return beginnings[length];
    }
}
