package org.chiasma.translate.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.chiasma.task.Progress;
import org.chiasma.translate.Span;
import org.chiasma.translate.internal.Item;
import org.chiasma.translate.internal.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * Fills stacks and cells by cube pruning (Chiang 2007). A point of a cube is reached by one path only, along which the
 * option is raised first and then each tail in turn, so no set of visited points is needed (Gesmundo and Henderson 2010).
 */
final class CubePruning {
    private static final int CHECK_EVERY = 1 << 12;

    private final Scorer scorer;
    private final int beam;
    private final Progress progress;
    private final @Nullable List<Filling> record;
    private final PriorityQueue<Candidate> queue = new PriorityQueue<>();
    private int scored;

    /** Each filling is added to {@code record}, if there is one. */
    CubePruning(Scorer scorer, int beam, @Nullable List<Filling> record, Progress progress) {
        this.scorer = scorer;
        this.beam = beam;
        this.record = record;
        this.progress = progress;
    }

    /** Puts the best points of the cubes into their destinations, which the caller then closes. */
    void fill(Span span, boolean glue, List<Cube> cubes) {
        for (Cube cube : cubes) {
            offer(cube, 0, Cube.bestOf(cube.tails), -1, 0);
        }
        List<Candidate> taken = record == null ? null : new ArrayList<>();
        for (int count = 0; count < beam && !queue.isEmpty(); count++) {
            Candidate best = queue.remove();
            best.cube.destination().add(best.item);
            offerNeighbours(best);
            if (taken != null) {
                taken.add(best);
            }
        }
        if (record != null && taken != null && !taken.isEmpty()) {
            record.add(Filling.of(span, glue, taken, queue));
        }
        queue.clear();
    }

    private void offerNeighbours(Candidate taken) {
        Cube cube = taken.cube;
        if (taken.raised < 0 && taken.option + 1 < cube.options.length) {
            offer(cube, taken.option + 1, taken.item.tails, -1, 0);
        }
        for (int tail = Math.max(0, taken.raised); tail < cube.tails.length; tail++) {
            int place = tail == taken.raised ? taken.place + 1 : 1;
            List<Item> choices = cube.tails[tail].items();
            if (place < choices.size()) {
                Item[] tails = taken.item.tails.clone();
                tails[tail] = choices.get(place);
                offer(cube, taken.option, tails, tail, place);
            }
        }
    }

    private void offer(Cube cube, int option, Item[] tails, int raised, int place) {
        if (++scored % CHECK_EVERY == 0) {
            progress.checkCancelled();
        }
        Item item = scorer.place(cube.options[option], cube.start, cube.end, tails, cube.completes);
        queue.add(new Candidate(cube, item, option, raised, place));
    }
}
