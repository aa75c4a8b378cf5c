package org.chiasma.reorder.pronouns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.chiasma.text.Tokenization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZeroPronounsTest {
    private static List<String> words(String text) {
        return Tokenization.SPACES.split(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "あの 映画 を 見 まし た 。|私 は",
                "あの 映画 を 見 ま し た か ?|あなた は",
                "あの 映画 を 見 なさい 。|''",
                "地図 で 指し て もらえ ます か 。|あなた は",
                "今日 の 夕方 まで に 届け て もらえ ます か 。|あなた は",
                "急い で 。|私 は",
                "高い です 。|それ は",
                "学生 です か 。|それ は",
                "行き ませ ん でし た 。|私 は",
                "本 を 読ん だ 。|私 は",
                "行っ た が 、 戻っ た 。|私 は",
                "雨 が 降る 。|''",
                "私 も 行く 。|''",
                "待っ て ください 。|''",
                "駅 の 前 。|''",
                "''|''"
            })
    void theSubjectFollowsTheMoodAndThePredicateAndIsAddedOnce(String sentence, String subject) {
        List<String> completed = ZeroPronouns.complete(words(sentence));
        assertThat(completed).isEqualTo(words(subject + " " + sentence));
        assertThat(ZeroPronouns.complete(completed)).isEqualTo(completed);
    }

    @Test
    void theMeasureMatchesFormsAsOftenAsBothHaveThem() {
        PronounCounts counts = PronounCounts.forms().stream()
                .map(form -> PronounCounts.of(form, words("i you"), words("I think I'm right")))
                .reduce(PronounCounts.NONE, PronounCounts::plus);
        assertThat(counts).isEqualTo(new PronounCounts(1, 2, 2));
        PronounCounts paper = new PronounCounts(62, 109, 121);
        assertThat(new double[] {paper.precision(), paper.recall(), paper.f1()})
                .containsExactly(new double[] {0.5688, 0.5124, 0.5391}, within(1e-4));
        assertThat(PronounCounts.omitted(words("彼 ら に 会っ た と 私 は 言っ た"), words("I said he met them")))
                .containsExactly("he");
    }
}
