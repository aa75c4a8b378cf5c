package org.chiasma.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chiasma.task.Progress;
import org.chiasma.text.internal.Wording;

/** Reads a user's text in one language, a sentence a line. An empty line is an empty sentence and keeps its place. */
public final class MonolingualReader {
    private static final int SAMPLE_LINES = 500;
    private static final int LINES_A_REPORT = 256;

    private MonolingualReader() {}

    /** Reads the file in the named encoding, or detects it if the name is empty. */
    public static Parsed<Sentences> read(Path file, String encoding, Tokenization tokenization, Progress progress)
            throws InputException {
        Sentences.Builder sentences = new Sentences.Builder();
        List<String> sample = new ArrayList<>();
        try (LineReader lines = LineReader.open(file, encoding)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                List<String> tokens = tokenization.split(line);
                if (tokens.size() > Corpus.MAX_TOKENS) {
                    throw lines.error(
                            "The sentence has " + Wording.count(tokens.size(), "token") + "; the limit is "
                                    + Wording.count(Corpus.MAX_TOKENS, "token") + ".",
                            "Split the text into sentences.");
                }
                if (sentences.size() < SAMPLE_LINES) {
                    sample.addAll(tokens);
                }
                if (sentences.size() % LINES_A_REPORT == 0) {
                    progress.report(lines.fraction());
                }
                sentences.add(tokens);
            }
            List<Diagnostic> diagnostics = new ArrayList<>(lines.diagnostics());
            if (sentences.size() == 0) {
                diagnostics.add(Diagnostic.warning(lines.name(), 0, "The file has no data.", ""));
            }
            Tokenization needed = Scripts.suggest(sample);
            if (tokenization == Tokenization.SPACES && needed != Tokenization.SPACES) {
                String remedy = "Tokenise it (--tokenize " + needed.name().toLowerCase(Locale.ROOT) + ").";
                diagnostics.add(
                        needed == Tokenization.WORDS
                                ? Diagnostic.note(
                                        lines.name(),
                                        0,
                                        "The text does not look tokenised: it is split at spaces only.",
                                        remedy)
                                : Diagnostic.warning(
                                        lines.name(),
                                        0,
                                        "The text has no spaces between its words, so whole sentences count as single words.",
                                        remedy));
            }
            return new Parsed<>(sentences.build(), diagnostics);
        }
    }
}
