package org.chiasma.align.gold;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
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

    /** How the layers whose names {@code related} accepts had a hand in the done pairs, as sentences; none if they had not. */
    public List<String> biases(Predicate<String> related) {
        return Stream.of(
                        bias(Origin::suggestedBy, related, "began from %s, which flatters it."),
                        bias(Origin::pickedBy, related, "were picked by the doubt of %s, not at random."))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> bias(Function<Origin, List<String>> layers, Predicate<String> related, String sentence) {
        Set<String> names = new TreeSet<>();
        int count = 0;
        for (GoldPair pair : pairs.values()) {
            List<String> involved =
                    layers.apply(pair.origin()).stream().filter(related).toList();
            if (pair.status() == Status.DONE && !involved.isEmpty()) {
                names.addAll(involved);
                count++;
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of(count + " of " + count(Status.DONE) + " gold pairs "
                        + sentence.replace("%s", String.join(" or ", names)));
    }
}
