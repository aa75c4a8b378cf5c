package org.chiasma.reorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.syntax.BinaryTree;
import org.jspecify.annotations.Nullable;

/** A sentence that is being reordered, with the steps so far. Words are named by their positions in the input. */
final class Moves {
    private static final int LONGEST_QUOTE = 6;

    private final List<String> input;
    private final List<Token> tokens;
    private final List<Step> steps = new ArrayList<>();

    Moves(List<String> input) {
        this.input = input;
        this.tokens = new ArrayList<>(Reordering.unchanged(input).tokens());
    }

    /** The words {@code from} (inclusive) to {@code to} (exclusive). */
    static List<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }

    /** Puts words, in the order given, into the places that they hold now. */
    void arrange(List<Integer> words) {
        int[] places = places(words);
        for (int index = 0; index < places.length; index++) {
            tokens.set(places[index], new Token(input.get(words.get(index)), words.get(index), false));
        }
    }

    void reverse(List<Integer> words) {
        List<Integer> reversed = new ArrayList<>(inOrder(words));
        Collections.reverse(reversed);
        arrange(reversed);
    }

    /** Moves words, in their present order, to just after the last of some others. */
    void moveAfter(List<Integer> words, List<Integer> others) {
        List<Token> moved = Arrays.stream(places(words)).mapToObj(tokens::get).toList();
        tokens.removeAll(new HashSet<>(moved));
        tokens.addAll(end(others), moved);
    }

    void addAfter(Token added, List<Integer> words) {
        tokens.add(end(words), added);
    }

    void drop(List<Integer> words) {
        tokens.removeIf(token -> !token.added() && words.contains(token.position()));
    }

    /** Records all changes since the last step as one. */
    void step(Rule rule, String explanation, List<Integer> words, List<Integer> landmark) {
        steps.add(new Step(rule, explanation, words, landmark, tokens));
    }

    /** The words as they now stand. */
    List<Integer> inOrder(List<Integer> words) {
        return Arrays.stream(places(words))
                .mapToObj(place -> tokens.get(place).position())
                .toList();
    }

    /** The place after the last of these words. */
    int end(List<Integer> words) {
        int[] places = places(words);
        return places[places.length - 1] + 1;
    }

    /** The words as they now stand, in quotation marks and without the middle of a long phrase. */
    String quote(List<Integer> words) {
        List<String> forms = inOrder(words).stream().map(input::get).toList();
        String text = forms.size() <= LONGEST_QUOTE
                ? String.join(" ", forms)
                : String.join(" ", forms.subList(0, 3)) + " ... "
                        + String.join(" ", forms.subList(forms.size() - 2, forms.size()));
        return "\"" + text + "\"";
    }

    Reordering finish(@Nullable BinaryTree phrases) {
        return new Reordering(input, steps, phrases);
    }

    private int[] places(List<Integer> words) {
        BitSet wanted = new BitSet();
        words.forEach(wanted::set);
        int[] places = new int[words.size()];
        int found = 0;
        for (int place = 0; found < places.length; place++) {
            Token token = tokens.get(place);
            if (!token.added() && wanted.get(token.position())) {
                places[found++] = place;
            }
        }
        return places;
    }
}
