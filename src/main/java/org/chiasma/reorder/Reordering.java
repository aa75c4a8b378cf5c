package org.chiasma.reorder;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.syntax.BinaryTree;
import org.jspecify.annotations.Nullable;

/**
 * How a sentence was reordered.
 *
 * @param phrases the binary tree that the steps turn, for a method that works on one
 */
public record Reordering(
        List<String> input, List<Step> steps, @Nullable BinaryTree phrases) {
    public Reordering {
        input = List.copyOf(input);
        steps = List.copyOf(steps);
    }

    public static Reordering unchanged(List<String> input) {
        return new Reordering(input, List.of(), null);
    }

    /** The sentence after its first {@code count} steps. */
    public List<Token> after(int count) {
        return count > 0
                ? steps.get(count - 1).tokens()
                : IntStream.range(0, input.size())
                        .mapToObj(word -> new Token(input.get(word), word, false))
                        .toList();
    }

    /** The sentence after the last step. */
    public List<Token> tokens() {
        return after(steps.size());
    }

    public List<String> words() {
        return tokens().stream().map(Token::word).toList();
    }

    public Origins origins() {
        return Origins.of(tokens());
    }

    public List<Token> added() {
        return tokens().stream().filter(Token::added).toList();
    }

    /** The input positions of the words that are gone, ascending. */
    public List<Integer> dropped() {
        BitSet gone = new BitSet();
        gone.set(0, input.size());
        Arrays.stream(origins().permutation()).forEach(gone::clear);
        return gone.stream().boxed().toList();
    }

    /** The outcome without the steps, which take far more memory. */
    public Reordered result() {
        return new Reordered(words(), origins());
    }
}
