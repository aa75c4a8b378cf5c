package org.chiasma.reorder;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.stage.Stage;
import org.chiasma.syntax.BinarizationProfile;
import org.chiasma.syntax.BinaryTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;

/**
 * Binarises Chinese UD as Han et al. (2012) describe Chinese Enju's trees: prepositions, copulas, modals, 的 and
 * localisers are heads, while aspect and sentence-final particles are dependents. The words' XPOS must be {@link ChineseTags}.
 */
final class ChineseProfile implements BinarizationProfile {
    /** Dependents in Chinese whose Japanese counterparts are heads. */
    private static final Set<String> TRAILING = Set.of("AS", "SP", "ETC", "IJ");

    /** 不 moves to the modal or copula that it stands before, and 等 from a verb to the phrase that it closes. */
    @Override
    public DependencyTree prepare(DependencyTree tree) {
        List<Word> words = new ArrayList<>(tree.words());
        for (int position = 0; position + 1 < tree.size(); position++) {
            Word word = tree.word(position);
            Word next = tree.word(position + 1);
            boolean auxiliary = next.relation().equals("aux") || next.relation().equals("cop");
            if (ChineseTags.isNegation(word) && auxiliary && next.head() == word.head()) {
                words.set(position, word.withArc(position + 1, word.label()));
            }
        }
        return withEtCeteraLowered(tree.withWords(words));
    }

    private static DependencyTree withEtCeteraLowered(DependencyTree tree) {
        DependencyTree lowered = tree;
        for (int position = 0; position < tree.size(); position++) {
            Word word = lowered.word(position);
            if (word.xpos().equals("ETC")
                    && word.head() != Word.ROOT
                    && lowered.word(word.head()).upos().equals("VERB")) {
                List<Integer> siblings = lowered.dependents(word.head());
                int before = siblings.indexOf(position) - 1;
                if (before >= 0 && siblings.get(before) > word.head()) {
                    lowered = lowered.attach(position, siblings.get(before), word.label());
                }
            }
        }
        return lowered;
    }

    @Override
    public boolean isPromoted(DependencyTree tree, int word) {
        if (word < tree.head(word)) {
            return BinarizationProfile.super.isPromoted(tree, word)
                    && !Set.of("AD", "MSP").contains(tree.word(word).xpos());
        }
        return isDe(tree.word(word))
                || tree.word(word).xpos().equals("LC")
                || tree.word(word).relation().equals("clf");
    }

    @Override
    public Stage stage(DependencyTree tree, int word) {
        Word dependent = tree.word(word);
        if (word < dependent.head()) {
            return ChineseTags.isNegation(dependent) ? Stage.FIRST : BinarizationProfile.super.stage(tree, word);
        }
        if (dependent.xpos().equals("AS")) {
            return Stage.FIRST;
        }
        boolean closing = dependent.xpos().equals("SP") || dependent.xpos().equals("IJ") || isDe(dependent);
        return closing ? Stage.LAST : BinarizationProfile.super.stage(tree, word);
    }

    @Override
    public BinaryTree.NoSwap noSwap(DependencyTree tree, int word) {
        return TRAILING.contains(tree.word(word).xpos())
                ? BinaryTree.NoSwap.NONE
                : BinarizationProfile.super.noSwap(tree, word);
    }

    private static boolean isDe(Word word) {
        return Set.of("DEC", "DEG", "DEV").contains(word.xpos());
    }
}
