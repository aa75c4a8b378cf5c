package org.chiasma.reorder.post;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Trees for tests, written as {@link SwapTree#bracketed} writes them. */
public final class Trees {
    /** Figure 2 of Hayashi et al. (2013), without its unary node. */
    public static final String TELESCOPE = "(S_ST (NP_ST (N I) (WA _va0)) (VP_SW (PP_SW (N+a telescope) (PR with))"
            + " (VP_SW (NP_ST+a (N girl) (WO _va2)) (V saw))))";

    private Trees() {}

    public static SwapTree of(String brackets) {
        return read(new ArrayDeque<>(
                List.of(brackets.replaceAll("[()]", " $0 ").strip().split(" +", -1))));
    }

    /** An ambiguous treebank in which every word is frequent. */
    static List<SwapTree> treebank() {
        return Stream.of(
                        TELESCOPE,
                        "(S_ST (NP_ST (N+the girl) (WA _va0)) (VP_SW (NP_ST (N I) (WO _va2)) (V saw)))",
                        "(S_ST (NP_ST (N I) (WA _va0)) (VP_SW (NP_ST (N+an owl) (WO _va2)) (V saw)))",
                        "(VP_SW (NP_SW+the (PP_SW (N+a saw) (PR with)) (N girl)) (V saw))",
                        "(VP_ST (PP_SW (NP_ST (N telescope) (N girl)) (PR with)) (V saw))",
                        "(VP_SW (N telescope) (VP_ST (N girl) (V saw)))",
                        "(NP_SW (PP_SW (NP_SW (PP_SW (N owl) (PR with)) (N girl)) (PR with)) (NP_SW (PP_SW (N saw) (PR with)) (N owl)))",
                        "(NP_SW (PP_SW (N owl) (PR with)) (NP_ST (N girl) (N saw)))")
                .flatMap(tree -> Collections.nCopies(11, of(tree)).stream())
                .toList();
    }

    static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    private static SwapTree read(Deque<String> tokens) {
        tokens.pop();
        String[] name = (tokens.pop() + "+").split("\\+", -1);
        SwapTree tree = tokens.element().equals("(")
                ? new SwapTree.Node(
                        name[0].replaceAll("_S[TW]", ""), name[0].endsWith("_SW"), read(tokens), read(tokens), name[1])
                : new SwapTree.Leaf(name[0], tokens.pop(), name[1]);
        tokens.pop();
        return tree;
    }
}
