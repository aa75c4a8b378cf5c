package org.chiasma.learn.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OnlineLearnerTest {
    private static FeatureKeys features(int... values) {
        FeatureKeys keys = new FeatureKeys();
        IntStream.of(values).forEach(keys::add);
        return keys;
    }

    private static float[] scores(Classifier classifier, FeatureKeys keys, int classes) {
        float[] scores = new float[classes];
        classifier.score(keys, scores);
        return scores;
    }

    /** With damping 16, gradients of 3 and then -12 move a weight by 3/5 and then by -12/13. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4, 7})
    void stepsFollowAdaGradAndAreAveraged(int classes) {
        OnlineLearner learner = new OnlineLearner(WeightLayout.sized(classes, 1), 1, 16);
        int label = classes - 1;
        learner.add(features(5), label, 1);
        learner.add(features(5), label, 2);
        learner.step();
        learner.add(features(5), label, -12);
        learner.step();
        float[] expected = new float[classes];
        expected[label] = 3f / 5 - 12f / 13;
        assertThat(scores(learner, features(5, 5), classes)).containsExactly(expected, within(1e-6f));
        expected[label] = (3f / 5 + expected[label]) / 2;
        assertThat(scores(learner.averaged(), features(5, 5), classes)).containsExactly(expected, within(1e-6f));
    }

    @Test
    void theLongestExampleDoesNotOverflowThePackedSums() {
        FeatureKeys keys = features(new int[FeatureKeys.CAPACITY]);
        OnlineLearner learner = new OnlineLearner(WeightLayout.sized(4, 1 << 22), 1, 0);
        learner.add(keys, 0, 1);
        learner.add(keys, 1, -1);
        learner.add(keys, 3, 1);
        learner.step();
        assertThat(scores(learner.averaged(), keys, 4)).containsExactly(new float[] {256, -256, 0, 256}, within(1e-3f));
    }
}
