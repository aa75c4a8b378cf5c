package org.chiasma.figure.export.internal;

import java.lang.Character.UnicodeBlock;
import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;

/** Unicode gives a Han character one code, but Japan, China, Taiwan and Korea each print it in their own way. */
public enum CjkStyle {
    JAPANESE("Noto Sans CJK JP", "Hiragino Sans", "Yu Gothic"),
    SIMPLIFIED("Noto Sans CJK SC", "PingFang SC", "Microsoft YaHei"),
    TRADITIONAL("Noto Sans CJK TC", "PingFang TC", "Microsoft JhengHei"),
    KOREAN("Noto Sans CJK KR", "Apple SD Gothic Neo", "Malgun Gothic");

    private static final Set<UnicodeScript> SCRIPTS = Set.of(
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.HANGUL,
            UnicodeScript.BOPOMOFO);

    /** Their punctuation and marks, such as the long vowel sign, belong to no script. */
    private static final Set<UnicodeBlock> BLOCKS = Set.of(
            UnicodeBlock.CJK_SYMBOLS_AND_PUNCTUATION,
            UnicodeBlock.HIRAGANA,
            UnicodeBlock.KATAKANA,
            UnicodeBlock.HALFWIDTH_AND_FULLWIDTH_FORMS,
            UnicodeBlock.ENCLOSED_CJK_LETTERS_AND_MONTHS,
            UnicodeBlock.CJK_COMPATIBILITY,
            UnicodeBlock.CJK_COMPATIBILITY_FORMS);

    private static final int LAST_ROW_OF_LEVEL_1 = 0x98;

    private final String linux;
    private final String mac;
    private final String windows;

    CjkStyle(String linux, String mac, String windows) {
        this.linux = linux;
        this.mac = mac;
        this.windows = windows;
    }

    /** Japanese if the text has kana, Korean if it has hangul, and else by the national character set that holds it. */
    public static CjkStyle of(String text) {
        if (has(text, UnicodeScript.HIRAGANA) || has(text, UnicodeScript.KATAKANA)) {
            return JAPANESE;
        }
        if (has(text, UnicodeScript.HANGUL)) {
            return KOREAN;
        }
        StringBuilder han = new StringBuilder();
        text.codePoints().filter(c -> UnicodeScript.of(c) == UnicodeScript.HAN).forEach(han::appendCodePoint);
        if (holds("GB2312", han)) {
            return SIMPLIFIED;
        }
        if (holds("Big5", han) && !isEverydayJapanese(han)) {
            return TRADITIONAL;
        }
        return holds("Shift_JIS", han) ? JAPANESE : SIMPLIFIED;
    }

    /** Whether a character needs one of these fonts. */
    public static boolean covers(int character) {
        UnicodeBlock block = UnicodeBlock.of(character);
        return SCRIPTS.contains(UnicodeScript.of(character)) || (block != null && BLOCKS.contains(block));
    }

    /** Sans serif fonts in this style, in order of preference. */
    public List<String> families() {
        return List.of(linux, mac, windows);
    }

    private static boolean has(String text, UnicodeScript script) {
        return text.codePoints().anyMatch(character -> UnicodeScript.of(character) == script);
    }

    /** Shift_JIS holds many traditional forms too, but only after its first level of everyday kanji. */
    private static boolean isEverydayJapanese(CharSequence han) {
        return holds("Shift_JIS", han)
                && han.codePoints()
                        .allMatch(kanji -> (Character.toString(kanji).getBytes(Charset.forName("Shift_JIS"))[0] & 0xFF)
                                <= LAST_ROW_OF_LEVEL_1);
    }

    private static boolean holds(String charset, CharSequence text) {
        return Charset.isSupported(charset)
                && Charset.forName(charset).newEncoder().canEncode(text);
    }
}
