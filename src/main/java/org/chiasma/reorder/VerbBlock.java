package org.chiasma.reorder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;

/** A verb or preposition with the satellites that move with it (Han et al. 2013, section 3.1), in the order of the input. */
record VerbBlock(int head, List<Integer> words) {
    private static final Set<String> HEADS = Set.of("VV", "VE", "VC", "VA", "P");
    private static final Set<String> SATELLITES = Set.of("AD", "AS", "SP", "MSP", "CC", "VV", "VE", "VC", "VA");
    private static final Set<String> PASSIVE = Set.of("LB", "SB");
    private static final Set<String> OBJECTS = Set.of(
            "NN", "NR", "NT", "PN", "OD", "CD", "M", "FW", "CC", "ETC", "LC", "DEV", "DT", "JJ", "SP", "IJ", "ON");

    /** The blocks of a tree that has {@link ChineseTags}, the deepest first. A block takes in any whose head it reaches. */
    static List<VerbBlock> of(DependencyTree tree) {
        List<VerbBlock> blocks = new ArrayList<>();
        BitSet taken = new BitSet();
        List<Integer> topDown = IntStream.range(0, tree.size())
                .boxed()
                .sorted(Comparator.comparingInt(tree::depth).thenComparing(Comparator.reverseOrder()))
                .toList();
        for (int word : topDown) {
            List<Integer> dependents = tree.dependents(word);
            boolean passive = dependents.stream()
                    .anyMatch(dependent -> PASSIVE.contains(tree.word(dependent).xpos()));
            if (!taken.get(word) && isVerb(tree.word(word)) && !dependents.isEmpty() && !passive) {
                VerbBlock block = grown(tree, word, taken);
                block.words.forEach(taken::set);
                blocks.add(0, block);
            }
        }
        return blocks;
    }

    static boolean isVerb(Word word) {
        return HEADS.contains(word.xpos());
    }

    /** The rightmost dependent with an object's tag. It must follow the block, or subjects would qualify. */
    OptionalInt object(DependencyTree tree) {
        return IntStream.range(words.get(words.size() - 1) + 1, tree.size())
                .filter(word -> OBJECTS.contains(tree.word(word).xpos()) && words.contains(tree.head(word)))
                .max();
    }

    private static VerbBlock grown(DependencyTree tree, int head, BitSet taken) {
        int from = head;
        while (reach(tree, from, -1, taken) != from) {
            from = reach(tree, from, -1, taken);
        }
        int to = head;
        while (reach(tree, to, 1, taken) != to) {
            to = reach(tree, to, 1, taken);
        }
        return new VerbBlock(head, Moves.range(from, to + 1));
    }

    /** The satellite of the word at a block's edge that is next to it or beyond one conjunction; else the edge itself. */
    private static int reach(DependencyTree tree, int edge, int direction, BitSet taken) {
        int next = edge + direction;
        if (next < 0 || next >= tree.size() || taken.get(next)) {
            return edge;
        }
        if (tree.word(next).xpos().equals("CC") && isSatellite(tree, next + direction, edge, taken)) {
            return next + direction;
        }
        return isSatellite(tree, next, edge, taken) ? next : edge;
    }

    private static boolean isSatellite(DependencyTree tree, int word, int head, BitSet taken) {
        return word >= 0
                && word < tree.size()
                && !taken.get(word)
                && tree.head(word) == head
                && SATELLITES.contains(tree.word(word).xpos());
    }
}
