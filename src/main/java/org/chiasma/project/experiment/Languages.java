package org.chiasma.project.experiment;

import java.util.stream.IntStream;
import org.chiasma.project.training.Recipe;
import org.chiasma.reorder.Preordering;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;

/** The languages of a corpus' sides, as far as their scripts tell. */
public record Languages(BuiltInParser source, BuiltInParser target) {
    private static final int SAMPLE_SENTENCES = 200;

    public static Languages of(Corpus corpus) {
        return new Languages(of(corpus.source()), of(corpus.target()));
    }

    private static BuiltInParser of(Sentences side) {
        return BuiltInParser.suggest(IntStream.range(0, Math.min(side.size(), SAMPLE_SENTENCES))
                .boxed()
                .flatMap(sentence -> side.words(sentence).stream())
                .toList());
    }

    public Languages reversed() {
        return new Languages(target, source);
    }

    /** Whether the design is valid and meant for these languages. */
    public boolean suit(Design design) {
        try {
            check(design);
            return true;
        } catch (InputException unsuited) {
            return false;
        }
    }

    /** Refuses a design with a system that is meant for other languages. */
    public void check(Design design) throws InputException {
        for (Trial trial : design.trials()) {
            Recipe recipe = trial.recipe();
            Preordering preorder = recipe.preorder();
            if (preorder != null) {
                require(
                        preorder.reorderer().title(),
                        "source",
                        source,
                        preorder.reorderer().language());
            }
            if (recipe.postorder() != null) {
                require("Post-ordering", "target", target, BuiltInParser.ENGLISH);
            }
            if (recipe.rewriting().zeroPronouns()) {
                require("Restoring pronouns", "source", source, BuiltInParser.JAPANESE);
            }
        }
    }

    private static void require(String method, String side, BuiltInParser found, BuiltInParser needed)
            throws InputException {
        if (found != needed) {
            throw new InputException(
                    "",
                    0,
                    method + " needs " + needed.title() + " on the " + side + " side.",
                    "Exchange source and target, or choose another corpus or method.");
        }
    }
}
