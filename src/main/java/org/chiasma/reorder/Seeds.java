package org.chiasma.reorder;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.chiasma.syntax.BinaryTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;

/**
 * The words that stand for Japanese case particles (Isozaki et al. 2010). The paper reads deep roles from Enju; these are
 * surface roles, so a passive subject gets va1.
 */
final class Seeds {
    static final Switch MAIN_SUBJECT = new Switch(
            "main-subject",
            "va0 for the main subject",
            "With seeds, the subject of the main clause gets va0, for は.",
            false);

    private static final Rule SEED = new Rule("particle seed added", Rule.Effect.ADD);
    private static final Set<String> RELATIVE_PRONOUNS = Set.of("who", "whom", "which", "that");
    private static final Set<String> BE =
            Set.of("be", "am", "is", "are", "was", "were", "been", "being", "'m", "'re", "是");

    private Seeds() {}

    static Switch option(boolean standard) {
        return new Switch(
                "seeds", "Particle seeds", "Adds va1 after a subject and va2 after an object, for が and を.", standard);
    }

    /** Marks the subjects and objects of a binary tree. An outer phrase is marked first, so its seed ends up last. */
    static void add(DependencyTree tree, BinaryTree phrases, Set<Switch> on, Moves moves) {
        for (BinaryTree.Node node : HeadSwapping.topDown(phrases)) {
            if (!node.promoted()) {
                mark(tree, node.dependent().contentWord(), HeadSwapping.words(node.dependent()), on, moves);
            }
        }
    }

    /** Marks the phrase that {@code head} heads, if it is a subject or an object. */
    static void mark(DependencyTree tree, int head, List<Integer> phrase, Set<Switch> on, Moves moves) {
        String relation = tree.word(head).relation();
        boolean subject = relation.equals("nsubj") || relation.equals("csubj");
        int verb = tree.head(head);
        if (verb == Word.ROOT || !(subject || relation.equals("obj")) || isRelativePronoun(tree, head)) {
            return;
        }
        if (!subject && BE.contains(tree.word(verb).form().toLowerCase(Locale.ROOT))) {
            return;
        }
        boolean main = subject && on.contains(MAIN_SUBJECT) && isMainClause(tree, verb);
        String seed = main ? "va0" : subject ? "va1" : "va2";
        String role = main ? "main subject " : subject ? "subject " : "object ";
        String particle = main ? "は" : subject ? "が or は" : "を";
        moves.addAfter(new Token(seed, head, true), phrase);
        moves.step(
                SEED,
                seed + " follows the " + role + moves.quote(phrase) + ", where Japanese has " + particle + ".",
                phrase,
                List.of());
    }

    private static boolean isRelativePronoun(DependencyTree tree, int position) {
        Word word = tree.word(position);
        if (word.feature("PronType").equals("Rel")) {
            return true;
        }
        int clause = word.head();
        while (tree.head(clause) != Word.ROOT
                && Set.of("xcomp", "ccomp", "conj").contains(tree.word(clause).relation())) {
            clause = tree.head(clause);
        }
        boolean relative = tree.word(clause).relation().equals("acl")
                || tree.word(clause).label().endsWith(":relcl");
        return relative
                && position < word.head()
                && RELATIVE_PRONOUNS.contains(word.form().toLowerCase(Locale.ROOT));
    }

    private static boolean isMainClause(DependencyTree tree, int verb) {
        int head = tree.head(verb);
        return head == Word.ROOT || (tree.word(verb).relation().equals("conj") && tree.head(head) == Word.ROOT);
    }
}
