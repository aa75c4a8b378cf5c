package org.chiasma.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.chiasma.Examples;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.text.Corpus;
import org.junit.jupiter.api.Test;

class LinkCountsTest {
    @Test
    void scoresFollowOchAndNey() {
        // 4 predicted, 3 sure; 2 of the predicted are sure and a third is possible.
        LinkCounts counts = LinkCounts.of(Examples.links("0-0 1-1 2-2 3p3 3p4"), Examples.links("0-0 1-1 3-3 2-0"));
        assertThat(counts.precision()).isEqualTo(3 / 4.0);
        assertThat(counts.recall()).isEqualTo(2 / 3.0);
        assertThat(counts.aer()).isCloseTo(2 / 7.0, within(1e-12));
        assertThat(counts.f1()).isCloseTo(12 / 17.0, within(1e-12));
    }

    @Test
    void aPairWithoutGoldIsSkippedButOneWithNoLinksCounts() {
        Alignment predicted = Examples.alignment("0-0", "0-0", "0-0");
        assertThat(LinkCounts.of(new Alignment(Arrays.asList(Links.of(0, 0), null)), predicted)
                        .aer())
                .isZero();
        assertThat(LinkCounts.of(Examples.alignment("0-0", ""), predicted).aer())
                .isCloseTo(1 / 3.0, within(1e-12));
    }

    @Test
    void kappaAndF1OfTwoAnnotators() {
        // Of 9 cells, 2 are sure for both, 1 is sure against possible, 1 is the second's alone and 5 are nobody's.
        // Observed 7/9; by chance (3·3 + 0·1 + 6·5)/81 = 39/81; kappa = 24/42.
        Corpus corpus = Examples.corpus("a b c / x y z", "a / x");
        Agreement agreement = Agreement.between(
                Examples.alignment("0-0 1-1 2-2"), Examples.alignment("0-0 1-1 2p2 0-1", "0-0"), corpus);
        assertThat(agreement.pairs()).isEqualTo(1);
        assertThat(agreement.kappa()).isCloseTo(24 / 42.0, within(1e-12));
        assertThat(agreement.f1()).isCloseTo(6 / 7.0, within(1e-12));
    }

    @Test
    void annotatorsWhoBothLinkNothingAgreeFully() {
        assertThat(Agreement.between(Examples.alignment(""), Examples.alignment(""), Examples.corpus("a / x")))
                .isEqualTo(new Agreement(1, 1, 1));
    }
}
