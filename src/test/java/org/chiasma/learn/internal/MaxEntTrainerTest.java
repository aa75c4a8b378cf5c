package org.chiasma.learn.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.learn.internal.MaxEntTrainer.Event;
import org.chiasma.task.Progress;
import org.junit.jupiter.api.Test;

class MaxEntTrainerTest {
    private static final int BIAS = 7;

    @Test
    void withoutWeightsEveryLabelIsAsLikely() {
        for (int labels : new int[] {2, 3, 14}) {
            MaxEntModel model = MaxEntTrainer.fit(labels, List.of(), 1, Progress.silent());
            assertThat(model.probability(model.odds(BIAS), labels - 1)).isEqualTo(1.0 / labels);
        }
    }

    @Test
    void aBiasAloneWithoutAPriorGivesTheLabelsFrequencies() {
        List<Event> events = IntStream.of(0, 0, 0, 0, 0, 1, 1, 1, 2, 2)
                .mapToObj(label -> new Event(label, BIAS))
                .toList();
        MaxEntModel model = MaxEntTrainer.fit(3, events, 0, Progress.silent());
        assertThat(IntStream.range(0, 3)
                        .mapToDouble(label -> model.probability(model.odds(BIAS), label))
                        .toArray())
                .containsExactly(new double[] {0.5, 0.3, 0.2}, within(0.005));
    }

    @Test
    void theGradientIsThatOfFiniteDifferences() {
        Random random = new Random(1);
        List<Event> events = Stream.generate(
                        () -> new Event(random.nextInt(4), random.ints(3, 0, 6).toArray()))
                .limit(20)
                .toList();
        MaxEntTrainer trainer = new MaxEntTrainer(4, events, 0.7, Progress.silent());
        double[] weights = random.doubles(trainer.weightCount(), -1, 1).toArray();
        double[] gradient = new double[weights.length];
        double loss = trainer.loss(weights, gradient);
        for (int index = 0; index < weights.length; index++) {
            double[] moved = weights.clone();
            moved[index] += 1e-6;
            assertThat((trainer.loss(moved, new double[weights.length]) - loss) / 1e-6)
                    .isCloseTo(gradient[index], within(1e-4));
        }
    }
}
