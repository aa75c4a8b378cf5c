package org.chiasma.ui.control;

import static org.assertj.core.api.Assertions.assertThat;

import org.chiasma.figure.layout.Words;
import org.junit.jupiter.api.Test;

class MixedTextTest {
    @Test
    void gapsAndPunctuationRunWithTheirArabicWordsAndTheRestOfTheLineDoesNot() {
        String words = "في البيت الجديد";
        String line = Words.embedded("[1] " + words + " ( New York ) $ .") + " → " + Words.embedded("[1] at home !");
        assertThat(MixedText.asSeen(line).replace("\u200e", ""))
                .isEqualTo(". $ ( New York ) " + words + " [1] → [1] at home !");
    }
}
