package org.chiasma.syntax.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.chiasma.syntax.DependencyTree;

/**
 * The "head" scheme of Nivre and Nilsson (2005): a lifted arc's label also names the label of its true head, by which
 * that head is sought again after parsing.
 */
final class PseudoProjective {
    /** No label holds a tab, since tabs part the columns. */
    private static final char MARK = '\t';

    private PseudoProjective() {}

    static DependencyTree lift(DependencyTree tree) {
        int[] heads = tree.projective().heads();
        List<String> labels = new ArrayList<>();
        for (int word = 0; word < heads.length; word++) {
            String label = tree.word(word).label();
            labels.add(
                    heads[word] == tree.head(word)
                            ? label
                            : label + MARK + tree.word(tree.head(word)).label());
        }
        return tree.withArcs(heads, labels);
    }

    /** Moves each marked word under the first word with the named label, breadth first from its present head. */
    static DependencyTree lower(DependencyTree tree) {
        DependencyTree lowered = tree;
        for (int word = 0; word < tree.size(); word++) {
            String label = tree.word(word).label();
            int mark = label.indexOf(MARK);
            if (mark >= 0) {
                lowered = lowered.attach(word, trueHead(lowered, word, label.substring(mark + 1)), plain(label));
            }
        }
        return lowered;
    }

    static String plain(String label) {
        int mark = label.indexOf(MARK);
        return mark < 0 ? label : label.substring(0, mark);
    }

    private static int trueHead(DependencyTree tree, int word, String label) {
        Queue<Integer> queue = new ArrayDeque<>(tree.dependents(tree.head(word)));
        while (!queue.isEmpty()) {
            int candidate = queue.remove();
            if (candidate != word) {
                if (plain(tree.word(candidate).label()).equals(label)) {
                    return candidate;
                }
                queue.addAll(tree.dependents(candidate));
            }
        }
        return tree.head(word);
    }
}
