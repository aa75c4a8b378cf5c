package org.chiasma.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every listed metric must do. */
class MetricContractTest {
    private static final List<String> REFERENCES =
            List.of("the cat sat on a mat", "we read three books last week", "it rains in spring here");
    private static final List<String> HYPOTHESES =
            List.of("a cat sat on the mat", "last week we read two books", "it rains in spring here");

    static List<Metric> metrics() {
        return Metrics.all(MetricOptions.STANDARD);
    }

    private static Scores score(Metric metric, List<String> hypotheses, int threads) {
        return Scores.of(metric, References.of(REFERENCES), hypotheses, new Workers(threads), Progress.silent());
    }

    @ParameterizedTest
    @MethodSource("metrics")
    void theReferenceBeatsAFlawedTranslationWhichBeatsNothing(Metric metric) {
        double perfect = metric.scale().gain(score(metric, REFERENCES, 1).corpus());
        double flawed = metric.scale().gain(score(metric, HYPOTHESES, 1).corpus());
        double nothing =
                metric.scale().gain(score(metric, List.of("", "", ""), 1).corpus());
        assertThat(flawed).isStrictlyBetween(nothing, perfect);
        assertThat(nothing).isZero();
        assertThat(perfect).isLessThanOrEqualTo(1 + 1e-12);
    }

    @ParameterizedTest
    @MethodSource("metrics")
    void emptyTextGivesANumber(Metric metric) {
        assertThat(metric.sentenceScore("", List.of(""))).isZero();
        assertThat(metric.sentenceScore("a b", List.of(""))).isFinite();
        assertThat(metric.score(new double[metric.width()])).isZero();
    }

    @ParameterizedTest
    @MethodSource("metrics")
    void statisticsAreTheSameAtAnyThreadCount(Metric metric) {
        assertThat(score(metric, HYPOTHESES, 3).statistics().sum())
                .hasSize(metric.width())
                .containsExactly(score(metric, HYPOTHESES, 1).statistics().sum());
    }

    @ParameterizedTest
    @MethodSource("metrics")
    void aRepeatedReferenceChangesNothingButTheSignature(Metric metric) {
        References twice = References.ofFiles(List.of(REFERENCES, REFERENCES));
        assertThat(Scores.of(metric, twice, HYPOTHESES, new Workers(1), Progress.silent())
                        .corpus())
                .isCloseTo(score(metric, HYPOTHESES, 1).corpus(), within(1e-9));
        assertThat(metric.signature(2)).startsWith("nrefs:2|");
    }

    @ParameterizedTest
    @MethodSource("metrics")
    void isFoundByItsName(Metric metric) {
        assertThat(Metrics.named(metric.name(), MetricOptions.STANDARD)).contains(metric);
    }

    @Test
    void aSystemOfAnotherLengthIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> score(Bleu.standard(), List.of("a"), 1));
    }
}
