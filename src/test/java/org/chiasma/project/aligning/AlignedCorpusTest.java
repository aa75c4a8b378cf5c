package org.chiasma.project.aligning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.chiasma.align.AlignedPair;
import org.chiasma.align.Links;
import org.chiasma.text.InputException;
import org.junit.jupiter.api.Test;

class AlignedCorpusTest {
    @Test
    void namesThePairsThatGotTheFallback() throws InputException {
        AlignedCorpus aligned = AlignedCorpus.of(List.of(AlignedPair.EMPTY, new AlignedPair(Links.NONE, 0, true)));
        assertThat(aligned.fallbackNote())
                .contains("1 pair was beyond the aligner's limits and got its simpler fallback: 2.");
        assertThat(aligned.fallbackNote(Training.of("itg")).orElseThrow())
                .contains("over 250 words on a side")
                .endsWith(": 2.");
    }

    @Test
    void saysNothingIfNoneDid() {
        assertThat(AlignedCorpus.of(List.of(AlignedPair.EMPTY)).fallbackNote()).isEmpty();
    }
}
