package org.chiasma.reorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.chiasma.Examples;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.junit.jupiter.api.Test;

/** The lists are those of Isozaki et al. (2010), section 3.1. */
class KendallTauTest {
    @Test
    void tauIsTwiceTheShareOfIncreasingPairsLessOne() {
        assertThat(KendallTau.of(2, 1, 3, 4)).isCloseTo(2.0 / 3, within(1e-12));
        assertThat(KendallTau.of(1, 4, 2, 5)).isCloseTo(2.0 / 3, within(1e-12));
        assertThat(KendallTau.of(1, 2, 4, 5, 6, 7)).isEqualTo(1);
        assertThat(KendallTau.of(7)).isNaN();
    }

    @Test
    void aPhraseIsListedWholeAndAnAmbiguousWordIsSkipped() {
        assertThat(KendallTau.of(Links.of(0, 0, 3, 2, 4, 2, 2, 3, 1, 4, 5, 5))).isCloseTo(1.0 / 3, within(1e-12));
        assertThat(KendallTau.of(Links.of(4, 0, 2, 1, 1, 2, 3, 2, 0, 3))).isEqualTo(-1);
    }

    @Test
    void aWordWithSeveralPartnersCountsOnceAndPossibleLinksNotAtAll() {
        assertThat(KendallTau.of(Examples.links("0-0 1-1 1-2 2-3 3p0"))).isEqualTo(1);
        assertThat(KendallTau.crossings(Examples.links("0-2 1-1 2-0 2-2 3p0"))).isEqualTo(3);
    }

    @Test
    void aReportLeavesOutSentencesWithoutTau() {
        Reordered john = Preordering.of("head-final")
                .reorder(Parse.of(Trees.tree(Trees.JOHN)))
                .result();
        TauReport report = TauReport.of(
                List.of(john, john, john),
                new Alignment(List.of(Examples.links("0-0 3-2 1-4 4-5"), Links.of(0, 0), Links.of(1, 0, 3, 1))));
        assertThat(report.worstFirst()).extracting(TauReport.Sentence::index).containsExactly(2, 0);
        assertThat(report.mean(TauReport.Sentence::before)).isCloseTo(5.0 / 6, within(1e-12));
        assertThat(report.mean(TauReport.Sentence::after)).isZero();
        assertThat(report.nearlyMonotone(TauReport.Sentence::after)).isEqualTo(0.5);
    }
}
