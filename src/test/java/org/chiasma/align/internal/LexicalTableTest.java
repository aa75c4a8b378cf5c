package org.chiasma.align.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiasma.Examples;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;
import org.junit.jupiter.api.Test;

class LexicalTableTest {
    private static final Workers WORKERS = new Workers(3);

    /** Ids: a 0, b 1, c 2; x 0, y 1, z 2. The last pair is left out of the index. */
    private static final Corpus CORPUS = Examples.corpus("a b / x y", "a a / z", "c / x");

    private final PairIndex index = PairIndex.of(CORPUS, pair -> pair < 2, WORKERS, Progress.silent());

    @Test
    void onlyWordsThatMeetInAUsablePairHaveASlot() {
        int[] slots = new int[16];
        index.slots(new int[] {0, 1, 2, -1}, new int[] {0, 1, 2, -1}, slots);
        assertThat(IntStream.range(0, 16).filter(cell -> slots[cell] != PairIndex.ABSENT))
                .containsExactly(0, 1, 2, 4, 5);
    }

    @Test
    void everyPairOfRandomRowsHasASlotOfItsOwn() {
        Random random = new Random(1);
        int[][] rows = IntStream.range(0, 200)
                .mapToObj(size -> random.ints(0, 300).distinct().limit(size).toArray())
                .toArray(int[][]::new);
        PairIndex large = PairIndex.of(rows, WORKERS, Progress.silent());
        Set<Integer> seen = new HashSet<>();
        for (int source = 0; source < rows.length; source++) {
            for (int target : rows[source]) {
                assertThat(large.target(large.slot(source, target))).isEqualTo(target);
                assertThat(seen.add(large.slot(source, target))).isTrue();
            }
            assertThat(large.slot(source, 300)).isEqualTo(PairIndex.ABSENT);

            int[] others = IntStream.range(-1, 300).toArray();
            int[] positions = new int[others.length];
            int[] slots = new int[others.length];
            assertThat(large.matches(source, others, positions, slots)).isEqualTo(rows[source].length);
            for (int entry = 0; entry < rows[source].length; entry++) {
                assertThat(slots[entry]).isEqualTo(large.slot(source, others[positions[entry]]));
            }
        }
    }

    @Test
    void aNormalizedAndPrunedTableSurvivesSaving() throws IOException {
        Counts counts = new Counts(index.slotCount());
        counts.add(index.slot(0, 0), 3);
        counts.add(index.slot(0, 2), 1);
        counts.add(index.slot(1, 1), 0.5);
        LexicalTable table = new LexicalTable(index, 1e-7f);
        table.normalizeRows(counts, WORKERS, Progress.silent());
        assertThat(table.value(0, 2)).isEqualTo(0.25f);
        assertThat(counts.get(index.slot(0, 0))).isZero();

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        table.pruned((source, target, value) -> value > 0.5, WORKERS, Progress.silent())
                .write(new ModelOutput(bytes));
        LexicalTable loaded = LexicalTable.read(new ModelInput(new ByteArrayInputStream(bytes.toByteArray())));
        assertThat(loaded.value(0, 0)).isEqualTo(0.75f);
        assertThat(loaded.value(1, 1)).isEqualTo(1f);
        assertThat(loaded.value(0, 2)).isEqualTo(1e-7f);
    }

    @Test
    void talliesOfManyThreadsAddUpToTheSameBitsAsOneThread() {
        Counts shared = new Counts(20_000);
        Counts alone = new Counts(20_000);
        Workers.ShardJob<Counts.Tally> job = (tally, from, to) ->
                IntStream.range(from, to).forEach(item -> tally.add(item % 19_997, 1.0 / (item + 1)));
        WORKERS.accumulate(500_000, 1000, shared::newTally, job, Progress.silent())
                .forEach(Counts.Tally::flush);
        IntStream.range(0, 500_000).forEach(item -> alone.add(item % 19_997, 1.0 / (item + 1)));
        assertThat(IntStream.range(0, 20_000)).allMatch(slot -> shared.get(slot) == alone.get(slot));
    }
}
