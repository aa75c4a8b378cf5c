package org.chiasma.project.syntax;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.reorder.Origins;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.text.Corpus;
import org.chiasma.text.Sentences;
import org.jspecify.annotations.Nullable;

/** One side of a corpus. */
public enum CorpusSide {
    SOURCE,
    TARGET;

    private static final int SAMPLE = 300;
    private static final int FEW_WORDS = 30;

    /** Words that make up about a third of any English text, and little of other languages'. */
    private static final Set<String> COMMON_ENGLISH = Set.of(
            "the", "of", "and", "to", "is", "are", "that", "this", "it", "you", "he", "she", "they", "with", "for",
            "have", "not", "my", "at", "be", "on", "from", "what", "i");

    private static final double LEAST_ENGLISH = 0.08;

    /** "source" or "target". */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public CorpusSide other() {
        return this == SOURCE ? TARGET : SOURCE;
    }

    public Sentences of(Corpus corpus) {
        return this == SOURCE ? corpus.source() : corpus.target();
    }

    public Corpus replacedIn(Corpus corpus, Sentences sentences) {
        return this == SOURCE ? new Corpus(sentences, corpus.target()) : new Corpus(corpus.source(), sentences);
    }

    /** Turns source-target links into links from this side, and those back again. */
    public Links oriented(Links links) {
        return this == SOURCE ? links : links.transposed();
    }

    /** The links of a corpus after this side was reordered. */
    public Alignment forward(Alignment links, List<Origins> origins) {
        return carried(links, origins, Origins::forward);
    }

    /** The links of a corpus with this side reordered, for its original order. */
    public Alignment back(Alignment links, List<Origins> origins) {
        return carried(links, origins, Origins::back);
    }

    /** The language of this side's first sentences, if there is a built-in parser for it. */
    public Optional<BuiltInParser> language(Corpus corpus) {
        List<String> words = of(corpus).sample(SAMPLE);
        long common = words.stream()
                .filter(word -> COMMON_ENGLISH.contains(word.toLowerCase(Locale.ROOT)))
                .count();
        boolean tooShortToTell = words.size() < FEW_WORDS
                && StandardCharsets.US_ASCII.newEncoder().canEncode(String.join("", words));
        return Optional.of(BuiltInParser.suggest(words))
                .filter(language ->
                        language != BuiltInParser.ENGLISH || tooShortToTell || common > LEAST_ENGLISH * words.size());
    }

    private Alignment carried(Alignment links, List<Origins> origins, BiFunction<Origins, Links, Links> carry) {
        List<@Nullable Links> pairs = new ArrayList<>();
        for (int pair = 0; pair < links.size(); pair++) {
            pairs.add(
                    links.covers(pair) ? oriented(carry.apply(origins.get(pair), oriented(links.links(pair)))) : null);
        }
        return new Alignment(pairs);
    }
}
