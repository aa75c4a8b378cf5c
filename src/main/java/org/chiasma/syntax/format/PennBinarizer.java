package org.chiasma.syntax.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.chiasma.syntax.BinaryTree;
import org.chiasma.syntax.Word;

/**
 * Binarises a Penn tree from each head outwards, the siblings on its right first and closing punctuation last, so that
 * putting heads last reverses what follows a head (Isozaki et al. 2010, section 5.2). Each node gets the UD relation
 * that its categories suggest.
 */
final class PennBinarizer {
    private static final Set<String> BE =
            Set.of("be", "am", "is", "are", "was", "were", "been", "being", "'s", "'re", "'m", "’s", "’re", "’m");

    private final List<Word> words;

    PennBinarizer(List<Word> words) {
        this.words = new ArrayList<>(words);
    }

    /** The words, with the universal tags of auxiliaries and complementisers corrected by the trees made so far. */
    List<Word> words() {
        return words;
    }

    BinaryTree binarize(Constituent phrase) {
        if (phrase.isWord()) {
            return new BinaryTree.Leaf(phrase.word());
        }
        List<Constituent> children = phrase.children();
        int head = HeadRules.head(phrase);
        int closing = children.size();
        while (closing > head + 1 && children.get(closing - 1).isPunctuation()) {
            closing--;
        }
        BinaryTree tree = binarize(children.get(head));
        for (int child = head + 1; child < closing; child++) {
            BinaryTree added = binarize(children.get(child));
            if (children.get(child).is("CC", "CONJP") && child + 1 < closing) {
                child++;
                added = new BinaryTree.Node(
                        "COOD",
                        added,
                        binarize(children.get(child)),
                        BinaryTree.Side.RIGHT,
                        "cc",
                        false,
                        BinaryTree.NoSwap.NONE);
            }
            tree = join(phrase, head, child, tree, added);
        }
        for (int child = head - 1; child >= 0; child--) {
            tree = join(phrase, head, child, tree, binarize(children.get(child)));
        }
        for (int child = closing; child < children.size(); child++) {
            tree = join(phrase, head, child, tree, binarize(children.get(child)));
        }
        return tree;
    }

    private BinaryTree join(Constituent phrase, int head, int child, BinaryTree tree, BinaryTree added) {
        boolean before = child < head;
        boolean bare = tree.contentWord() == phrase.children().get(head).word();
        String function = bare ? functionOfHead(phrase, head, child) : "";
        String relation = function.isEmpty() ? PennRelations.of(phrase, head, child) : function;
        if (function.equals("aux") || function.equals("cop") || function.equals("mark")) {
            Word word = words.get(tree.contentWord());
            String tag = word.xpos().equals("TO") ? "PART" : function.equals("mark") ? "SCONJ" : "AUX";
            words.set(tree.contentWord(), word.withTags(tag, word.xpos()));
        }
        BinaryTree.NoSwap noSwap = before ? BinaryTree.NoSwap.NONE : noSwap(relation);
        return new BinaryTree.Node(
                relation.equals("conj") ? "COOD" : phrase.category(),
                before ? added : tree,
                before ? tree : added,
                before ? BinaryTree.Side.RIGHT : BinaryTree.Side.LEFT,
                relation,
                !function.isEmpty(),
                noSwap);
    }

    /** The UD relation that a head word has to this sibling if it is a function word, else the empty string. */
    private String functionOfHead(Constituent phrase, int head, int child) {
        Constituent word = phrase.children().get(head);
        Constituent sibling = phrase.children().get(child);
        if (sibling.isPunctuation() || HeadRules.conjunction(phrase) >= 0) {
            return "";
        }
        if (child < head) {
            return word.is("POS", "LC", "DEG") ? "case" : word.is("DEC", "DEV") ? "mark" : "";
        }
        if (phrase.is("PP", "WHPP", "SBAR") && !sibling.is("IN", "TO", "RB")) {
            return sibling.is("S", "SBAR", "SQ", "SINV", "IP") ? "mark" : "case";
        }
        if (!phrase.is("VP", "SQ", "SINV")) {
            return "";
        }
        if (sibling.is("VP")) {
            return word.is("TO") ? "mark" : "aux";
        }
        boolean copula =
                word.is("VC") || BE.contains(words.get(word.word()).form().toLowerCase(Locale.ROOT));
        boolean verbFollows = phrase.children().stream().skip(child).anyMatch(later -> later.is("VP"));
        boolean predicate = sibling.is("ADJP", "NP", "PP")
                && !PennRelations.of(phrase, head, child).equals("nsubj");
        return copula && predicate && !verbFollows ? "cop" : "";
    }

    private static BinaryTree.NoSwap noSwap(String relation) {
        return switch (relation) {
            case "conj", "cc", "parataxis" -> BinaryTree.NoSwap.COORDINATION;
            case "appos" -> BinaryTree.NoSwap.APPOSITION;
            case "fixed" -> BinaryTree.NoSwap.FIXED;
            case "nummod" -> BinaryTree.NoSwap.NUMBER;
            case "punct" -> BinaryTree.NoSwap.PUNCTUATION;
            default -> BinaryTree.NoSwap.NONE;
        };
    }
}
