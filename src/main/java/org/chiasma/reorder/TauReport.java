package org.chiasma.reorder;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;

/** Kendall's tau before and after reordering, for those sentences of a corpus that have it both times. */
public record TauReport(List<TauReport.Sentence> sentences) {
    /** The tau from which Isozaki et al. (2010) count a sentence as nearly monotone. */
    private static final double NEARLY_MONOTONE = 0.8;

    private static final double ROUNDING = 1e-9;

    /** The measures of one sentence, whose index in the corpus counts from 0. */
    public record Sentence(int index, double before, double after, int crossingsBefore, int crossingsAfter) {
        /** Measures one sentence, whose input is the source of the links. */
        public static Sentence of(int index, Origins origins, Links links) {
            return new Sentence(
                    index,
                    KendallTau.of(links),
                    KendallTau.after(origins, links),
                    KendallTau.crossings(links),
                    KendallTau.crossings(origins.forward(links)));
        }

        public double gain() {
            return after - before;
        }
    }

    /** Leaves out the sentences with fewer than two linked words. */
    public TauReport {
        sentences = sentences.stream()
                .filter(sentence -> !Double.isNaN(sentence.gain()))
                .toList();
    }

    public static TauReport of(List<Reordered> reordered, Alignment links) {
        return new TauReport(IntStream.range(0, Math.min(reordered.size(), links.size()))
                .mapToObj(index -> Sentence.of(index, reordered.get(index).origins(), links.links(index)))
                .toList());
    }

    /** The mean of a measure, such as {@code Sentence::after}; NaN without sentences. */
    public double mean(ToDoubleFunction<Sentence> measure) {
        return sentences.stream().mapToDouble(measure).average().orElse(Double.NaN);
    }

    /** The share of the sentences whose tau, before or after, is at least 0.8. */
    public double nearlyMonotone(ToDoubleFunction<Sentence> tau) {
        return mean(sentence -> tau.applyAsDouble(sentence) >= NEARLY_MONOTONE - ROUNDING ? 1 : 0);
    }

    /** The sentences from the lowest tau afterwards; of equals, that with more crossings comes first. */
    public List<Sentence> worstFirst() {
        return sentences.stream()
                .sorted(Comparator.comparingDouble(Sentence::after)
                        .thenComparingInt(sentence -> -sentence.crossingsAfter()))
                .toList();
    }
}
