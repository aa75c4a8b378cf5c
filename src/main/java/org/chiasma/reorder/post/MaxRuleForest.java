package org.chiasma.reorder.post;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiasma.forest.Forest;
import org.chiasma.forest.Hyperpath;
import org.chiasma.forest.KBest;
import org.chiasma.task.Progress;

/**
 * A chart with its latent states summed out. A tree scores the product of its rules' posteriors (Petrov and Klein
 * 2007), so the k best are different trees, and not one tree with different states.
 */
final class MaxRuleForest {
    private record Item(int from, int to, int symbol) {}

    private final Productions rules;
    private final List<String> words;
    private final LatentChart chart;
    private final Forest.Builder builder = new Forest.Builder();
    private final Map<Item, Integer> nodes = new HashMap<>();
    private final Int2ObjectOpenHashMap<Item> items = new Int2ObjectOpenHashMap<>();

    /** Every edge has a rule of its own, with this log posterior. */
    private final DoubleArrayList scores = new DoubleArrayList();

    private MaxRuleForest(Productions rules, List<String> words, LatentChart chart) {
        this.rules = rules;
        this.words = words;
        this.chart = chart;
    }

    /** Runs the outside pass of a chart that has a tree. */
    static Parses best(Productions rules, List<String> words, LatentChart chart, int count, Progress progress) {
        MaxRuleForest forest = new MaxRuleForest(rules, words, chart);
        chart.outside(forest::add, progress);
        return new Parses(
                KBest.all(forest.build(), forest.scores::getDouble)
                        .limit(count)
                        .map(path ->
                                new Parses.Scored(forest.tree(path.children().get(0)), path.score()))
                        .toList(),
                chart.logProbability());
    }

    private void add(int from, int split, int to, Productions.Binary rule, double posterior) {
        builder.edge(
                node(from, to, rule.parent()),
                node(from, split, rule.left()),
                node(split, to, rule.right()),
                rule(posterior));
    }

    /** The edges of tags come only now, when their posteriors are complete. */
    private Forest build() {
        int goal = builder.item();
        for (int symbol = 0; symbol < rules.symbols(); symbol++) {
            if (chart.posterior(0, words.size(), symbol) > 0) {
                builder.edge(goal, node(0, words.size(), symbol), rule(chart.posterior(0, words.size(), symbol)));
            }
        }
        items.forEach((node, item) -> {
            if (item.to() == item.from() + 1) {
                builder.edge(node, rule(chart.posterior(item.from(), item.to(), item.symbol())));
            }
        });
        return builder.build(goal);
    }

    private int node(int from, int to, int symbol) {
        return nodes.computeIfAbsent(new Item(from, to, symbol), item -> {
            int node = builder.item();
            items.put(node, item);

            return node;
        });
    }

    private int rule(double posterior) {
        scores.add(Math.log(posterior));
        return builder.rule(scores.size() - 1);
    }

    private SwapTree tree(Hyperpath path) {
        Item item = items.get(path.node());
        return item.to() == item.from() + 1
                ? rules.leaf(item.symbol(), words.get(item.from()))
                : rules.node(
                        item.symbol(),
                        tree(path.children().get(0)),
                        tree(path.children().get(1)));
    }
}
