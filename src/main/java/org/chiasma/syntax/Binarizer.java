package org.chiasma.syntax;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Turns UD dependencies into the binary trees with syntactic heads that head finalization needs (Isozaki et al. 2010,
 * who take theirs from Enju). Crossing arcs are lifted; then each word takes in its dependents one at a time, from the
 * inside out, and a function word becomes the head of what it joins.
 */
public final class Binarizer {
    private final DependencyTree tree;
    private final BinarizationProfile profile;

    private Binarizer(DependencyTree tree, BinarizationProfile profile) {
        this.tree = tree;
        this.profile = profile;
    }

    /** The binary tree of a sentence that has words. Several roots are joined like conjuncts. */
    public static BinaryTree binarize(DependencyTree tree, BinarizationProfile profile) {
        Binarizer binarizer = new Binarizer(profile.prepare(tree).projective(), profile);
        return binarizer.tree.dependents(Word.ROOT).stream()
                .map(binarizer::phrase)
                .reduce((left, right) -> new BinaryTree.Node(
                        "COOD", left, right, BinaryTree.Side.LEFT, "parataxis", false, BinaryTree.NoSwap.COORDINATION))
                .orElseThrow(() -> new IllegalArgumentException("An empty sentence has no binary tree"));
    }

    private BinaryTree phrase(int head) {
        Deque<Integer> left = new ArrayDeque<>();
        Deque<Integer> right = new ArrayDeque<>();
        for (int word : tree.dependents(head)) {
            if (word < head) {
                left.addFirst(word);
            } else {
                right.addLast(word);
            }
        }
        BinaryTree phrase = new BinaryTree.Leaf(head);
        while (!left.isEmpty() || !right.isEmpty()) {
            int word = (leftIsNext(left, right) ? left : right).remove();
            phrase = join(phrase, phrase(word), word);
        }
        return phrase;
    }

    private boolean leftIsNext(Deque<Integer> left, Deque<Integer> right) {
        if (left.isEmpty() || right.isEmpty()) {
            return right.isEmpty();
        }
        int next = right.element();
        return profile.stage(tree, left.element()).compareTo(profile.stage(tree, next)) < 0
                || left.stream().anyMatch(word -> isNotShared(word, next));
    }

    /**
     * Whether a left dependent belongs to the first conjunct alone. It does if the later conjunct has one like it, so
     * "in A and B" shares its preposition while two clauses keep their subjects; and a verb shares no copula.
     */
    private boolean isNotShared(int word, int conjunct) {
        String joined = tree.word(conjunct).relation();
        String relation = tree.word(word).relation();
        if (!(joined.equals("conj") || joined.equals("parataxis"))
                || relation.equals("cc")
                || relation.equals("punct")) {
            return false;
        }
        return (relation.equals("cop") && tree.word(conjunct).upos().equals("VERB"))
                || tree.dependents(conjunct).stream()
                        .anyMatch(own ->
                                own < conjunct && tree.word(own).relation().equals(relation));
    }

    private BinaryTree join(BinaryTree phrase, BinaryTree added, int word) {
        boolean before = word < tree.head(word);
        boolean promoted = profile.isPromoted(tree, word);
        return new BinaryTree.Node(
                label(phrase, word),
                before ? added : phrase,
                before ? phrase : added,
                before == promoted ? BinaryTree.Side.LEFT : BinaryTree.Side.RIGHT,
                tree.word(word).label(),
                promoted,
                profile.noSwap(tree, word));
    }

    private String label(BinaryTree phrase, int word) {
        return switch (tree.word(word).relation()) {
            case "case" -> "PP";
            case "mark" -> "SBAR";
            case "aux", "cop" -> "VP";
            case "nsubj", "csubj", "expl" -> "S";
            case "conj" -> "COOD";
            default -> phrase instanceof BinaryTree.Node node ? node.label() : category(tree.word(tree.head(word)));
        };
    }

    private static String category(Word head) {
        return switch (head.upos()) {
            case "VERB", "AUX" -> "VP";
            case "ADJ" -> "ADJP";
            case "ADV" -> "ADVP";
            case "ADP" -> "PP";
            default -> "NP";
        };
    }
}
