package org.chiasma.figure.layout;

import java.text.Bidi;
import java.util.List;
import java.util.StringJoiner;
import org.chiasma.figure.Focus;
import org.chiasma.text.Scripts;
import org.chiasma.text.SentencePair;

/** How a token is shown. */
public final class Words {
    private static final int LONGEST = 40;

    /** Where the CJK blocks start. */
    private static final char FIRST_WIDE = 0x2E80;

    private Words() {}

    /** The token with its blanks and control characters made visible, and cut with an ellipsis past 40 characters. */
    public static String visible(String token) {
        StringBuilder shown = new StringBuilder();
        token.codePoints().limit(LONGEST).forEach(character -> {
            boolean blank =
                    Character.isSpaceChar(character) || Character.isISOControl(character) || character == 0x200B;
            shown.appendCodePoint(blank ? '␣' : character);
        });
        return token.codePointCount(0, token.length()) > LONGEST ? shown + "…" : shown.toString();
    }

    /** Whether most of the tokens start with a Chinese, Japanese or Korean character. */
    static boolean areWide(List<String> tokens) {
        return 2
                        * tokens.stream()
                                .filter(token -> !token.isEmpty() && token.charAt(0) >= FIRST_WIDE)
                                .count()
                > tokens.size();
    }

    /** The word or the two words that a focus names; empty if it names none of this pair. */
    public static String of(Focus focus, SentencePair pair) {
        // The marks keep the source word on the left of the dash, whatever the scripts.
        boolean mixed =
                focus.isCell() && (Scripts.isRightToLeft(pair.source()) || Scripts.isRightToLeft(pair.target()));
        StringJoiner words = mixed ? new StringJoiner("\u200e  –  \u200e", "\u200e", "") : new StringJoiner("  –  ");
        if (focus.source() >= 0 && focus.source() < pair.source().size()) {
            words.add(visible(pair.source().get(focus.source())));
        }
        if (focus.target() >= 0 && focus.target() < pair.target().size()) {
            words.add(visible(pair.target().get(focus.target())));
        }
        return words.toString();
    }

    /** A user's words for a place within a left-to-right line, whose other parts they would else turn around. */
    public static String embedded(String words) {
        return Bidi.requiresBidi(words.toCharArray(), 0, words.length()) ? "\u200e" + words + "\u200e" : words;
    }

    /** The tokens, made visible and joined by spaces: wide ones after Japanese and Chinese, where a narrow one is lost. */
    public static String visible(List<String> tokens) {
        StringBuilder sentence = new StringBuilder();
        for (String token : tokens) {
            if (!sentence.isEmpty()) {
                sentence.append(sentence.charAt(sentence.length() - 1) >= FIRST_WIDE ? '\u2002' : ' ');
            }
            sentence.append(visible(token));
        }
        return sentence.toString();
    }
}
