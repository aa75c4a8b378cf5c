package org.chiasma.align.giza;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.chiasma.Examples;
import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerContract;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.AlignmentModel;
import org.chiasma.align.Explanation;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.junit.jupiter.api.Test;

class Ibm1AlignerTest extends AlignerContract {
    @Override
    protected Aligner aligner() {
        return new Ibm1Aligner();
    }

    /**
     * From uniform tables the links of the first pair count 1/3 and those of the second 1/2. So t(x | a) and t(x | empty)
     * are 5/7, and t(x | b) is 1/2.
     */
    @Test
    void oneIterationGivesThePosteriorsWorkedOutByHand() {
        Corpus corpus = Examples.corpus("a b / x y", "a / x");
        AlignerSettings settings = new AlignerSettings(Map.of("ibm1-iterations", "1"), List.of("ibm1.forward"), 1);
        Explanation forward = aligner()
                .train(corpus, settings, new Workers(1), Progress.silent())
                .explain(corpus.pair(0), 1);
        assertThat(forward.posterior(0, 0)).isCloseTo(10.0 / 27, within(1e-6));
        assertThat(forward.posterior(1, 0)).isCloseTo(7.0 / 27, within(1e-6));
        assertThat(forward.posterior(1, 1)).isCloseTo(7.0 / 15, within(1e-6));
    }

    @Test
    void aRepeatedWordGoesToTheCopyNearerTheDiagonal() {
        assertThat(train(toyCorpus(), 1)
                        .align(Examples.pair("a b a / α β α"))
                        .get(0)
                        .links())
                .isEqualTo(Examples.links("0-0 1-1 2-2"));
    }

    @Test
    void isTheFirstStageOfTheGizaStyleAligner() {
        Corpus corpus = toyCorpus();
        AlignerSettings settings = new AlignerSettings(Map.of(), List.of("ibm1"), 1);
        AlignmentModel staged = new GizaAligner().train(corpus, settings, new Workers(1), Progress.silent());
        AlignmentModel alone = train(corpus, 1);
        for (int pair = 0; pair < corpus.size(); pair++) {
            assertThat(alone.align(corpus.pair(pair)).get(0))
                    .isEqualTo(staged.align(corpus.pair(pair)).get(1));
        }
    }
}
