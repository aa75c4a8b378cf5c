package org.chiasma.ui.state;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiasma.figure.internal.report.Evidence;

/** The sets of pairs that numbers have led to, each under a search term such as {@code set:3}. */
final class PairSets {
    private static final Pattern TERM = Pattern.compile("(?<![^ ])set:(\\d{1,9})(?![^ ])");

    /** A set may hold a whole corpus, so only the latest are kept. */
    private static final int KEPT = 40;

    /** A set, with the view that it was opened in. */
    record Kept(String corpus, Evidence evidence, ViewId view) {}

    private final NavigableMap<Integer, Kept> sets = new TreeMap<>();

    /** Returns the set's term. */
    String keep(Kept set) {
        int number = sets.isEmpty() ? 1 : sets.lastKey() + 1;
        sets.put(number, set);
        sets.remove(number - KEPT);
        return "set:" + number;
    }

    /** The set that a search names; none if it names none that is kept for this corpus. */
    Optional<Kept> in(String search, String corpus) {
        Matcher term = TERM.matcher(search);
        return Optional.ofNullable(term.find() ? sets.get(Integer.parseInt(term.group(1))) : null)
                .filter(kept -> kept.corpus().equals(corpus));
    }

    /** The search's other terms. */
    static String rest(String search) {
        return TERM.matcher(search).replaceFirst("");
    }
}
