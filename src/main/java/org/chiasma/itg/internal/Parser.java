package org.chiasma.itg.internal;

import java.util.ArrayList;
import java.util.List;
import org.chiasma.itg.BeamTrace;
import org.chiasma.itg.Derivation;
import org.chiasma.task.Progress;

/** A biparser with its chart and beam, for one thread. Each answer is about the pair last parsed. */
public final class Parser {
    /** A packed span, the natural log of its inside probability, and inside times outside over the pair's. */
    public record Constituent(int span, double logInside, double posterior) {}

    private final Biparser biparser;
    private final Chart chart = new Chart();
    private final Beam beam;
    private final Progress progress;

    public Parser(Biparser biparser, Search search, Progress progress) {
        this.biparser = biparser;
        this.progress = progress;
        beam = new Beam(chart, search, biparser.isTopDown(), progress);
    }

    /** The inside pass. Returns whether there is a parse; if not, only {@link #trace} may be asked. */
    public boolean parse(PairWeights weights) {
        chart.reset(weights);
        beam.reset();
        biparser.fill(chart, beam);
        return chart.isParsed();
    }

    public double logInside() {
        return chart.logInside();
    }

    /** The expected count of each rule, by its number in {@link PairRules}. */
    public double[] expectedCounts() {
        return chart.expectedCounts();
    }

    /** The items of a bottom-up parse whose posterior is above {@code least}, shortest first; the goal is the last. */
    public List<Constituent> constituents(double least) {
        chart.expectedCounts();
        List<Constituent> found = new ArrayList<>();
        for (int item = Chart.GIVEN + 1; item < chart.itemCount(); item++) {
            if (chart.posterior(item) > least || item == chart.goal()) {
                double logInside =
                        Math.log(chart.inside(item)) + chart.weights().logPrice(chart.span(item));
                found.add(new Constituent(chart.span(item), logInside, chart.posterior(item)));
            }
        }
        return found;
    }

    public Derivation best() {
        return new Proofs(chart, biparser).best();
    }

    public BeamTrace trace(int k) {
        boolean parsed = chart.isParsed();
        List<BeamTrace.Scored> best = parsed ? new Proofs(chart, biparser).best(k, progress) : List.of();
        return new BeamTrace(beam.agendas(), best, chart.edgeCount(), parsed ? logInside() : Double.NEGATIVE_INFINITY);
    }
}
