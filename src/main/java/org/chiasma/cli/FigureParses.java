package org.chiasma.cli;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.text.InputException;

/**
 * The parses that {@code figure} has read or makes, as a drawing for each sentence.
 *
 * @param size the number of pairs, of which the first {@code covered} have a drawing if they have words
 */
record FigureParses(int size, int covered, IntPredicate hasWords, IntFunction<Drawing> drawings)
        implements FigureSource {
    @Override
    public Optional<Drawing> of(int index) {
        return index < covered && hasWords.test(index) ? Optional.of(drawings.apply(index)) : Optional.empty();
    }

    @Override
    public InputException whyNothing(int index) {
        String cause = index < covered
                ? "Sentence " + (index + 1) + " has no words."
                : "The parses end at sentence " + covered + ".";
        return new InputException("", 0, cause, "Choose another with --line.");
    }
}
