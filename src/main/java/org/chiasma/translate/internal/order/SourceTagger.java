package org.chiasma.translate.internal.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.syntax.internal.Morphemes;
import org.chiasma.task.Progress;
import org.chiasma.text.Sentences;

/** Where the models' tags for source words come from. A model file names its own. */
enum SourceTagger {
    /** Kuromoji's IPADIC tags, which tell the kinds of particle apart. */
    JAPANESE,
    ENGLISH,
    CHINESE,
    /** For a language without a built-in tagger: a word's last two letters. */
    ENDINGS;

    private static final int SAMPLED_WORDS = 20_000;

    /** English text has two or three times {@link #ENGLISH_SHARE} of these, and its neighbours half of it or less. */
    private static final Set<String> ENGLISH_WORDS =
            Set.of("the", "of", "and", "to", "is", "you", "that", "it", "for", "with", "have", "this", "are", "not");

    private static final double ENGLISH_SHARE = 0.06;

    /** The tagger for the language of a text. */
    static SourceTagger of(Sentences text) {
        List<String> words = new ArrayList<>();
        int stride = 1 + text.tokenCount() / SAMPLED_WORDS;
        for (int sentence = 0; sentence < text.size(); sentence += stride) {
            words.addAll(text.words(sentence));
        }
        long english = words.stream()
                .filter(word -> ENGLISH_WORDS.contains(word.toLowerCase(Locale.ROOT)))
                .count();
        return switch (BuiltInParser.suggest(words)) {
            case JAPANESE -> JAPANESE;
            case CHINESE -> CHINESE;
            case ENGLISH -> english > ENGLISH_SHARE * words.size() ? ENGLISH : ENDINGS;
        };
    }

    /** Does now, where it can be watched and cancelled, what the first sentence would otherwise wait for. */
    void prepare(Progress progress) {
        parser().ifPresent(parser -> parser.load(progress));
    }

    TaggedSentence tag(List<String> words) {
        return new TaggedSentence(words, words.isEmpty() ? List.of() : tags(words));
    }

    String description() {
        return switch (this) {
            case JAPANESE -> "Tags are Kuromoji's.";
            case ENGLISH, CHINESE ->
                "Tags are the built-in " + parser().orElseThrow().title() + " parser's.";
            case ENDINGS -> "The source language has no built-in tagger, so word endings stand for tags.";
        };
    }

    private List<String> tags(List<String> words) {
        return switch (this) {
            case JAPANESE -> {
                Morphemes morphemes = new Morphemes(words);
                yield IntStream.range(0, words.size())
                        .mapToObj(position -> morphemes.word(position).xpos())
                        .toList();
            }
            case ENGLISH, CHINESE ->
                parser().orElseThrow().load().parse(words).words().stream()
                        .map(Word::upos)
                        .toList();
            case ENDINGS -> words.stream().map(SourceTagger::ending).toList();
        };
    }

    private Optional<BuiltInParser> parser() {
        return switch (this) {
            case ENGLISH -> Optional.of(BuiltInParser.ENGLISH);
            case CHINESE -> Optional.of(BuiltInParser.CHINESE);
            case JAPANESE, ENDINGS -> Optional.empty();
        };
    }

    private static String ending(String word) {
        int letters = Math.min(2, word.codePointCount(0, word.length()));
        return word.substring(word.offsetByCodePoints(word.length(), -letters)).toLowerCase(Locale.ROOT);
    }
}
