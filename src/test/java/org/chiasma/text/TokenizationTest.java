package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenizationTest {
    @Test
    void spacesCutOnlyAtAsciiWhiteSpace() {
        assertThat(Tokenization.SPACES.split("  a  \u3000 10\u00A0km\tb\u2028c "))
                .containsExactly("a", "\u3000", "10\u00A0km", "b\u2028c");
    }

    @Test
    void wordsPartFromTheirPunctuation() {
        assertThat(Tokenization.WORDS.split("\"Don't pay 3.50, Müller!\""))
                .containsExactly("\"", "Don't", "pay", "3.50", ",", "Müller", "!", "\"");
    }

    @Test
    void japaneseKeepsPunctuationAndCompounds() {
        assertThat(Tokenization.JAPANESE.split("彼は関西国際空港で\u3000本を読んだ。"))
                .containsExactly("彼", "は", "関西国際空港", "で", "本", "を", "読ん", "だ", "。");
    }

    @Test
    void chineseKeepsItsOwnCharacters() {
        assertThat(Tokenization.CHINESE.split("我们喜欢Java，你呢。")).containsExactly("我们", "喜欢", "Java", "，", "你", "呢", "。");
    }

    @Provide
    Arbitrary<String> text() {
        return Arbitraries.of(
                        "本",
                        "を",
                        "カ",
                        "ｶﾞ",
                        "们",
                        "。",
                        "Ａ",
                        "a",
                        "1",
                        ".",
                        " ",
                        "\u3000",
                        "\t",
                        "𠮷",
                        "👩\u200D🔬",
                        "\u0301",
                        "ب",
                        "ก",
                        "\0")
                .list()
                .ofMaxSize(1500)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = "1", tries = 200)
    void noCharacterButASpaceIsLostChangedOrCutInTwo(@ForAll("text") String text, @ForAll Tokenization tokenization) {
        List<String> tokens = tokenization.split(text);
        assertThat(String.join("", tokens).replace("\u3000", "")).isEqualTo(text.replaceAll("[ \t\u3000]", ""));
        assertThat(tokens)
                .allMatch(token -> !token.isEmpty() && UTF_8.newEncoder().canEncode(token));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {
                "彼は昨日駅で本を買った。/JAPANESE",
                "彼 は 昨日 駅 で 本 を 買っ た 。/SPACES",
                "他昨天在车站买了一本书。/CHINESE",
                "他 昨天 在 车站 买 了 书 。/SPACES",
                "Yes, he bought it./WORDS",
                "yes , Mr. Smith bought it ./SPACES",
                "he saw the 東大寺盧舎那仏像 in the old capital of the country ./SPACES",
                "เมื่อวานเขาซื้อหนังสือที่สถานี/WORDS"
            })
    void textShowsWhatItNeeds(String text, Tokenization needed) {
        assertThat(Scripts.suggest(Tokenization.SPACES.split(text))).isEqualTo(needed);
    }

    @Test
    void directionFollowsMostWords() {
        assertThat(Scripts.isRightToLeft(List.of("Microsoft", "قرأ", "الكتاب", "2024", ".")))
                .isTrue();
        assertThat(Scripts.isRightToLeft(List.of("שלום", "means", "peace"))).isFalse();
        assertThat(Scripts.isRightToLeft(List.of())).isFalse();
    }
}
