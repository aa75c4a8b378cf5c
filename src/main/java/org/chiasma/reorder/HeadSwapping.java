package org.chiasma.reorder;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.chiasma.syntax.BinaryTree;

/** The one rule of head finalization, for any language: at each binary node, from the top down, the head goes last. */
final class HeadSwapping {
    private static final Rule HEAD_LAST = Rule.moving("head goes last");

    private HeadSwapping() {}

    /** The nodes of a tree, each before its children and the left ones first. */
    static List<BinaryTree.Node> topDown(BinaryTree tree) {
        List<BinaryTree.Node> nodes = new ArrayList<>();
        Deque<BinaryTree> waiting = new ArrayDeque<>(List.of(tree));
        while (!waiting.isEmpty()) {
            if (waiting.pop() instanceof BinaryTree.Node node) {
                nodes.add(node);
                waiting.push(node.right());
                waiting.push(node.left());
            }
        }
        return nodes;
    }

    /** The order in which the nodes are visited: from the top down, but punctuation, where little happens, last. */
    static List<BinaryTree.Node> inTurn(BinaryTree tree) {
        return topDown(tree).stream()
                .sorted(Comparator.comparing(node -> node.noSwap() == BinaryTree.NoSwap.PUNCTUATION))
                .toList();
    }

    /** Swaps the children of a node whose head is on the left, unless it is exempt. */
    static void finalise(BinaryTree.Node node, Optional<Exemption> exemption, Moves moves) {
        if (node.headSide() == BinaryTree.Side.RIGHT) {
            return;
        }
        List<Integer> head = words(node.left());
        List<Integer> dependent = words(node.right());
        if (exemption.isPresent()) {
            String explanation = moves.quote(head) + " stays before " + moves.quote(dependent) + ": "
                    + exemption.get().reason() + ".";
            moves.step(exemption.get().rule(), explanation, head, dependent);
        } else {
            String explanation = "The head " + moves.quote(head) + " goes after its " + role(node) + " "
                    + moves.quote(dependent) + ".";
            moves.moveAfter(head, dependent);
            moves.step(HEAD_LAST, explanation, head, dependent);
        }
    }

    static List<Integer> words(BinaryTree phrase) {
        return Moves.range(phrase.from(), phrase.to());
    }

    private static String role(BinaryTree.Node node) {
        if (node.promoted()) {
            return "complement";
        }
        return switch (node.relation().replaceFirst(":.*", "")) {
            case "obj", "dobj", "iobj" -> "object";
            case "nsubj", "csubj" -> "subject";
            case "ccomp", "xcomp" -> "complement";
            case "acl", "advcl" -> "clause";
            case "obl", "nmod", "advmod", "amod" -> "modifier";
            default -> "dependent";
        };
    }
}
