package org.chiasma.translate.postorder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chiasma.reorder.post.Parses;
import org.chiasma.reorder.post.SwapTree;

/**
 * One way to turn a string of head-final English into English.
 *
 * @param tree none from a second phrase-based system, and for no words
 * @param english a word that comes from no word of the string is inserted; without a tree its position is -1
 * @param score the parser's, or the second system's
 * @param logProbability natural, of the string under the grammar; 0 if there is no such number
 * @param unparsed whether the grammar had no tree for some of the string, which then kept its order
 */
public record Restored(
        Optional<SwapTree> tree, List<SwapTree.Placed> english, double score, double logProbability, boolean unparsed) {
    static final Restored EMPTY = new Restored(Optional.empty(), List.of(), 0, 0, false);

    public Restored {
        english = List.copyOf(english);
    }

    /** One for each tree, or the words as they are if there is none. */
    static List<Restored> allOf(List<String> words, Parses parses, UnaryOperator<SwapTree> finish) {
        if (parses.trees().isEmpty()) {
            SwapTree kept = finish.apply(SwapTree.unparsed(words));
            return List.of(new Restored(Optional.of(kept), kept.placed(), 0, 0, true));
        }
        return parses.trees().stream()
                .map(parse -> {
                    SwapTree tree = finish.apply(parse.tree());
                    return new Restored(
                            Optional.of(tree), tree.placed(), parse.score(), parses.logProbability(), false);
                })
                .toList();
    }

    /** The pieces of a long string, one after another. */
    static Restored joined(List<List<String>> pieces, List<Restored> parts) {
        List<SwapTree.Placed> english = new ArrayList<>();
        int offset = 0;
        for (int piece = 0; piece < parts.size(); piece++) {
            for (SwapTree.Placed word : parts.get(piece).english) {
                english.add(new SwapTree.Placed(
                        word.word(), word.position() + (word.position() < 0 ? 0 : offset), word.inserted()));
            }
            offset += pieces.get(piece).size();
        }
        List<SwapTree> trees =
                parts.stream().flatMap(part -> part.tree.stream()).toList();
        return new Restored(
                trees.isEmpty() ? Optional.empty() : Optional.of(SwapTree.join(trees)),
                english,
                parts.stream().mapToDouble(Restored::score).sum(),
                parts.stream().mapToDouble(Restored::logProbability).sum(),
                parts.stream().anyMatch(Restored::unparsed));
    }

    public List<String> words() {
        return english.stream().map(SwapTree.Placed::word).toList();
    }

    List<String> withoutInserted() {
        return english.stream()
                .filter(word -> !word.inserted())
                .map(SwapTree.Placed::word)
                .toList();
    }
}
