package org.chiasma.align.hmm.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource({
        "7, 7, 1",
        "region, région, 1",
        "１２, 12, 1",
        "colour, couleur, 0.714",
        "government, gouvernement, 0.833",
        "пабло, pablo, 1",
        "ホテル, hotel, 0.667",
        "と, to, 0",
        "the, then, 0",
        "house, maison, 0",
        "stop, pots, 0"
    })
    void similarityIsTheCommonSubsequenceOverTheLongerLength(String first, String second, float expected) {
        assertThat(new Spelling(first).similarity(new Spelling(second))).isCloseTo(expected, within(0.001f));
        assertThat(new Spelling(second).similarity(new Spelling(first))).isCloseTo(expected, within(0.001f));
    }
}
