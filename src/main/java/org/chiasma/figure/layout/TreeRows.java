package org.chiasma.figure.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.Derivation;

/** Gives each node of a derivation its block of matrix rows, with some of the inverted nodes turned. */
final class TreeRows {
    /** The height of the row of a leaf that has no source word. */
    private static final double EMPTY_ROW = 15;

    /** A placed node. Its children, if any, come later in {@link #nodes()}. */
    static final class Node {
        final Derivation derivation;
        final List<Node> children = new ArrayList<>();
        double top;
        double height;

        /** The height at which the tree draws the node. */
        double y;

        /** The number of branches on the longest way down to a leaf. */
        int level;

        /** How far the node is turned, from 0 to 1. */
        double turn;

        Node(Derivation derivation) {
            this.derivation = derivation;
        }

        boolean inverted() {
            return derivation instanceof Derivation.Branch branch && branch.inverted();
        }
    }

    private final List<Node> nodes = new ArrayList<>();
    private final double[] wordCentres;
    private int invertedCount;

    TreeRows(Derivation root, double turned) {
        wordCentres = new double[root.span().sourceEnd()];
        Deque<Node> pending = new ArrayDeque<>(List.of(new Node(root)));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            nodes.add(node);
            if (node.inverted()) {
                node.turn = Math.max(0, Math.min(1, turned - invertedCount));
                invertedCount++;
            }
            if (node.derivation instanceof Derivation.Branch branch) {
                node.children.addAll(List.of(new Node(branch.left()), new Node(branch.right())));
                pending.push(node.children.get(1));
                pending.push(node.children.get(0));
            }
        }
        upwards(TreeRows::measure);
        nodes.forEach(this::placeChildren);
        upwards(node -> node.y =
                node.children.stream().mapToDouble(child -> child.y).average().orElse(node.top + node.height / 2));
    }

    /** The root first, and each node before its children. */
    List<Node> nodes() {
        return nodes;
    }

    int invertedCount() {
        return invertedCount;
    }

    double centreOfWord(int source) {
        return wordCentres[source];
    }

    private void upwards(Consumer<Node> visit) {
        for (int index = nodes.size() - 1; index >= 0; index--) {
            visit.accept(nodes.get(index));
        }
    }

    private static void measure(Node node) {
        if (node.children.isEmpty()) {
            node.height = Math.max(EMPTY_ROW, node.derivation.span().sourceLength() * Columns.CELL);
        }
        for (Node child : node.children) {
            node.height += child.height;
            node.level = Math.max(node.level, child.level + 1);
        }
    }

    private void placeChildren(Node node) {
        if (node.children.isEmpty()) {
            Bispan span = node.derivation.span();
            for (int word = 0; word < span.sourceLength(); word++) {
                wordCentres[span.sourceStart() + word] = node.top + (word + 0.5) * Columns.CELL;
            }
            return;
        }
        Node left = node.children.get(0);
        Node right = node.children.get(1);
        left.top = node.top + node.turn * right.height;
        right.top = node.top + (1 - node.turn) * left.height;
    }
}
