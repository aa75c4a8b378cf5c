package org.chiasma.align.gold;

import java.util.Collection;
import java.util.Collections;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.text.SentencePair;

/**
 * What an annotator has decided about the words of one pair. A word that is not translated has no links.
 *
 * @param dismissed suggested links that were turned down
 */
public record Decisions(
        Links links,
        Links dismissed,
        NavigableSet<Integer> untranslatedSource,
        NavigableSet<Integer> untranslatedTarget) {
    public static final Decisions NONE = of(Links.NONE);

    public Decisions {
        untranslatedSource = unlinked(untranslatedSource, links, links::source);
        untranslatedTarget = unlinked(untranslatedTarget, links, links::target);
        dismissed = dismissed.minus(links);
    }

    public static Decisions of(Links links) {
        return new Decisions(links, Links.NONE, new TreeSet<>(), new TreeSet<>());
    }

    /** Every source word of a group linked to each of its target words. */
    public static Links group(Collection<Integer> source, Collection<Integer> target, boolean sure) {
        Links.Builder group = new Links.Builder();
        source.forEach(from -> target.forEach(to -> group.add(from, to, sure)));
        return group.build();
    }

    /** Adds links, or makes those that are there sure or possible as given. */
    public Decisions linking(Links added) {
        return new Decisions(links.minus(added).union(added), dismissed, untranslatedSource, untranslatedTarget);
    }

    /** Removes links, and keeps those that are among {@code suggested} from being suggested again. */
    public Decisions unlinking(Links removed, Links suggested) {
        Links turnedDown = suggested.minus(suggested.minus(removed));
        return new Decisions(links.minus(removed), dismissed.union(turnedDown), untranslatedSource, untranslatedTarget);
    }

    /** Marks words as not translated, which removes their links; if all of them were so marked, unmarks them. */
    public Decisions togglingUntranslated(Set<Integer> source, Set<Integer> target) {
        NavigableSet<Integer> newSource = new TreeSet<>(untranslatedSource);
        NavigableSet<Integer> newTarget = new TreeSet<>(untranslatedTarget);
        if (newSource.containsAll(source) && newTarget.containsAll(target)) {
            newSource.removeAll(source);
            newTarget.removeAll(target);
        } else {
            newSource.addAll(source);
            newTarget.addAll(target);
        }
        Links kept = links.filter(link -> !source.contains(links.source(link)) && !target.contains(links.target(link)));
        return new Decisions(kept, dismissed, newSource, newTarget);
    }

    /** Whether every position lies within the pair. */
    public boolean fit(SentencePair pair) {
        return links.union(dismissed).fits(pair.source().size(), pair.target().size())
                && untranslatedSource.stream()
                        .allMatch(word -> word >= 0 && word < pair.source().size())
                && untranslatedTarget.stream()
                        .allMatch(word -> word >= 0 && word < pair.target().size());
    }

    /** Those of a layer's links on which nothing has been decided. */
    public Links undecided(Links offered) {
        Links open = offered.minus(links).minus(dismissed);
        return open.filter(link ->
                !untranslatedSource.contains(open.source(link)) && !untranslatedTarget.contains(open.target(link)));
    }

    private static NavigableSet<Integer> unlinked(Set<Integer> words, Links links, IntUnaryOperator wordOf) {
        if (words.isEmpty()) {
            return Collections.emptyNavigableSet();
        }
        NavigableSet<Integer> kept = new TreeSet<>(words);
        IntStream.range(0, links.size()).map(wordOf).forEach(kept::remove);
        return Collections.unmodifiableNavigableSet(kept);
    }
}
