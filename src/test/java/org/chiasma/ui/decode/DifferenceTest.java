package org.chiasma.ui.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    private static final List<String> WHOLE =
            IntStream.range(0, 40).mapToObj(word -> "w" + word).toList();
    private static final List<String> WITHOUT_20 =
            WHOLE.stream().filter(word -> !word.equals("w20")).toList();

    @Test
    void aLongTranslationIsWrittenAroundWhatItHasMoreOrLess() {
        assertThat(new Difference(WHOLE, WITHOUT_20).written())
                .containsExactly(0, 1, -1, 16, 17, 18, 19, 20, 21, 22, 23, 24, -1);
        assertThat(new Difference(WITHOUT_20, WHOLE).written())
                .containsExactly(0, 1, -1, 16, 17, 18, 19, 20, 21, 22, 23, 24, -1);
        assertThat(new Difference(WHOLE.subList(0, 3), List.of()).written()).containsExactly(0, 1, 2);
    }

    @Test
    void anExcerptStartsJustBeforeTheFirstDifference() {
        assertThat(new Difference(WITHOUT_20, WHOLE).excerpt()).startsWith("... w18 w19 w21 ");
        assertThat(new Difference(WHOLE, WHOLE).excerpt()).startsWith("w0 w1 ");
    }
}
