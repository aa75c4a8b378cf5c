package org.chiasma.itg.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.itg.BeamTrace;
import org.chiasma.task.Progress;

/** Chooses the items of each agenda that are extended. Of items that score the same, those made first win. */
public final class Beam {
    private static final int PRUNED_SHOWN = 300;

    private final Chart chart;
    private final Search search;
    private final boolean topDown;
    private final Progress progress;
    private final List<Choice> choices = new ArrayList<>();
    private double[] scores = new double[0];
    private double[] scratch = new double[0];

    /** The agenda of the items {@code [start, end)}. */
    private static final class Choice {
        private final int length;
        private final int start;
        private final int end;
        private final int[] active;

        Choice(int length, int start, int end, int[] active) {
            this.length = length;
            this.start = start;
            this.end = end;
            this.active = active;
        }
    }

    /** With {@code topDown}, an item's value is that of the words outside its span. */
    Beam(Chart chart, Search search, boolean topDown, Progress progress) {
        this.chart = chart;
        this.search = search;
        this.topDown = topDown;
        this.progress = progress;
    }

    void reset() {
        choices.clear();
    }

    /** The best items of the chart's open agenda, in ascending order of their numbers. */
    public int[] prune(int length) {
        int start = chart.agendaStart();
        int size = chart.itemCount() - start;
        if (size <= search.beam()) {
            return keepAll(length);
        }
        if (scores.length < size) {
            scores = new double[2 * size];
            scratch = new double[2 * size];
        }
        for (int index = 0; index < size; index++) {
            scores[index] = search.lookAhead() ? chart.inside(start + index) : logScore(start + index);
        }
        double threshold = lowestOfBest(size);
        int ties = 0;
        for (int index = 0; index < search.beam(); index++) {
            ties += scratch[index] == threshold ? 1 : 0;
        }
        int[] active = new int[search.beam()];
        int count = 0;
        for (int index = 0; count < active.length; index++) {
            if (scores[index] > threshold || (scores[index] == threshold && ties-- > 0)) {
                active[count++] = start + index;
            }
        }
        return record(length, active);
    }

    /** All items of the open agenda. */
    public int[] keepAll(int length) {
        int[] active = new int[chart.itemCount() - chart.agendaStart()];
        Arrays.setAll(active, index -> chart.agendaStart() + index);
        return record(length, active);
    }

    /** The agendas of the last parse. */
    List<BeamTrace.Agenda> agendas() {
        List<BeamTrace.Agenda> agendas = new ArrayList<>();
        for (Choice choice : choices) {
            progress.checkCancelled();
            IntStream pruned = IntStream.range(choice.start, choice.end)
                    .filter(item -> Arrays.binarySearch(choice.active, item) < 0);
            agendas.add(new BeamTrace.Agenda(
                    choice.length,
                    bestFirst(IntStream.of(choice.active), choice.active.length),
                    bestFirst(pruned, PRUNED_SHOWN),
                    choice.end - choice.start - choice.active.length));
        }
        return agendas;
    }

    private int[] record(int length, int[] active) {
        progress.checkCancelled();
        choices.add(new Choice(length, chart.agendaStart(), chart.itemCount(), active));
        return active;
    }

    /** Leaves the best scores in {@code scratch} as a heap with the lowest on top, and returns that one. */
    private double lowestOfBest(int size) {
        int beam = search.beam();
        for (int index = beam - 1; index >= 0; index--) {
            sink(index, scores[index], beam);
        }
        for (int index = beam; index < size; index++) {
            if (scores[index] > scratch[0]) {
                sink(0, scores[index], beam);
            }
        }
        return scratch[0];
    }

    private void sink(int from, double score, int heapSize) {
        int place = from;
        for (int child = 2 * place + 1; child < heapSize; child = 2 * place + 1) {
            int lower = child + 1 < heapSize && scratch[child + 1] < scratch[child] ? child + 1 : child;
            if (scratch[lower] >= score) {
                break;
            }
            scratch[place] = scratch[lower];
            place = lower;
        }
        scratch[place] = score;
    }

    private double logScore(int item) {
        PairWeights weights = chart.weights();
        double whole = weights.logPrice(weights.wholeSpan());
        double own = weights.logPrice(chart.span(item));
        double covered = topDown ? whole - own : own;
        return Math.log(chart.inside(item)) + (search.lookAhead() ? whole : covered);
    }

    private List<BeamTrace.Item> bestFirst(IntStream items, int limit) {
        return items.mapToObj(item -> new BeamTrace.Item(Spans.bispan(chart.span(item)), logScore(item)))
                .sorted(Comparator.comparingDouble(BeamTrace.Item::logScore).reversed())
                .limit(limit)
                .toList();
    }
}
