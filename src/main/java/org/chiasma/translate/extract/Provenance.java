package org.chiasma.translate.extract;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.itg.Bispan;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.Sentences;
import org.chiasma.text.Vocabulary;
import org.chiasma.translate.rules.Label;
import org.chiasma.translate.rules.Rule;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.SentenceIndex;
import org.chiasma.translate.rules.Symbol;

/** Leads from a rule to the places in aligned text that yield it, and from a sentence pair to its rules. */
public final class Provenance {
    /** A rule, without scores, and the place that yields it. */
    public record Yield(Rule rule, Occurrence occurrence) {}

    private final Corpus corpus;
    private final Alignment alignment;
    private final ExtractionSettings settings;
    private final SentenceIndex index;

    public Provenance(Corpus corpus, Alignment alignment, ExtractionSettings settings) {
        this.corpus = corpus;
        this.alignment = alignment;
        this.settings = settings;
        this.index = new SentenceIndex(corpus.source());
    }

    /** Every place from which extraction takes the rule, in the corpus's order. */
    public List<Occurrence> occurrences(RuleKey key, Progress progress) {
        int[] source = ids(key.source(), corpus.source().vocabulary(), false);
        int[] target = ids(key.target(), corpus.target().vocabulary(), true);
        int anchor = source.length > 1 && source[0] < 0 ? 1 : 0;
        List<Occurrence> found = new ArrayList<>();
        if (source.length == 0 || target.length == 0 || source[anchor] < 0) {
            return found;
        }
        CutRule rule = new CutRule(corpus);
        index.matching(source).filter(pair -> hasWords(pair, target)).forEach(pair -> {
            progress.checkCancelled();
            Cuts cuts = Cuts.of(corpus, alignment, pair, settings);
            Cuts.Sink check = (outer, first, second) -> {
                rule.spell(pair, cuts.pairs(), outer, first, second);
                if (rule.source.equals(IntArrayList.wrap(source)) && rule.target.equals(IntArrayList.wrap(target))) {
                    found.add(occurrence(pair, cuts.pairs(), outer, first, second));
                }
            };
            for (int position = 0; position < corpus.source().length(pair); position++) {
                if (corpus.source().id(pair, position) == source[anchor]) {
                    cuts.anchoredAt(position, anchor == 1, check);
                }
            }
        });
        return found;
    }

    /**
     * The places of an entry of a word lexicon: where its two words are linked, or where its one word has no link. Other
     * links of the words do not matter. A rule of any other shape has none.
     */
    public List<Occurrence> links(RuleKey key, Progress progress) {
        List<Symbol> words =
                Stream.concat(key.source().stream(), key.target().stream()).toList();
        if (key.source().size() > 1
                || key.target().size() > 1
                || words.isEmpty()
                || words.stream().anyMatch(Symbol.Gap.class::isInstance)) {
            return List.of();
        }
        int source = key.source().isEmpty()
                ? -1
                : corpus.source().vocabulary().id(words.get(0).text());
        int target = key.target().isEmpty()
                ? -1
                : corpus.target().vocabulary().id(key.target().get(0).text());
        List<Occurrence> found = new ArrayList<>();
        for (int pair = 0; pair < corpus.size(); pair++) {
            progress.checkCancelled();
            if (words.size() == 2) {
                addLinked(pair, source, target, found);
            } else if (alignment.covers(pair)) {
                addUnlinked(pair, Math.max(source, target), key.target().isEmpty(), found);
            }
        }
        return found;
    }

    /** The rules that one sentence pair yields, at most {@code limit}, by their first source word. */
    public List<Yield> rules(int pair, int limit) {
        return places(pair, limit).stream()
                .limit(limit)
                .map(place -> new Yield(rule(place), place))
                .toList();
    }

    /** Every place in one sentence pair that yields a rule. Far quicker than {@link #rules}, since none is spelt. */
    public List<Occurrence> occurrences(int pair) {
        return places(pair, Integer.MAX_VALUE);
    }

    /** The rule of a place, with the links that it has there and no scores. */
    public Rule rule(Occurrence place) {
        Int2IntMap rows = new Int2IntOpenHashMap();
        Int2IntMap columns = new Int2IntOpenHashMap();
        List<Symbol> source = side(corpus.source().words(place.pair()), place.span(), place.gaps(), true, rows);
        List<Symbol> target = side(corpus.target().words(place.pair()), place.span(), place.gaps(), false, columns);
        Links all = alignment.links(place.pair());
        Links.Builder links = new Links.Builder();
        for (int link = 0; link < all.size(); link++) {
            if (rows.containsKey(all.source(link)) && columns.containsKey(all.target(link))) {
                links.add(rows.get(all.source(link)), columns.get(all.target(link)));
            }
        }
        return new Rule(source, target, links.build(), List.of(), List.of(), List.of(), Label.X);
    }

    private List<Occurrence> places(int pair, int enough) {
        Cuts cuts = Cuts.of(corpus, alignment, pair, settings);
        List<Occurrence> found = new ArrayList<>();
        for (int phrase = 0; phrase < cuts.pairs().size() && found.size() < enough; phrase++) {
            cuts.within(
                    phrase, (outer, first, second) -> found.add(occurrence(pair, cuts.pairs(), outer, first, second)));
        }
        return found;
    }

    private void addLinked(int pair, int source, int target, List<Occurrence> found) {
        Links links = alignment.links(pair);
        for (int link = 0; link < links.size(); link++) {
            int from = links.source(link);
            int to = links.target(link);
            if (corpus.source().id(pair, from) == source && corpus.target().id(pair, to) == target) {
                found.add(new Occurrence(pair, new Bispan(from, from + 1, to, to + 1), List.of()));
            }
        }
    }

    private void addUnlinked(int pair, int word, boolean isSource, List<Occurrence> found) {
        Sentences side = isSource ? corpus.source() : corpus.target();
        Links links = alignment.links(pair);
        IntStream.range(0, side.length(pair))
                .filter(at -> side.id(pair, at) == word)
                .filter(at -> IntStream.range(0, links.size())
                        .noneMatch(link -> (isSource ? links.source(link) : links.target(link)) == at))
                .mapToObj(at -> isSource ? new Bispan(at, at + 1, 0, 0) : new Bispan(0, 0, at, at + 1))
                .forEach(span -> found.add(new Occurrence(pair, span, List.of())));
    }

    private boolean hasWords(int pair, int[] target) {
        IntList sentence = IntArrayList.wrap(corpus.target().ids(pair));
        return Arrays.stream(target).allMatch(symbol -> symbol < 0 || sentence.contains(symbol));
    }

    /** One side of a rule; {@code places} gets the position in it of each word of the sentence. */
    private static List<Symbol> side(
            List<String> words, Bispan span, List<Bispan> gaps, boolean isSource, Int2IntMap places) {
        ToIntFunction<Bispan> start = isSource ? Bispan::sourceStart : Bispan::targetStart;
        ToIntFunction<Bispan> end = isSource ? Bispan::sourceEnd : Bispan::targetEnd;
        List<Integer> gapStarts = gaps.stream().map(start::applyAsInt).toList();
        List<Symbol> side = new ArrayList<>();
        int at = start.applyAsInt(span);
        while (at < end.applyAsInt(span)) {
            int gap = gapStarts.indexOf(at);
            if (gap < 0) {
                places.put(at, side.size());
            }
            side.add(gap < 0 ? new Symbol.Word(words.get(at)) : new Symbol.Gap(gap, Label.X));
            at = gap < 0 ? at + 1 : end.applyAsInt(gaps.get(gap));
        }
        return side;
    }

    private static Occurrence occurrence(int pair, PhrasePairs pairs, int outer, int first, int second) {
        List<Bispan> gaps = IntStream.of(first, second)
                .filter(gap -> gap != Cuts.NONE)
                .mapToObj(pairs::bispan)
                .toList();
        return new Occurrence(pair, pairs.bispan(outer), gaps);
    }

    /** A side's symbols; none if the corpus lacks one of its words. */
    private static int[] ids(List<Symbol> side, Vocabulary words, boolean numbered) {
        int[] ids = new int[side.size()];
        for (int at = 0; at < ids.length; at++) {
            if (side.get(at) instanceof Symbol.Gap gap) {
                ids[at] = numbered ? -1 - gap.index() : RuleTable.GAP;
            } else {
                ids[at] = words.id(side.get(at).text());
                if (ids[at] == Vocabulary.UNKNOWN) {
                    return new int[0];
                }
            }
        }
        return ids;
    }
}
