package org.chiasma.project.experiment;

import java.util.Optional;
import java.util.stream.IntStream;
import org.chiasma.reorder.Reorderer;
import org.chiasma.reorder.Reorderers;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;

/** Whether a design's pre-ordering methods are meant for the language of a text, as far as its script tells. */
public final class SourceLanguage {
    private static final int SAMPLE_SENTENCES = 200;

    private SourceLanguage() {}

    /** A method of the design that is for another language. Names of no method are left to {@link Design#trials}. */
    public static Optional<Reorderer> misfit(Design design, Sentences source) {
        BuiltInParser language = BuiltInParser.suggest(IntStream.range(0, Math.min(source.size(), SAMPLE_SENTENCES))
                .boxed()
                .flatMap(sentence -> source.words(sentence).stream())
                .toList());
        return Reorderers.all().stream()
                .filter(method -> design.reorderings().contains(method.name()) && method.language() != language)
                .findFirst();
    }

    /** Refuses a design that has a {@link #misfit}. */
    public static void check(Design design, Sentences source) throws InputException {
        Optional<Reorderer> misfit = misfit(design, source);
        if (misfit.isPresent()) {
            String language = misfit.get().language().title();
            throw new InputException(
                    "",
                    0,
                    misfit.get().title() + " reorders " + language + ", and the source side is not " + language + ".",
                    "Exchange source and target, or choose another corpus or method.");
        }
    }
}
