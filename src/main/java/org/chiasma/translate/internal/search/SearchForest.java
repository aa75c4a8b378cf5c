package org.chiasma.translate.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiasma.forest.Forest;
import org.chiasma.forest.Hyperpath;
import org.chiasma.forest.KBest;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.internal.Item;

/**
 * A finished search as a {@link Forest}: a node for each kept item, and an edge into it for itself and for each item that
 * it stands for. An edge's last tail is a rule with the edge's own number, scored with what the item adds to its tails.
 */
final class SearchForest {
    private final Replay replay;
    private final boolean phrases;
    private final Forest.Builder builder = new Forest.Builder();
    private final Map<Item, Integer> nodes = new HashMap<>();
    private final List<Item> edges = new ArrayList<>();
    private final Forest forest;

    SearchForest(List<Item> complete, boolean phrases, Replay replay) {
        this.replay = replay;
        this.phrases = phrases;
        int goal = builder.item();
        complete.forEach(item -> addEdges(goal, item));
        forest = builder.build(goal);
    }

    /** The best derivation of each of the best {@code count} translations. */
    List<Derivation> best(int count) {
        return KBest.distinct(forest, this::ownScore, this::words)
                .limit(count)
                .map(path -> {
                    List<Item> items = new ArrayList<>();
                    collect(path, items);
                    return replay.of(items, path.score());
                })
                .toList();
    }

    private void addEdges(int node, Item kept) {
        for (Item item = kept; item != null; item = item.alternative) {
            int[] tails = new int[item.tails.length + 1];
            for (int tail = 0; tail < item.tails.length; tail++) {
                tails[tail] = nodeOf(item.tails[tail]);
            }
            tails[item.tails.length] = builder.rule(edges.size());
            builder.edge(node, tails);
            edges.add(item);
        }
    }

    private int nodeOf(Item kept) {
        Integer node = nodes.get(kept);
        if (node == null) {
            node = builder.item();
            nodes.put(kept, node);
            addEdges(node, kept);
        }
        return node;
    }

    private double ownScore(int edge) {
        Item item = edges.get(edge);
        double score = item.score();
        for (Item tail : item.tails) {
            score -= tail.score();
        }
        return score;
    }

    private IntList words(int node, int edge, List<IntList> tails) {
        if (forest.isRule(node)) {
            return IntList.of();
        }
        IntList words = new IntArrayList(phrases ? tails.get(0) : IntList.of());
        for (int symbol : edges.get(edge).option.target) {
            if (symbol < 0) {
                words.addAll(tails.get(-1 - symbol));
            } else {
                words.add(symbol);
            }
        }
        return words;
    }

    private void collect(Hyperpath path, List<Item> items) {
        if (path.edge() >= 0) {
            path.children().forEach(child -> collect(child, items));
            if (replay.isStep(edges.get(path.edge()))) {
                items.add(edges.get(path.edge()));
            }
        }
    }
}
