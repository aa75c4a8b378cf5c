package org.chiasma.figure.export.internal;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class LatexTextTest {
    private final LatexText words = new LatexText();

    @Test
    void specialCharactersStayText() {
        assertThat(words.spell("&%_{}#$")).isEqualTo("\\&\\%\\_\\{\\}\\#\\$");
        assertThat(words.spell("<\\^~"))
                .isEqualTo("\\textless{}\\textbackslash{}\\textasciicircum{}\\textasciitilde{}");
        assertThat(words.spell("a--b\nc")).isEqualTo("a-\\kern0pt{}-b c");
        assertThat(words.needsFontspec()).isFalse();
    }

    @Property(seed = "7", tries = 300)
    void nothingButKnownCommandsIsLeftActive(
            @ForAll @Chars({'\\', '{', '}', '%', '$', '#', '^', '~', '_', '&', '\n', 'e', '本', 'ب', 'ж'}) String text) {
        String bare = new LatexText()
                .spell(text)
                .replaceAll("\\\\[&%$#_{}]|\\\\text[a-z]+\\{}|\\\\mbox|\\\\chiasma(CJK|Arabic|RTL|Other)", "");
        assertThat(bare).doesNotContainPattern("[\\\\%$#^~_&\n]");
        assertThat(bare.replace("{", "")).hasSameSizeAs(bare.replace("}", ""));
    }

    @Test
    void theEmptyWordOfATreeNeedsNoUnicodeEngine() {
        assertThat(words.spell("ε")).isEqualTo("$\\varepsilon$");
        assertThat(words.needsFontspec()).isFalse();
    }

    @Test
    void anAccentIsComposedWithItsLetter() {
        assertThat(words.spell("e\u0301")).isEqualTo("\u00e9");
    }

    @Test
    void aWordDoesNotMixTheDocumentsFontWithAnother() {
        assertThat(words.spell("tiếng")).isEqualTo("{\\chiasmaOther{}tiếng}");
    }

    @Test
    void rightToLeftWordsComeInVisualOrderWithTheirLettersInLogicalOrder() {
        assertThat(words.spell("قرأ (الولدُ) 12"))
                .isEqualTo("12 (\\mbox{\\chiasmaArabic\\chiasmaRTL الولدُ}) \\mbox{\\chiasmaArabic\\chiasmaRTL قرأ}");
        assertThat(words.definitions()).contains("[Script=Arabic]", "\\def\\chiasmaRTL");
    }

    @Test
    void theCjkFontFollowsTheLanguage() {
        assertThat(words.spell("ラーメン。")).isEqualTo("{\\chiasmaCJK{}ラーメン。}");
        assertThat(words.definitions()).contains("Noto Sans CJK JP");
        assertThat(CjkStyle.of("我们读书")).isEqualTo(CjkStyle.SIMPLIFIED);
        assertThat(CjkStyle.of("我們讀書")).isEqualTo(CjkStyle.TRADITIONAL);
        assertThat(CjkStyle.of("日本語")).isEqualTo(CjkStyle.JAPANESE);
        assertThat(CjkStyle.of("東京駅")).isEqualTo(CjkStyle.JAPANESE);
        assertThat(CjkStyle.of("學校에")).isEqualTo(CjkStyle.KOREAN);
    }
}
