package org.chiasma.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.chiasma.text.MonolingualReader;
import org.chiasma.text.Parsed;
import org.chiasma.text.Sentences;
import org.chiasma.text.Tokenization;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a text in one language and say how to read it. */
final class TextOptions {
    @Option(names = "--input", required = true, paramLabel = "FILE", description = "The sentences, one a line.")
    Path input = Path.of("");

    @Option(
            names = "--encoding",
            order = 901,
            paramLabel = "NAME",
            description = "Such as UTF-8 or Shift_JIS; detected by default.")
    String encoding = "";

    @Option(
            names = "--tokenize",
            order = 902,
            paramLabel = "HOW",
            description = "spaces (already tokenised), words, japanese or chinese.")
    @Nullable
    Tokenization tokenization;

    /** @param usual how to tokenise unless the option says otherwise */
    Sentences read(Tokenization usual, Terminal terminal) throws InputException {
        return terminal.accept(read(usual));
    }

    Sentences readSome(Terminal terminal) throws InputException {
        Parsed<Sentences> text = read(Tokenization.SPACES);
        if (text.value().tokenCount() == 0) {
            throw new InputException(input.toString(), 0, "The file has no data.", "Choose a file with sentences.");
        }
        return terminal.accept(text);
    }

    private Parsed<Sentences> read(Tokenization usual) throws InputException {
        return MonolingualReader.read(
                input, encoding, Objects.requireNonNullElse(tokenization, usual), Progress.silent());
    }
}
