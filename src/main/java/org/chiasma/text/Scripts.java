package org.chiasma.text;

import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What the characters of a text say about how to draw it and how to tokenise it. */
public final class Scripts {
    /** Japanese and Chinese words average under two characters, and unsegmented clauses about ten. */
    private static final int LONGEST_MEAN_WORD = 4;

    private static final int LONGEST_MEAN_THAI_WORD = 12;

    private static final Set<UnicodeScript> KANA = EnumSet.of(UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA);
    private static final Set<UnicodeScript> JAPANESE_OR_CHINESE =
            EnumSet.of(UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA);
    private static final Set<UnicodeScript> SOUTH_EAST_ASIAN =
            EnumSet.of(UnicodeScript.THAI, UnicodeScript.LAO, UnicodeScript.KHMER, UnicodeScript.MYANMAR);
    private static final String PUNCTUATION = ".,?!;:،؟।";

    private Scripts() {}

    /** Whether more of the words begin with a right-to-left letter, such as Arabic or Hebrew, than with another. */
    public static boolean isRightToLeft(List<String> words) {
        return words.stream().mapToInt(Scripts::direction).sum() < 0;
    }

    /** The tokenisation that text seems to need, given its pieces between spaces; SPACES if it looks tokenised. */
    public static Tokenization suggest(List<String> pieces) {
        long letters = pieces.stream()
                .flatMapToInt(String::codePoints)
                .filter(Character::isLetter)
                .count();
        Use ideographic = Use.of(pieces, JAPANESE_OR_CHINESE);
        if (4 * ideographic.characters() > letters && ideographic.meanRun() > LONGEST_MEAN_WORD) {
            boolean kana = 20 * Use.of(pieces, KANA).characters() > ideographic.characters();
            return kana ? Tokenization.JAPANESE : Tokenization.CHINESE;
        }
        Use thai = Use.of(pieces, SOUTH_EAST_ASIAN);
        if (4 * thai.characters() > letters && thai.meanRun() > LONGEST_MEAN_THAI_WORD) {
            return Tokenization.WORDS;
        }
        return pieces.stream().mapToInt(Scripts::attachment).sum() > 0 ? Tokenization.WORDS : Tokenization.SPACES;
    }

    /** 1 for a word with punctuation attached, -1 for punctuation on its own, else 0. */
    private static int attachment(String piece) {
        if (PUNCTUATION.indexOf(piece.charAt(piece.length() - 1)) < 0) {
            return 0;
        }
        return piece.codePoints().anyMatch(Character::isLetter) ? 1 : -1;
    }

    /** 1 for left to right, -1 for right to left, 0 for a word without letters. */
    private static int direction(String word) {
        return word.codePoints()
                .map(c -> switch (Character.getDirectionality(c)) {
                    case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> 1;
                    case Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC -> -1;
                    default -> 0;
                })
                .filter(direction -> direction != 0)
                .findFirst()
                .orElse(0);
    }

    /** How many characters are in some scripts, and how many pieces hold them. */
    private record Use(long characters, long pieces) {
        static Use of(List<String> pieces, Set<UnicodeScript> scripts) {
            long characters = 0;
            long holders = 0;
            for (String piece : pieces) {
                long found = piece.codePoints()
                        .filter(c -> c >= 0x80 && scripts.contains(UnicodeScript.of(c)))
                        .count();
                characters += found;
                holders += found > 0 ? 1 : 0;
            }
            return new Use(characters, holders);
        }

        double meanRun() {
            return characters / (double) pieces;
        }
    }
}
