package org.chiasma.translate.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.chiasma.task.Progress;
import org.chiasma.translate.Search;
import org.chiasma.translate.internal.Item;
import org.chiasma.translate.internal.Option;
import org.chiasma.translate.internal.Scorer;

/** The phrase-based search for one translation, in which a hypothesis must be a beginning of it. */
final class ForcedStacks {
    private static final int MOST_BINS = 5_000;

    private record Place(Coverage coverage, int written) {}

    private final Scorer scorer;
    private final Search search;
    private final Wanted wanted;
    private final Phrases phrases;
    private final List<Map<Place, Bin>> stacks = new ArrayList<>();

    ForcedStacks(Scorer scorer, Search search, Wanted wanted) {
        this.scorer = scorer;
        this.search = search;
        this.wanted = wanted;
        this.phrases = new Phrases(scorer, wanted);
    }

    Forced run(Progress progress) {
        for (int covered = 0; covered <= phrases.length(); covered++) {
            stacks.add(new LinkedHashMap<>());
        }
        Item furthest = scorer.start();
        int mostWritten = 0;
        boolean reached = false;
        boolean exhaustive = true;
        stacks.get(0).put(new Place(Coverage.none(), 0), Bin.of(furthest));
        for (int covered = 0; covered <= phrases.length(); covered++) {
            Map<Place, Bin> stack = stacks.get(covered);
            stack.values().forEach(Bin::close);
            exhaustive &= stack.size() <= MOST_BINS;
            for (Map.Entry<Place, Bin> entry : best(stack)) {
                progress.checkCancelled();
                Item item = entry.getValue().items().get(0);
                int written = entry.getKey().written;
                boolean whole = covered == phrases.length() && written == wanted.length();
                if (written > mostWritten
                        || (whole && !reached)
                        || (written == mostWritten && whole == reached && item.score() > furthest.score())) {
                    furthest = item;
                    mostWritten = written;
                    reached = whole;
                }
                expand(covered, entry.getKey(), entry.getValue());
            }
            stack.clear();
        }
        return new Forced(furthest, reached, exhaustive);
    }

    private List<Map.Entry<Place, Bin>> best(Map<Place, Bin> stack) {
        ToDoubleFunction<Map.Entry<Place, Bin>> cost =
                entry -> -entry.getValue().items().get(0).score()
                        - phrases.future(entry.getKey().coverage.words());
        return stack.entrySet().stream()
                .sorted(Comparator.comparingDouble(cost))
                .limit(MOST_BINS)
                .toList();
    }

    private void expand(int covered, Place place, Bin bin) {
        place.coverage.moves(phrases, search, (start, end, openFrom, openUntil) -> {
            int count = covered + end - start;
            for (Option option : phrases.at(start, end)) {
                if (wanted.has(place.written, option.target, 0, option.target.length)) {
                    Place next = new Place(place.coverage.plus(start, end), place.written + option.target.length);
                    Bin into = stacks.get(count).computeIfAbsent(next, key -> new Bin());
                    for (Item item : bin.items()) {
                        into.add(scorer.place(option, start, end, new Item[] {item}, count == phrases.length()));
                    }
                }
            }
        });
    }
}
