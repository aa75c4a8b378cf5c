package org.chiasma.align.gold;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.align.Links;

/** Settling the differences between two annotators in a third gold. */
public final class Adjudication {
    private Adjudication() {}

    /** The pairs that both have done, in order. */
    private static List<Integer> sharedPairs(Gold first, Gold second) {
        return first.pairs().keySet().stream()
                .filter(pair -> first.pair(pair).status() == Status.DONE
                        && second.pair(pair).status() == Status.DONE)
                .toList();
    }

    /** The number of shared pairs on which the two are not independent: both began from one layer, or one from the other. */
    public static long dependentPairs(Gold first, Gold second) {
        return sharedPairs(first, second).stream()
                .filter(pair -> {
                    List<String> one = first.pair(pair).origin().suggestedBy();
                    List<String> other = second.pair(pair).origin().suggestedBy();
                    return one.contains(second.annotator())
                            || other.contains(first.annotator())
                            || !Collections.disjoint(one, other);
                })
                .count();
    }

    /** The gold to start from: pairs on which the two agree are done, and the others hold what they agree on. */
    public static Gold start(String name, Gold first, Gold second) {
        NavigableMap<Integer, GoldPair> pairs = new TreeMap<>();
        for (int number : sharedPairs(first, second)) {
            GoldPair one = first.pair(number);
            GoldPair other = second.pair(number);
            Decisions decisions = new Decisions(
                    agreed(one.links(), other.links()),
                    Links.NONE,
                    common(
                            one.decisions().untranslatedSource(),
                            other.decisions().untranslatedSource()),
                    common(
                            one.decisions().untranslatedTarget(),
                            other.decisions().untranslatedTarget()));
            boolean sameMarks = one.decisions()
                            .untranslatedSource()
                            .equals(other.decisions().untranslatedSource())
                    && one.decisions()
                            .untranslatedTarget()
                            .equals(other.decisions().untranslatedTarget());
            Status status = sameMarks && one.links().equals(other.links()) ? Status.DONE : Status.IN_PROGRESS;
            String note = Stream.of(first, second)
                    .filter(gold -> !gold.pair(number).note().isBlank())
                    .map(gold -> gold.annotator() + ": " + gold.pair(number).note())
                    .collect(Collectors.joining(" ", sameMarks ? "" : "They differ on what is not translated. ", ""))
                    .strip();
            Origin both = new Origin(List.of(first.annotator(), second.annotator()), List.of());
            pairs.put(
                    number,
                    new GoldPair(
                            status, decisions, note, both.plus(one.origin()).plus(other.origin())));
        }
        return new Gold(name, pairs);
    }

    private static Links agreed(Links first, Links second) {
        return first.filter(link -> {
            int same = second.indexOf(first.source(link), first.target(link));
            return same >= 0 && second.isSure(same) == first.isSure(link);
        });
    }

    private static NavigableSet<Integer> common(NavigableSet<Integer> first, NavigableSet<Integer> second) {
        return first.stream().filter(second::contains).collect(Collectors.toCollection(TreeSet::new));
    }
}
