package org.chiasma.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** How a sentence is cut into tokens. No character but a space is ever lost or changed. Safe on several threads. */
public enum Tokenization {
    /** Cuts at ASCII white space only: U+3000 and U+00A0 are tokens or parts of tokens. */
    SPACES("Already tokenised"),
    /** Unicode's word boundaries (UAX 29), by ICU. */
    WORDS("Words and punctuation"),
    /** Kuromoji with IPADIC, in its normal mode. */
    JAPANESE("Japanese (Kuromoji)"),
    /** Lucene's smartcn, for simplified Chinese. */
    CHINESE("Chinese (smartcn)");

    private static final char ZERO_WIDTH_JOINER = '\u200D';

    private final String title;

    Tokenization(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The tokens of {@code sentence}; none is empty or holds ASCII white space. */
    public List<String> split(String sentence) {
        return switch (this) {
            case SPACES -> splitAtSeparators(sentence);
            case WORDS -> cut(sentence, WordBoundaries.Unicode.of(sentence));
            case JAPANESE -> cut(sentence, WordBoundaries.Japanese.of(sentence));
            case CHINESE -> cut(sentence, WordBoundaries.Chinese.of(sentence));
        };
    }

    /** Whether {@code c} is ASCII white space, which is never part of a token. */
    static boolean isSeparator(char c) {
        return c <= ' ' && (c == ' ' || (c >= '\t' && c <= '\r'));
    }

    private static List<String> splitAtSeparators(String sentence) {
        List<String> tokens = new ArrayList<>(sentence.length() / 4);
        int start = 0;
        for (int at = 0; at <= sentence.length(); at++) {
            if (at == sentence.length() || isSeparator(sentence.charAt(at))) {
                if (at > start) {
                    tokens.add(sentence.substring(start, at));
                }
                start = at + 1;
            }
        }
        return tokens;
    }

    /** Cuts at the boundaries and at every kind of space. The tokenisers' own terms are normalised, so are not used. */
    private static List<String> cut(String sentence, BitSet boundaries) {
        List<String> tokens = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= sentence.length(); at++) {
            boolean space = at == sentence.length() || isSpace(sentence.charAt(at));
            if (at > start && (space || (boundaries.get(at) && !continuesCharacter(sentence, at)))) {
                tokens.add(sentence.substring(start, at));
                start = at;
            }
            if (space) {
                start = at + 1;
            }
        }
        return tokens;
    }

    private static boolean isSpace(char c) {
        return isSeparator(c) || Character.isSpaceChar(c) || c == '\u0085';
    }

    private static boolean continuesCharacter(String sentence, int at) {
        char c = sentence.charAt(at);
        return Character.isLowSurrogate(c)
                || Character.getType(sentence.codePointAt(at)) == Character.NON_SPACING_MARK
                || c == ZERO_WIDTH_JOINER
                || sentence.charAt(at - 1) == ZERO_WIDTH_JOINER;
    }
}
