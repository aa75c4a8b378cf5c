package org.chiasma.itg.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chiasma.align.Links;
import org.chiasma.forest.Forest;
import org.chiasma.forest.Hyperpath;
import org.chiasma.forest.KBest;
import org.chiasma.itg.BeamTrace;
import org.chiasma.itg.Derivation;
import org.chiasma.task.Progress;

/** Reads the best derivations off a chart that has a parse. */
final class Proofs {
    private final Chart chart;
    private final Biparser biparser;

    Proofs(Chart chart, Biparser biparser) {
        this.chart = chart;
        this.biparser = biparser;
    }

    /** The Viterbi derivation. */
    Derivation best() {
        double[] values = new double[chart.itemCount()];
        int[] bestEdges = new int[values.length];
        Arrays.fill(values, -1);
        values[Chart.GIVEN] = 1;
        for (int edge = 0; edge < chart.edgeCount(); edge++) {
            double value =
                    chart.weights().weight(chart.rule(edge)) * values[chart.first(edge)] * values[chart.second(edge)];
            if (value > values[chart.head(edge)]) {
                values[chart.head(edge)] = value;
                bestEdges[chart.head(edge)] = edge;
            }
        }
        return biparser.derivation(proof(chart.goal(), bestEdges), chart.rules());
    }

    /** The best derivation of each of the {@code k} best link sets. */
    List<BeamTrace.Scored> best(int k, Progress progress) {
        IntArrayList items = new IntArrayList();
        Forest forest = forest(items, progress);
        PairWeights weights = chart.weights();
        double logPrice = weights.logPrice(weights.wholeSpan());
        KBest.Yield<Links> links = (node, edge, tails) -> {
            progress.checkCancelled();
            return links(forest.rule(node), tails);
        };
        return KBest.distinct(forest, rule -> Math.log(weights.weight(rule)), links)
                .limit(k)
                .map(path -> new BeamTrace.Scored(
                        biparser.derivation(proof(path, forest, items), chart.rules()), path.score() + logPrice))
                .toList();
    }

    /**
     * The part of the chart below the goal. Each edge's first tail is its rule; {@code items} gets each node's item.
     */
    private Forest forest(IntArrayList items, Progress progress) {
        boolean[] useful = new boolean[chart.itemCount()];
        useful[chart.goal()] = true;
        for (int edge = chart.edgeCount() - 1; edge >= 0; edge--) {
            useful[chart.first(edge)] |= useful[chart.head(edge)];
            useful[chart.second(edge)] |= useful[chart.head(edge)];
        }
        Forest.Builder forest = new Forest.Builder();
        int[] nodes = new int[useful.length];
        for (int item = Chart.GIVEN + 1; item < useful.length; item++) {
            if (useful[item]) {
                nodes[item] = forest.item();
                items.add(item);
            }
        }
        for (int edge = 0; edge < chart.edgeCount(); edge++) {
            if (useful[chart.head(edge)]) {
                progress.checkCancelled();
                int[] premises = premises(edge);
                int[] tails = new int[1 + premises.length];
                tails[0] = forest.rule(chart.rule(edge));
                for (int place = 0; place < premises.length; place++) {
                    tails[1 + place] = nodes[premises[place]];
                }
                forest.edge(nodes[chart.head(edge)], tails);
            }
        }
        return forest.build(nodes[chart.goal()]);
    }

    private int[] premises(int edge) {
        if (chart.first(edge) == Chart.GIVEN) {
            return new int[0];
        }
        return chart.second(edge) == Chart.GIVEN
                ? new int[] {chart.first(edge)}
                : new int[] {chart.first(edge), chart.second(edge)};
    }

    private Links links(int rule, List<Links> tails) {
        if (rule >= 0) {
            return chart.weights().links(rule);
        }
        Links.Builder links = new Links.Builder();
        tails.forEach(links::addAll);
        return links.build();
    }

    private Biparser.Proof proof(int item, int[] bestEdges) {
        List<Biparser.Proof> premises = new ArrayList<>();
        for (int premise : premises(bestEdges[item])) {
            premises.add(proof(premise, bestEdges));
        }
        return new Biparser.Proof(Spans.bispan(chart.span(item)), chart.rule(bestEdges[item]), premises);
    }

    private Biparser.Proof proof(Hyperpath path, Forest forest, IntArrayList items) {
        List<Biparser.Proof> premises = new ArrayList<>();
        for (Hyperpath child : path.children().subList(1, path.children().size())) {
            premises.add(proof(child, forest, items));
        }
        int rule = forest.rule(path.children().get(0).node());
        return new Biparser.Proof(Spans.bispan(chart.span(items.getInt(path.node()))), rule, premises);
    }
}
