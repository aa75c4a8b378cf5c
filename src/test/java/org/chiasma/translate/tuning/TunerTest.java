package org.chiasma.translate.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.chiasma.RealData;
import org.chiasma.metrics.Bleu;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.MetricOptions;
import org.chiasma.metrics.Metrics;
import org.chiasma.metrics.References;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every method must do. */
class TunerTest {
    private static final ListDecoder PLANTED = ListDecoder.planted(40, 60, 10, 1);
    private static final Metric BLEU = Bleu.standard();

    private static TuningResult tune(TuningMethod method, Metric metric, BitSet fixed, int threads) throws IOException {
        return Tuner.of(method, metric, 6, 7)
                .tune(
                        new double[] {0.5, 0.5, -1, 1},
                        fixed,
                        PLANTED.references(),
                        PLANTED,
                        new Workers(threads),
                        Progress.silent());
    }

    @ParameterizedTest
    @EnumSource
    void plantedWeightsAreFoundAtTheSizeOfTheStart(TuningMethod method) throws IOException {
        TuningResult result = tune(method, BLEU, new BitSet(), 2);
        double reached = PLANTED.score(BLEU, PLANTED.references(), result.weights());
        assertThat(result.rounds().get(0).scores().get(0)).isLessThan(50);
        assertThat(reached).isGreaterThan(PLANTED.score(BLEU, PLANTED.references(), ListDecoder.truth()) - 2);
        assertThat(result.rounds().get(result.best()).scores().get(0)).isEqualTo(reached);
        assertThat(Vectors.size(result.weights())).isCloseTo(3, within(1e-9));
        assertThat(result.frontier()).contains(result.best());
    }

    @ParameterizedTest
    @EnumSource
    void anErrorRateIsLowered(TuningMethod method) throws IOException {
        Metric ter = Metrics.named("ter", MetricOptions.STANDARD).orElseThrow();
        assertThat(PLANTED.score(
                        ter,
                        PLANTED.references(),
                        tune(method, ter, new BitSet(), 1).weights()))
                .isLessThan(PLANTED.score(ter, PLANTED.references(), ListDecoder.truth()) + 2);
    }

    @ParameterizedTest
    @EnumSource
    void aFixedWeightStaysAndTheRestAdaptToIt(TuningMethod method) throws IOException {
        TuningResult result = tune(method, BLEU, BitSet.valueOf(new long[] {1}), 1);
        assertThat(result.rounds()).allMatch(round -> round.weights().get(0) == 0.5);
        assertThat(result.rounds().get(result.best()).scores().get(0)).isGreaterThan(80);
    }

    @ParameterizedTest
    @EnumSource
    void theResultIsTheSameAtAnyThreadCount(TuningMethod method) throws IOException {
        assertThat(tune(method, BLEU, new BitSet(), 3)).isEqualTo(tune(method, BLEU, new BitSet(), 1));
    }

    @ParameterizedTest
    @EnumSource
    void listsWithoutAChoiceEndTheTuningAndKeepTheStart(TuningMethod method) throws IOException {
        ListDecoder single = ListDecoder.planted(3, 1, 1, 1);
        List<Double> plotted = new ArrayList<>();
        TuningResult result = Tuner.of(method, BLEU, 9, 1)
                .tune(
                        new double[4],
                        new BitSet(),
                        single.references(),
                        single,
                        new Workers(1),
                        Progress.silent().recording((series, score) -> plotted.add(score)));
        assertThat(result.rounds()).extracting(TuningResult.Round::candidates).containsExactly(3, 3);
        assertThat(result.weights()).containsOnly(0);
        assertThat(plotted)
                .hasSize(2)
                .containsOnly(result.rounds().get(0).scores().get(0));
    }

    @ParameterizedTest
    @EnumSource
    void realListsOfMosesAreRerankedBetter(TuningMethod method) throws IOException {
        ListDecoder moses = ListDecoder.moses(RealData.path("formats/moses/nbest/nbest.1.gz"), 100);
        References references = References.of(Files.readAllLines(RealData.path("formats/moses/nbest/reference")));
        double[] start = new double[moses.space().get(0).get(0).featureCount()];
        Arrays.fill(start, 0.1);
        TuningResult result = Tuner.of(method, BLEU, 3, 1)
                .tune(start, new BitSet(), references, moses, new Workers(1), Progress.silent());
        assertThat(moses.score(BLEU, references, result.weights())).isGreaterThan(moses.score(BLEU, references, start));
    }

    @Test
    void aCancelIsNoticed() {
        Progress cancelled = Progress.of(new Progress.Listener() {
            @Override
            public boolean cancelled() {
                return true;
            }
        });
        assertThatThrownBy(() -> Tuner.of(TuningMethod.MIRA, BLEU, 3, 1)
                        .tune(new double[4], new BitSet(), PLANTED.references(), PLANTED, new Workers(1), cancelled))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aResultIsSavedAndANewerFormatRefused(@TempDir Path folder) throws IOException {
        Path file = folder.resolve(TuningFile.NAME);
        TuningResult result = tune(TuningMethod.PARETO, BLEU, new BitSet(), 1);
        TuningFile.write(result, file);
        assertThat(TuningFile.read(file)).isEqualTo(result);
        Files.writeString(file, "{\"version\": 2}");
        assertThatThrownBy(() -> TuningFile.read(file)).hasMessageContaining("version 2");
        Files.writeString(file, "{\"version\": 1, \"tuning\": {\"method\": \"MIRA\"}}");
        assertThatThrownBy(() -> TuningFile.read(file)).hasMessageContaining("damaged");
    }

    @Test
    void formatVersionOneOpens() throws IOException {
        TuningResult result = TuningFile.read(Path.of("src/test/resources/org/chiasma/format-1/tuning.json"));
        assertThat(result.frontier()).containsExactly(1, 2);
        assertThat(result.weights()).containsExactly(0.25, -0.75);
    }
}
