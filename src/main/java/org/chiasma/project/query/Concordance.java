package org.chiasma.project.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.text.Corpus;
import org.chiasma.text.Sentences;

/**
 * Where a word occurs, whatever its case, and what an alignment links it to.
 *
 * @param occurrences the first in each pair that has the word, pairs that the alignment covers first
 * @param partners the words that it is linked to anywhere, the most often linked first
 */
public record Concordance(String word, boolean inSource, List<Occurrence> occurrences, List<Partner> partners) {
    /** A position in a pair, with the positions on the other side that it is linked to. */
    public record Occurrence(int pair, int position, List<Integer> linked) {}

    /** A word on the other side, and the covered pairs that hold both words, by the strongest link between them. */
    public record Partner(String word, List<Integer> sure, List<Integer> possible, List<Integer> unlinked) {
        /** Whether the two words were treated in more than one way. */
        public boolean inconsistent() {
            return Stream.of(sure, possible, unlinked)
                            .filter(pairs -> !pairs.isEmpty())
                            .count()
                    > 1;
        }

        public int linkedCount() {
            return sure.size() + possible.size();
        }

        /** The pairs with the rarest treatment, which are the likeliest slips. */
        public List<Integer> exceptions() {
            return Stream.of(unlinked, possible, sure)
                    .filter(pairs -> !pairs.isEmpty())
                    .min(Comparator.comparingInt(List::size))
                    .orElseThrow();
        }
    }

    public static Concordance of(String word, boolean inSource, Corpus corpus, Alignment alignment) {
        Corpus facing = inSource ? corpus : corpus.swapped();
        BitSet same = idsOf(word, facing.source());
        List<Occurrence> covered = new ArrayList<>();
        List<Occurrence> others = new ArrayList<>();
        Map<Integer, Map<Integer, Boolean>> linkedByPair = new LinkedHashMap<>();
        for (int pair = 0; pair < corpus.size(); pair++) {
            int position = first(same, facing.source(), pair);
            if (position >= 0 && alignment.covers(pair)) {
                Links links =
                        inSource ? alignment.links(pair) : alignment.links(pair).transposed();
                Map<Integer, Boolean> sureByPosition = new TreeMap<>();
                List<Integer> linked = new ArrayList<>();
                for (int link = 0; link < links.size(); link++) {
                    if (same.get(facing.source().id(pair, links.source(link)))) {
                        sureByPosition.merge(links.target(link), links.isSure(link), Boolean::logicalOr);
                    }
                    if (links.source(link) == position) {
                        linked.add(links.target(link));
                    }
                }
                linkedByPair.put(pair, sureByPosition);
                covered.add(new Occurrence(pair, position, linked));
            } else if (position >= 0) {
                others.add(new Occurrence(pair, position, List.of()));
            }
        }
        covered.addAll(others);
        return new Concordance(word, inSource, covered, partners(linkedByPair, facing.target()));
    }

    private static List<Partner> partners(Map<Integer, Map<Integer, Boolean>> linkedByPair, Sentences other) {
        List<String> smallWords =
                other.vocabulary().words().stream().map(Concordance::small).toList();
        Map<String, Partner> partners = new TreeMap<>();
        linkedByPair.forEach((pair, linked) -> linked.keySet()
                .forEach(position -> partners.computeIfAbsent(
                        smallWords.get(other.id(pair, position)),
                        word -> new Partner(word, new ArrayList<>(), new ArrayList<>(), new ArrayList<>()))));
        linkedByPair.forEach((pair, linked) -> {
            Map<String, Boolean> sureByWord = new HashMap<>();
            linked.forEach((position, sure) ->
                    sureByWord.merge(smallWords.get(other.id(pair, position)), sure, Boolean::logicalOr));
            Arrays.stream(other.ids(pair))
                    .mapToObj(smallWords::get)
                    .distinct()
                    .map(partners::get)
                    .filter(Objects::nonNull)
                    .forEach(partner -> {
                        Boolean sure = sureByWord.get(partner.word());
                        List<Integer> treated =
                                sure == null ? partner.unlinked() : sure ? partner.sure() : partner.possible();
                        treated.add(pair);
                    });
        });
        return partners.values().stream()
                .sorted(Comparator.comparingInt(Partner::linkedCount).reversed())
                .toList();
    }

    private static BitSet idsOf(String word, Sentences side) {
        String wanted = small(word);
        BitSet ids = new BitSet();
        for (int id = 0; id < side.vocabulary().size(); id++) {
            ids.set(id, small(side.vocabulary().word(id)).equals(wanted));
        }
        return ids;
    }

    private static int first(BitSet ids, Sentences side, int pair) {
        for (int position = 0; position < side.length(pair); position++) {
            if (ids.get(side.id(pair, position))) {
                return position;
            }
        }
        return -1;
    }

    private static String small(String word) {
        return word.toLowerCase(Locale.ROOT);
    }
}
