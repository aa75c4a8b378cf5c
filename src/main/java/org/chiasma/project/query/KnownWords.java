package org.chiasma.project.query;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.chiasma.text.InputException;
import org.chiasma.text.Tokenization;
import org.chiasma.text.Vocabulary;

/** Splits a typed sentence into the words of a vocabulary as far as it can, since a decoder only copies any other. */
public final class KnownWords {
    private static final int LONGEST_WORD = 30;

    /** An unknown character weighs as much as this many cuts. */
    private static final int UNKNOWN = 100;

    private KnownWords() {}

    /** The usual tokens, in small letters where only those are known; but other cuts if they leave less unknown. */
    public static List<String> of(String text, Vocabulary vocabulary) throws InputException {
        // Refuses a text that is too long.
        TypedText.words(text, vocabulary);
        List<String> words = new ArrayList<>();
        for (String piece : Tokenization.SPACES.split(text)) {
            List<String> usual = TypedText.words(piece, vocabulary).stream()
                    .map(word -> cased(word, vocabulary))
                    .toList();
            List<String> fitted = fit(piece, vocabulary);
            words.addAll(unknown(fitted, vocabulary) < unknown(usual, vocabulary) ? fitted : usual);
        }
        return words;
    }

    /** The fewest known words that make up the piece. What is left over is one word for each stretch. */
    private static List<String> fit(String piece, Vocabulary vocabulary) {
        int[] cuts = IntStream.rangeClosed(0, piece.length())
                .filter(at -> mayCut(piece, at))
                .toArray();
        long[] costs = new long[cuts.length];
        int[] starts = new int[cuts.length];
        for (int end = 1; end < cuts.length; end++) {
            costs[end] = Long.MAX_VALUE;
            for (int start = Math.max(0, end - LONGEST_WORD); start < end; start++) {
                long cost = costs[start]
                        + 1
                        + UNKNOWN
                                * unknown(
                                        List.of(cased(piece.substring(cuts[start], cuts[end]), vocabulary)),
                                        vocabulary);
                if (cost < costs[end]) {
                    costs[end] = cost;
                    starts[end] = start;
                }
            }
        }
        Deque<String> words = new ArrayDeque<>();
        for (int end = cuts.length - 1; end > 0; end = starts[end]) {
            words.push(cased(piece.substring(cuts[starts[end]], cuts[end]), vocabulary));
        }
        return List.copyOf(words);
    }

    private static boolean mayCut(String piece, int at) {
        return at == 0
                || at == piece.length()
                || (!Character.isLowSurrogate(piece.charAt(at))
                        && (standsAlone(piece.codePointBefore(at)) || standsAlone(piece.codePointAt(at))));
    }

    private static boolean standsAlone(int character) {
        Character.UnicodeScript script = Character.UnicodeScript.of(character);
        return Character.isIdeographic(character)
                || script == Character.UnicodeScript.HIRAGANA
                || !(Character.isLetterOrDigit(character) || Character.isAlphabetic(character));
    }

    private static String cased(String word, Vocabulary vocabulary) {
        String small = word.toLowerCase(Locale.ROOT);
        return vocabulary.id(word) == Vocabulary.UNKNOWN && vocabulary.id(small) != Vocabulary.UNKNOWN ? small : word;
    }

    private static long unknown(List<String> words, Vocabulary vocabulary) {
        return words.stream()
                .filter(word -> vocabulary.id(word) == Vocabulary.UNKNOWN)
                .mapToLong(String::length)
                .sum();
    }
}
