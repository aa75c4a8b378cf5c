package org.chiasma.translate.internal.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chiasma.translate.Search;
import org.chiasma.translate.Span;
import org.chiasma.translate.internal.Item;
import org.chiasma.translate.internal.Option;
import org.chiasma.translate.internal.Scorer;

/** The phrase-based search: one stack for each number of covered words, and in it one bin for each {@link Coverage}. */
final class StackSearch {
    private final Scorer scorer;
    private final Search search;
    private final CubePruning pruning;
    private final Phrases phrases;

    /** By stack, the cubes that lead to it. */
    private final List<Shortlist> waiting = new ArrayList<>();

    private Map<Coverage, Bin> stack = new LinkedHashMap<>();

    StackSearch(Scorer scorer, Search search, CubePruning pruning) {
        this.scorer = scorer;
        this.search = search;
        this.pruning = pruning;
        this.phrases = new Phrases(scorer, scorer::options);
    }

    /** The complete items. */
    List<Item> run() {
        for (int covered = 0; covered <= phrases.length(); covered++) {
            waiting.add(new Shortlist());
        }
        stack.put(Coverage.none(), Bin.of(scorer.start()));
        for (int covered = 1; covered <= phrases.length(); covered++) {
            stack.forEach(this::expand);
            stack = new LinkedHashMap<>();
            pruning.fill(
                    new Span(0, covered),
                    false,
                    waiting.set(covered, new Shortlist()).best(search.beam()));
            stack.values().forEach(Bin::close);
        }
        return stack.values().stream().flatMap(bin -> bin.items().stream()).toList();
    }

    private void expand(Coverage coverage, Bin bin) {
        Bin[] tails = {bin};
        double best = bin.items().get(0).score();
        int covered = coverage.words().cardinality();
        int firstOpen = coverage.words().nextClearBit(0);
        double future = phrases.future(coverage.words());
        Function<Cube, Bin> finder =
                cube -> stack.computeIfAbsent(coverage.plus(cube.start, cube.end), key -> new Bin());
        coverage.moves(phrases, search, (start, end, openFrom, openUntil) -> {
            boolean completes = covered + end - start == phrases.length();
            int nextOpen = start == firstOpen ? coverage.words().nextClearBit(end) : firstOpen;
            double rest = future
                    - phrases.future(openFrom, openUntil)
                    + phrases.future(openFrom, start)
                    + phrases.future(end, openUntil);
            // The jump back to the first open word is certain to come (Moore and Quirk 2007).
            double outlook = completes ? 0 : rest + scorer.foresee(end, nextOpen);
            Option[] options = phrases.at(start, end);
            double guess = best + scorer.foresee(coverage.end(), start) + options[0].estimate() + outlook;
            waiting.get(covered + end - start)
                    .add(new Cube(options, start, end, tails, completes, outlook, finder), guess);
        });
    }
}
