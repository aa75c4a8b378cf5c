package org.chiasma.syntax.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Trees;
import org.chiasma.syntax.Vote;
import org.chiasma.syntax.Word;
import org.junit.jupiter.api.Test;

class BlendTest {
    private static Vote vote(String tree, Double... weights) {
        return new Vote("member", Trees.of(tree), List.of(weights));
    }

    /** Word by word, the votes would make b and c each other's heads. */
    @Test
    void theHeaviestTreeWinsWhereTheHeaviestArcsMakeACycle() {
        List<Vote> votes = List.of(
                vote("a/X/2/d b/X/0/d c/X/2/d", 0.9, 0.7, 0.9),
                vote("a/X/2/d b/X/3/d c/X/0/d", 0.8, 0.8, 0.8),
                vote("a/X/0/d b/X/1/d c/X/2/d", 0.6, 0.6, 0.6));
        assertThat(Blend.of(votes)).isEqualTo(votes.get(0).tree());
    }

    @Test
    void twoWeakVotesForALabelOutweighAStrongOne() {
        Vote weak = vote("a/X/2/obj b/X/0/root", 0.5, 0.5);
        assertThat(Blend.of(List.of(vote("a/X/2/nsubj b/X/0/root", 0.9, 0.9), weak, weak)))
                .isEqualTo(weak.tree());
    }

    @Property(seed = "1", tries = 60)
    void chuLiuEdmondsEqualsExhaustiveSearch(@ForAll @IntRange(min = 1, max = 5) int size, @ForAll long seed) {
        Random random = new Random(seed);
        double[][] weights = new double[size][];
        List<SpanningTree.Arc> arcs = new ArrayList<>();
        for (int word = 0; word < size; word++) {
            weights[word] = random.ints(size + 1, 0, 10).asDoubleStream().toArray();
            for (int head = Word.ROOT; head < size; head++) {
                arcs.add(new SpanningTree.Arc(head, word, weights[word][head + 1]));
            }
        }
        double best = Double.NEGATIVE_INFINITY;
        for (int code = 0; code < Math.pow(size + 1, size); code++) {
            int[] heads = IntStream.iterate(code, rest -> rest / (size + 1))
                    .limit(size)
                    .map(rest -> rest % (size + 1) - 1)
                    .toArray();
            best = Math.max(best, weight(heads, weights));
        }
        int[] found = IntStream.of(SpanningTree.of(size, arcs))
                .map(arc -> arcs.get(arc).head())
                .toArray();
        assertThat(weight(found, weights)).isEqualTo(best);
    }

    /** Minus infinity unless the heads make a tree with one root. */
    private static double weight(int[] heads, double[][] weights) {
        List<Word> words = IntStream.of(heads)
                .mapToObj(head -> Word.of("w", "X", head, "d"))
                .toList();
        boolean tree = DependencyTree.firstUnrooted(words) < 0
                && IntStream.of(heads).filter(head -> head == Word.ROOT).count() == 1;
        return tree
                ? IntStream.range(0, heads.length)
                        .mapToDouble(word -> weights[word][heads[word] + 1])
                        .sum()
                : Double.NEGATIVE_INFINITY;
    }
}
