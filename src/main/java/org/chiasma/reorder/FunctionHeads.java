package org.chiasma.reorder;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;

/**
 * Turns Chinese UD into the scheme that the rules of Han et al. (2013) assume, in which localisers, prepositions, copulas,
 * modals and 的 head their phrases. Only {@link ChineseTags} and heads are read, and a tree in that scheme stays as it is.
 */
final class FunctionHeads {
    private static final Set<String> CLAUSE_ENDS = Set.of("，", ",", "；", ";", "：", ":", "。", ".", "！", "!", "？", "?");

    private final DependencyTree tree;
    private final int[] heads;

    private FunctionHeads(DependencyTree tree) {
        this.tree = tree;
        this.heads = tree.heads();
    }

    static DependencyTree promoted(DependencyTree tree) {
        FunctionHeads conversion = new FunctionHeads(tree);
        for (int word = 0; word < tree.size(); word++) {
            conversion.promoteOver(word);
        }
        return tree.withArcs(conversion.heads, Collections.nCopies(tree.size(), Word.NONE));
    }

    /** From the inside out: localisers, then the function words on the left, then 的. */
    private void promoteOver(int content) {
        List<Integer> dependents = tree.dependents(content);
        int top = content;
        for (int word : dependents) {
            top = word > content && isBare(word, "LC") ? raise(word, top) : top;
        }
        for (int index = dependents.size() - 1; index >= 0; index--) {
            int word = dependents.get(index);
            boolean auxiliary = tree.word(word).upos().equals("AUX") && isBare(word, "VV", "VC");
            top = word < content && (auxiliary || isBare(word, "P")) ? raise(word, top) : top;
        }
        for (int word : dependents) {
            top = word > content && isBare(word, "DEC", "DEG", "DEV") ? raise(word, top) : top;
        }
    }

    /** Whether a word has one of the tags, and heads nothing but adverbs and marks. */
    private boolean isBare(int word, String... tags) {
        return List.of(tags).contains(tag(word))
                && tree.dependents(word).stream()
                        .allMatch(dependent -> Set.of("AD", "PU").contains(tag(dependent)));
    }

    /** Puts a function word in the place of {@code top}, and gives it what lies outside the phrase of the two. */
    private int raise(int function, int top) {
        int from = function < top ? function : -1;
        int to = function < top ? clauseEnd(top) : function;
        heads[function] = heads[top];
        for (int word = 0; word < heads.length; word++) {
            if (heads[word] == top && (word < from || word > to)) {
                heads[word] = function;
            }
        }
        heads[top] = function;
        return function;
    }

    /** The last word before the comma, stop or final particle that closes the clause of {@code head}. */
    private int clauseEnd(int head) {
        for (int word = head + 1; word < heads.length; word++) {
            if (CLAUSE_ENDS.contains(tree.word(word).form()) || tag(word).equals("SP")) {
                return word - 1;
            }
        }
        return heads.length - 1;
    }

    private String tag(int word) {
        return tree.word(word).xpos();
    }
}
