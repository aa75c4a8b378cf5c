package org.chiasma.reorder;

import java.util.List;

/**
 * One use of a rule, at one node. Words are named by their positions in the input.
 *
 * @param explanation a sentence that says what happens to which words, and why
 * @param words those that the rule is about
 * @param landmark those that they are placed by; none if there are no such words
 * @param tokens the sentence afterwards
 */
public record Step(Rule rule, String explanation, List<Integer> words, List<Integer> landmark, List<Token> tokens) {
    public Step {
        words = List.copyOf(words);
        landmark = List.copyOf(landmark);
        tokens = List.copyOf(tokens);
    }
}
