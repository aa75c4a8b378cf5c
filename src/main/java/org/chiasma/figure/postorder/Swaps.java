package org.chiasma.figure.postorder;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.reorder.post.SwapTree;

/** The swaps of a tree as a sequence, from the top down. Parts are numbered bottom-up, and leaves from the left. */
final class Swaps {
    /**
     * A leaf or a node.
     *
     * @param from its first leaf
     * @param left its left child, or -1; its right child is the part before it
     * @param height 0 for a leaf
     */
    record Part(SwapTree tree, int from, int to, int left, int height) {}

    final List<Part> parts = new ArrayList<>();

    /** The swapped nodes, each before those under it. */
    final List<Integer> sequence;

    Swaps(SwapTree tree) {
        Deque<Integer> open = new ArrayDeque<>();
        int leaves = 0;
        for (SwapTree each : tree.bottomUp()) {
            if (each instanceof SwapTree.Node) {
                Part right = parts.get(open.pop());
                int left = open.pop();
                parts.add(new Part(
                        each,
                        parts.get(left).from(),
                        right.to(),
                        left,
                        1 + Math.max(parts.get(left).height(), right.height())));
            } else {
                parts.add(new Part(each, leaves, leaves + 1, -1, 0));
                leaves++;
            }
            open.push(parts.size() - 1);
        }
        sequence = IntStream.iterate(parts.size() - 1, part -> part >= 0, part -> part - 1)
                .filter(part -> parts.get(part).tree() instanceof SwapTree.Node node && node.swapped())
                .boxed()
                .toList();
    }

    int height() {
        return parts.get(parts.size() - 1).height();
    }

    /** The leaves in their order after so many swaps. */
    List<Integer> order(int done) {
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, parts.get(parts.size() - 1).to()).boxed().toList());
        for (int node : sequence.subList(0, done)) {
            Part part = parts.get(node);
            // No node under this one has been swapped yet, so its leaves are still in a row.
            int start = order.indexOf(part.from());
            Collections.rotate(
                    order.subList(start, start + part.to() - part.from()),
                    part.to() - parts.get(part.left()).to());
        }
        return order;
    }
}
