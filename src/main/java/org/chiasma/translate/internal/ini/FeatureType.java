package org.chiasma.translate.internal.ini;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.chiasma.text.Tokenization;

/** The feature functions that a moses.ini may name. */
public enum FeatureType {
    LEXICAL_REORDERING("LexicalReordering", "path type input-factor output-factor"),
    DISTORTION("Distortion", ""),
    LANGUAGE_MODEL("KENLM SRILM IRSTLM", "path factor order lazyken load"),
    UNKNOWN_WORD_PENALTY("UnknownWordPenalty", ""),
    WORD_PENALTY("WordPenalty", ""),
    PHRASE_PENALTY("PhrasePenalty", ""),
    TABLE("PhraseDictionaryMemory", "path input-factor output-factor table-limit"),
    /** Chiasma's own: a reordering model of the Hiero decoder, whose file says which. */
    ORDER_MODEL("HieroReordering", "path"),
    /** Chiasma's own: counts on the source's parse, by a built-in parser or one in a file. */
    DEPENDENCIES("SourceDependencies", "parser"),
    /** Chiasma's own: with it, the chart decoder has the straight and the inverted rule. */
    INVERSIONS("InversionTransduction", "");

    private static final Set<String> COMMON = Set.of("name", "num-features", "tuneable");

    private final String spellings;
    private final String arguments;

    /** Both are lists of words. */
    FeatureType(String spellings, String arguments) {
        this.spellings = spellings;
        this.arguments = arguments;
    }

    static Optional<FeatureType> spelled(String word) {
        return Arrays.stream(values())
                .filter(type -> words(type.spellings).contains(word))
                .findFirst();
    }

    static String all() {
        return Arrays.stream(values())
                .flatMap(type -> words(type.spellings).stream())
                .collect(Collectors.joining(", "));
    }

    String spelling() {
        return words(spellings).get(0);
    }

    boolean takes(String argument) {
        return COMMON.contains(argument) || words(arguments).contains(argument);
    }

    /** Moses lists these features first. */
    boolean isStateful() {
        return this == LEXICAL_REORDERING || this == DISTORTION || this == DEPENDENCIES || this == LANGUAGE_MODEL;
    }

    private static List<String> words(String list) {
        return Tokenization.SPACES.split(list);
    }
}
