package org.chiasma.align.gold;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.jspecify.annotations.Nullable;

/**
 * One annotator's gold alignment of a corpus.
 *
 * @param pairs by number in the corpus, from 0; a pair that is not listed is untouched
 */
public record Gold(String annotator, NavigableMap<Integer, GoldPair> pairs) {
    public Gold {
        pairs = new TreeMap<>(pairs);
        pairs.values().removeIf(GoldPair.UNTOUCHED::equals);
        pairs = Collections.unmodifiableNavigableMap(pairs);
    }

    /** Gold in which every pair that {@code alignment} covers is done. */
    public static Gold of(String annotator, Alignment alignment) {
        NavigableMap<Integer, GoldPair> pairs = new TreeMap<>();
        for (int pair = 0; pair < alignment.size(); pair++) {
            if (alignment.covers(pair)) {
                pairs.put(pair, GoldPair.done(alignment.links(pair)));
            }
        }
        return new Gold(annotator, pairs);
    }

    public GoldPair pair(int number) {
        return pairs.getOrDefault(number, GoldPair.UNTOUCHED);
    }

    public Gold with(int number, GoldPair pair) {
        NavigableMap<Integer, GoldPair> changed = new TreeMap<>(pairs);
        changed.put(number, pair);
        return new Gold(annotator, changed);
    }

    /** The number of listed pairs that have a status. */
    public int count(Status status) {
        return (int)
                pairs.values().stream().filter(pair -> pair.status() == status).count();
    }

    /** The links of the done pairs; all other pairs are missing. */
    public Alignment alignment() {
        return alignment(EnumSet.of(Status.DONE));
    }

    /** The links of the pairs with one of these statuses; all other pairs are missing. */
    public Alignment alignment(Set<Status> statuses) {
        List<@Nullable Links> links = new ArrayList<>();
        pairs.forEach((number, pair) -> {
            if (statuses.contains(pair.status())) {
                links.addAll(Collections.nCopies(number - links.size(), null));
                links.add(pair.links());
            }
        });
        return new Alignment(links);
    }

    /** Why the score of the layer with this name is biased on this gold, as sentences; none if it is not. */
    public List<String> biases(String layer) {
        List<Origin> origins = pairs.values().stream()
                .filter(pair -> pair.status() == Status.DONE)
                .map(GoldPair::origin)
                .toList();
        long suggested = origins.stream()
                .filter(origin -> origin.suggestedBy().contains(layer))
                .count();
        long picked = origins.stream()
                .filter(origin -> origin.pickedBy().contains(layer))
                .count();
        List<String> biases = new ArrayList<>();
        if (suggested > 0) {
            biases.add(
                    suggested + " of " + origins.size() + " gold pairs began as its suggestions, which flatters it.");
        }
        if (picked > 0) {
            biases.add(picked + " of " + origins.size() + " gold pairs were picked by its doubt, not at random.");
        }
        return biases;
    }
}
