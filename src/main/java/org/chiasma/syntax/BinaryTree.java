package org.chiasma.syntax;

import java.util.ArrayList;
import java.util.List;

/** A binary phrase structure over the words {@code from..to} of a sentence, with a head child at every node. */
public sealed interface BinaryTree {
    enum Side {
        LEFT,
        RIGHT
    }

    /** Why the children of a node keep their order when heads are put last. */
    enum NoSwap {
        /** They need not. */
        NONE,
        /** Conjuncts, items of a list, or clauses and sentences side by side. */
        COORDINATION,
        APPOSITION,
        /** The parts of a name or of a fixed expression. */
        FIXED,
        /** A noun with its number, as in "motor 2". */
        NUMBER,
        PUNCTUATION
    }

    /** The first word. */
    int from();

    /** The word after the last. */
    int to();

    /** The word that is reached through the head children. */
    int headWord();

    /** The word that heads the phrase in UD, where function words are dependents. */
    int contentWord();

    /** The nodes, each after its children. */
    default List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        collect(this, nodes);
        return nodes;
    }

    /** The tree of {@code words} in which each node is one arc between the content words of its children. */
    default DependencyTree toDependencies(List<Word> words) {
        List<Word> attached = new ArrayList<>(words);
        attached.set(contentWord(), words.get(contentWord()).withArc(Word.ROOT, "root"));
        for (Node node : nodes()) {
            int word = (node.promoted() ? node.head() : node.dependent()).contentWord();
            attached.set(word, words.get(word).withArc(node.contentWord(), node.relation()));
        }
        return DependencyTree.of(attached);
    }

    /** Brackets with a star after each head child, as in {@code [John [hit* [a ball*]]*]}. */
    default String bracketed(List<String> forms) {
        if (!(this instanceof Node node)) {
            return forms.get(from());
        }
        return "[" + node.left().bracketed(forms) + (node.headSide() == Side.LEFT ? "* " : " ")
                + node.right().bracketed(forms) + (node.headSide() == Side.RIGHT ? "*]" : "]");
    }

    private static void collect(BinaryTree tree, List<Node> nodes) {
        if (tree instanceof Node node) {
            collect(node.left(), nodes);
            collect(node.right(), nodes);
            nodes.add(node);
        }
    }

    record Leaf(int word) implements BinaryTree {
        @Override
        public int from() {
            return word;
        }

        @Override
        public int to() {
            return word + 1;
        }

        @Override
        public int headWord() {
            return word;
        }

        @Override
        public int contentWord() {
            return word;
        }
    }

    /**
     * Two adjacent phrases.
     *
     * @param label a category such as S, NP, VP, PP, SBAR or COOD
     * @param relation the UD label, with its subtype, of the arc that joins the children
     * @param promoted whether the head child is the function word (case, mark, aux, cop) that has this label in UD;
     *     otherwise the label is the dependent child's
     */
    record Node(
            String label,
            BinaryTree left,
            BinaryTree right,
            Side headSide,
            String relation,
            boolean promoted,
            NoSwap noSwap)
            implements BinaryTree {
        public Node {
            if (left.to() != right.from()) {
                throw new IllegalArgumentException("The children of a node must be adjacent");
            }
        }

        public BinaryTree head() {
            return headSide == Side.LEFT ? left : right;
        }

        public BinaryTree dependent() {
            return headSide == Side.LEFT ? right : left;
        }

        @Override
        public int from() {
            return left.from();
        }

        @Override
        public int to() {
            return right.to();
        }

        @Override
        public int headWord() {
            return head().headWord();
        }

        @Override
        public int contentWord() {
            return (promoted ? dependent() : head()).contentWord();
        }
    }
}
