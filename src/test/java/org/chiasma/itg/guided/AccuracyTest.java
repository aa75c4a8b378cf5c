package org.chiasma.itg.guided;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.chiasma.RealData;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.Alignment;
import org.chiasma.align.AlignmentModel;
import org.chiasma.align.Teachable;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The error rates that the default aligner is held to, untaught and after the first 100 gold pairs. */
class AccuracyTest {
    private static final int TAUGHT = 100;

    @ParameterizedTest
    @CsvSource({"xlwa-es, 19, 3", "xlwa-hu, 32, 0", "kftt, 42.5, 6", "hansards, 5.5, 0"})
    void onRealText(String set, double bound, double gain) throws IOException {
        Corpus corpus = RealData.corpus(set);
        Alignment gold = RealData.gold(set);
        Teachable untaught = (Teachable)
                new GuidedItgAligner().train(corpus, AlignerSettings.DEFAULTS, Workers.available(), Progress.silent());
        assertThat(RealData.aer(untaught, 0, corpus, gold)).isLessThanOrEqualTo(bound);

        Alignment rest = RealData.part(gold, TAUGHT, gold.size());
        AlignmentModel taught = untaught.learn(
                        corpus, RealData.part(gold, 0, TAUGHT), Workers.available(), Progress.silent())
                .model();
        assertThat(RealData.aer(taught, 0, corpus, rest))
                .isLessThanOrEqualTo(RealData.aer(untaught, 0, corpus, rest) - gain);
    }
}
