package org.chiasma.project.aligning;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.align.AlignmentModel;
import org.chiasma.itg.Inspectable;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;

/**
 * What a grammar's links cost and gain at several beam sizes.
 *
 * @param againstGold whether the error is against gold; without any, it is against the links of the widest beam
 */
public record BeamSweep(int pairs, boolean againstGold, List<Point> points) {
    private static final int[] BEAMS = {1, 2, 5, 10, 25, 50, 100};
    private static final int MOST_PAIRS = 200;

    /** One beam size, with the processor time for a pair and the AER from 0 to 1. */
    public record Point(int beam, double milliseconds, double aer) {}

    /** Parses up to 200 pairs, those with gold if there are any, on the caller's thread. */
    public static BeamSweep measure(TrainedAligner aligner, Corpus corpus, Alignment gold, Progress progress) {
        Inspectable grammar = (Inspectable) aligner.model();
        boolean againstGold = gold.coveredCount() > 0;
        int[] chosen = IntStream.range(0, corpus.size())
                .filter(pair -> !againstGold || gold.covers(pair))
                .limit(MOST_PAIRS)
                .toArray();
        List<SentencePair> pairs = Arrays.stream(chosen)
                .mapToObj(corpus::pair)
                .map(aligner::asSeen)
                .toList();
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        Workers alone = new Workers(1);
        // The first parses also compile the parser, which is not the beam's cost.
        AlignmentModel warming = grammar.withBeam(10);
        alone.forEach(pairs.size(), 1, pair -> warming.align(pairs.get(pair)), progress.part("Warming up", 0, 0.05));
        List<Alignment> links = new ArrayList<>();
        double[] milliseconds = new double[BEAMS.length];
        double total = Arrays.stream(BEAMS).sum();
        for (int index = 0; index < BEAMS.length; index++) {
            AlignmentModel model = grammar.withBeam(BEAMS[index]);
            double before = Arrays.stream(BEAMS, 0, index).sum() / total;
            Progress share = progress.part(0.05, 1).part("Beam " + BEAMS[index], before, before + BEAMS[index] / total);
            long started = clock.getCurrentThreadCpuTime();
            links.add(new Alignment(alone.map(
                    pairs.size(), 1, pair -> model.align(pairs.get(pair)).get(0).links(), share)));
            milliseconds[index] = (clock.getCurrentThreadCpuTime() - started) / 1e6 / pairs.size();
        }
        Alignment truth = againstGold
                ? new Alignment(Arrays.stream(chosen).mapToObj(gold::links).toList())
                : links.get(BEAMS.length - 1);
        return new BeamSweep(
                pairs.size(),
                againstGold,
                IntStream.range(0, BEAMS.length)
                        .mapToObj(index -> new Point(
                                BEAMS[index],
                                milliseconds[index],
                                LinkCounts.of(truth, links.get(index)).aer()))
                        .toList());
    }
}
