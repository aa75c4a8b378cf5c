package org.chiasma.project.training;

import java.io.IOException;
import org.chiasma.project.query.KnownWords;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.chiasma.text.Scripts;
import org.chiasma.text.Sentences;
import org.chiasma.text.Tokenization;
import org.chiasma.text.Vocabulary;
import org.chiasma.translate.system.TranslationSystem;

/** Source text that was imported without being tokenised, most of which a decoder would only copy. */
final class RawText {
    private static final int SAMPLE_LINES = 500;

    private RawText() {}

    static boolean is(Sentences text) {
        return Scripts.suggest(text.sample(SAMPLE_LINES)) != Tokenization.SPACES;
    }

    /** The text in the words that a system knows, as a typed sentence is cut. */
    static Sentences cut(Sentences text, TranslationSystem system, Progress progress) throws IOException {
        Vocabulary known = system.decoder(progress).value().tables().get(0).sourceWords();
        Sentences.Builder cut = new Sentences.Builder();
        for (int line = 0; line < text.size(); line++) {
            progress.checkCancelled();
            try {
                cut.add(KnownWords.of(String.join(" ", text.words(line)), known));
            } catch (InputException tooLong) {
                throw new InputException(
                        "",
                        0,
                        "Pair " + (line + 1) + " is not tokenised, and too long to be cut into the system's words.",
                        "Import the corpus again with a tokeniser.");
            }
        }
        return cut.build();
    }
}
