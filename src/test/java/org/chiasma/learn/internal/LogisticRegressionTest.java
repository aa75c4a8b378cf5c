package org.chiasma.learn.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.junit.jupiter.api.Test;

class LogisticRegressionTest {
    private static final long KEY = 0xFEDC_BA98_F654_3210L;

    private final LogisticRegression regression = new LogisticRegression();

    @Test
    void withoutAPenaltyTheOffsetAndTheWeightAddUpToTheLogOdds() {
        for (int example = 0; example < 4; example++) {
            regression.add(0, example < 3, -1, features -> features.add(KEY, 1));
            regression.add(0, example < 1, 0, features -> features.add(7, 2));
        }
        LinearModel model = regression.fit(group -> true, 1e-9, () -> {});
        assertThat(weight(model, KEY)).isCloseTo(Math.log(3) + 1, within(0.01));
        assertThat(weight(model, 7)).isCloseTo(-Math.log(3) / 2, within(0.01));
    }

    @Test
    void thePenaltyBalancesTheRemainingError() {
        regression.add(0, true, 0, features -> features.add(KEY, 1));
        // The root of w = 1 / (1 + e^w).
        assertThat(weight(regression.fit(group -> true, 1, () -> {}), KEY)).isCloseTo(0.4011, within(0.001));
    }

    @Test
    void aGroupThatIsLeftOutTeachesNothing() {
        regression.add(1, true, 0, features -> features.add(KEY, 1));
        assertThat(weight(regression.fit(group -> group != 1, 1, () -> {}), KEY))
                .isZero();
    }

    @Test
    void weightsSurviveSaving() throws IOException {
        regression.add(0, false, 0, features -> features.add(KEY, 1));
        LinearModel model = regression.fit(group -> true, 1, () -> {});
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        model.write(new ModelOutput(bytes));
        LinearModel loaded = LinearModel.read(new ModelInput(new ByteArrayInputStream(bytes.toByteArray())));
        assertThat(weight(loaded, KEY)).isNegative().isEqualTo(weight(model, KEY));
    }

    private static double weight(LinearModel model, long key) {
        return model.score(features -> features.add(key, 1));
    }
}
