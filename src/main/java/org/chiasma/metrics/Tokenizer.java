package org.chiasma.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chiasma.text.Tokenization;

/** How a metric cuts a sentence into words. All but {@link #JAPANESE} give what sacreBLEU's of the same name gives. */
public enum Tokenizer {
    /** The rules of NIST's mteval-v13a, which WMT uses: ASCII punctuation is split off, but not inside numbers. */
    MTEVAL_13A("13a"),
    NONE("none"),
    /** The international rules of mteval-v14: all Unicode punctuation and symbols. */
    INTERNATIONAL("intl"),
    /** Each Chinese character is a word, and the rest follows 13a's rules for punctuation. */
    CHINESE("zh"),
    CHARACTERS("char"),
    /** Morphemes by Kuromoji with IPADIC, the dictionary of sacreBLEU's ja-mecab. */
    JAPANESE("ja");

    private final String id;

    Tokenizer(String id) {
        this.id = id;
    }

    /** The tokeniser with this {@link #id}, or with the name that a signature gives it. */
    public static Optional<Tokenizer> named(String name) {
        return Arrays.stream(values())
                .filter(each ->
                        each.id.equalsIgnoreCase(name) || each.signature().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The name on the command line. */
    public String id() {
        return id;
    }

    /** The words of a sentence. Every kind of Unicode space separates them, as in the reference scorers. */
    public List<String> split(String sentence) {
        return switch (this) {
            case MTEVAL_13A -> Spaces.split(MtevalRules.version13a(sentence));
            case NONE -> Spaces.split(sentence);
            case INTERNATIONAL -> Spaces.split(MtevalRules.international(sentence));
            case CHINESE -> Spaces.split(MtevalRules.chinese(sentence));
            case CHARACTERS ->
                Arrays.stream(Spaces.otherCharacters(sentence))
                        .mapToObj(Character::toString)
                        .toList();
            case JAPANESE -> Tokenization.JAPANESE.split(sentence);
        };
    }

    String signature() {
        return this == JAPANESE ? "ja-kuromoji-IPA" : id;
    }
}
