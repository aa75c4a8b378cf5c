package org.chiasma.metrics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.metrics.RibesExplanation.Link;
import org.chiasma.metrics.RibesExplanation.Rule;

/**
 * The links that RIBES makes between a hypothesis and a reference, and the factors that follow from them.
 *
 * @param official whether the released scorer's rules apply, and not the paper's
 */
record WordOrder(List<Link> links, int hypothesisLength, int referenceLength, boolean official) {
    static WordOrder of(int[] hypothesis, int[] reference, boolean official) {
        UniqueContexts left = new UniqueContexts(hypothesis, reference, -1);
        UniqueContexts right = new UniqueContexts(hypothesis, reference, 1);
        int widest = official ? hypothesis.length : 1;
        List<Link> links = new ArrayList<>();
        for (int position = 0; position < hypothesis.length; position++) {
            int context = Math.min(left.context(position), right.context(position));
            if (context > widest) {
                continue;
            }
            boolean useLeft = official ? left.context(position) == context : right.context(position) != context;
            Rule rule = context == 0 ? Rule.UNIQUE_WORD : useLeft ? Rule.LEFT_CONTEXT : Rule.RIGHT_CONTEXT;
            links.add(new Link(position, (useLeft ? left : right).partner(position), rule, context));
        }
        return new WordOrder(links, hypothesis.length, reference.length, official);
    }

    static long pairs(List<Link> links) {
        return (long) links.size() * (links.size() - 1) / 2;
    }

    static long pairsInOrder(List<Link> links) {
        int[] order = links.stream().mapToInt(Link::reference).toArray();
        long count = 0;
        for (int later = 1; later < order.length; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                count += order[earlier] < order[later] ? 1 : 0;
            }
        }
        return count;
    }

    double nkt() {
        return links.size() < 2 ? withoutPairs() : pairsInOrder(links) / (double) pairs(links);
    }

    /** Links to the same reference word share their mean rank; if all do, there is no order and the score is 0. */
    double nsr() {
        if (links.size() < 2) {
            return withoutPairs();
        }
        double[] ranks =
                Correlation.ranks(links.stream().mapToDouble(Link::reference).toArray());
        double rho = Correlation.pearson(
                IntStream.range(0, ranks.length).asDoubleStream().toArray(), ranks);
        return Double.isNaN(rho) ? 0 : (rho + 1) / 2;
    }

    double precision() {
        return links.isEmpty() ? 0 : links.size() / (double) hypothesisLength;
    }

    double brevityPenalty() {
        return Bleu.brevityPenalty(hypothesisLength, referenceLength);
    }

    /** The released scorer gives full marks for finding the only word of a reference. */
    private double withoutPairs() {
        return official && links.size() == 1 && referenceLength == 1 ? 1 : 0;
    }
}
