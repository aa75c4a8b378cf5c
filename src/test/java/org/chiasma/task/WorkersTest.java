package org.chiasma.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void resultsComeInTheItemsOrder(int threads) {
        assertThat(new Workers(threads).map(1000, 7, item -> item * item, Progress.silent()))
                .isEqualTo(IntStream.range(0, 1000)
                        .map(item -> item * item)
                        .boxed()
                        .toList());
    }

    @Test
    void everyItemIsSeenExactlyOnce() {
        List<long[]> sums = new Workers(3)
                .accumulate(
                        101,
                        10,
                        () -> new long[1],
                        (sum, from, to) -> sum[0] += IntStream.range(from, to).sum(),
                        Progress.silent());
        assertThat(sums.stream().mapToLong(sum -> sum[0]).sum()).isEqualTo(5050);
    }

    @Test
    void anErrorOnAnyThreadReachesTheCaller() {
        IntConsumer failing = item -> {
            if (item == 500) {
                throw new OutOfMemoryError("planted");
            }
        };
        assertThatThrownBy(() -> new Workers(4).forEach(1000, 1, failing, Progress.silent()))
                .isInstanceOf(OutOfMemoryError.class)
                .hasMessage("planted");
    }

    @Test
    void cancellingStopsWithinAShard() {
        AtomicInteger seen = new AtomicInteger();
        Progress progress = Progress.of(new Progress.Listener() {
            @Override
            public boolean cancelled() {
                return seen.get() >= 10;
            }
        });
        assertThatThrownBy(() -> new Workers(1).forEach(1000, 500, item -> seen.incrementAndGet(), progress))
                .isInstanceOf(CancellationException.class);
        assertThat(seen).hasValue(10);
    }

    @Test
    void aPartOfAPartReportsItsShareOfTheWhole() {
        List<String> reports = new ArrayList<>();
        Progress.of(new Progress.Listener() {
                    @Override
                    public void progressed(String stage, double fraction) {
                        reports.add(stage + " " + fraction);
                    }
                })
                .part("outer", 0.5, 1)
                .part(0, 0.5)
                .report(0.5);
        assertThat(reports).containsExactly("outer 0.625");
    }

    @ParameterizedTest
    @CsvSource({"10, 0.25, 30 s left", "60, 0.1, 9 min left", "3600, 0.25, 3 h 0 min left", "0.5, 0.5, ''", "10, 1, ''"
    })
    void timeLeftFollowsFromTimeSpent(double spent, double fraction, String expected) {
        assertThat(TimeLeft.describe(spent, fraction)).isEqualTo(expected);
    }
}
