package org.chiasma.syntax.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiasma.text.Tokenization;

/** Cuts a sentence as people type it into tokens like those of the treebanks. */
public final class RawSentence {
    private static final Pattern SPACED_IDEOGRAPHS = Pattern.compile("[\\u3001-\\u9FFF] +[\\u3001-\\u9FFF]");
    private static final Pattern CLITIC = Pattern.compile("(?i)(.+?)(n['’]t|['’](?:s|m|d|re|ve|ll))|(can)(not)");
    private static final Pattern WHOLE = Pattern.compile(
            "(?i)['’](s|m|d|t|re|ve|ll)|n['’]t|(\\p{L}\\.){2,}+|(mrs?|ms|dr|prof|st|vs|etc)\\.|\\.{2,}|-{2,}|\\d+:\\d+");

    private RawSentence() {}

    /** The tokens; {@code ideographic} cuts a text that has Chinese characters, no kana and no spaces between them. */
    public static List<String> split(String text, Tokenization ideographic) {
        if (SPACED_IDEOGRAPHS.matcher(text).find()) {
            return Tokenization.SPACES.split(text);
        }
        if (text.codePoints().anyMatch(JapaneseTags::isKana)) {
            return Tokenization.JAPANESE.split(text);
        }
        if (text.codePoints().anyMatch(Character::isIdeographic)) {
            return ideographic.split(text);
        }
        List<String> tokens = new ArrayList<>();
        for (String piece : Tokenization.SPACES.split(text)) {
            for (String word : WHOLE.matcher(piece).matches() ? List.of(piece) : Tokenization.WORDS.split(piece)) {
                addWord(word, tokens);
            }
        }
        return tokens;
    }

    private static void addWord(String word, List<String> tokens) {
        Matcher clitic = CLITIC.matcher(word);
        if (clitic.matches() && !WHOLE.matcher(word).matches()) {
            int cut = Math.max(clitic.start(2), clitic.start(4));
            tokens.add(word.substring(0, cut));
            tokens.add(word.substring(cut));
        } else {
            tokens.add(word);
        }
    }
}
