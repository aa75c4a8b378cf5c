package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.text.internal.Wording;

/** A project's own storage of one side of a corpus: UTF-8, a sentence a line, a space between tokens. */
public final class SentencesFile {
    private SentencesFile() {}

    /** Writes sentences whose tokens are as every reader gives them: not empty, and without ASCII white space. */
    public static void write(Sentences sentences, Path file) throws IOException {
        List<String> words = sentences.vocabulary().words();
        for (String word : words) {
            if (word.isEmpty() || word.chars().anyMatch(c -> Tokenization.isSeparator((char) c))) {
                throw new IllegalArgumentException("Not a token: " + Wording.quote(word));
            }
        }
        byte[][] encoded = words.stream().map(word -> word.getBytes(UTF_8)).toArray(byte[][]::new);
        AtomicFile.writeBytes(file, out -> {
            for (int sentence = 0; sentence < sentences.size(); sentence++) {
                for (int position = 0; position < sentences.length(sentence); position++) {
                    if (position > 0) {
                        out.write(' ');
                    }
                    out.write(encoded[sentences.id(sentence, position)]);
                }
                out.write('\n');
            }
        });
    }

    public static Sentences read(Path file) throws InputException {
        Sentences.Builder sentences = new Sentences.Builder();
        try (LineReader lines = LineReader.openExact(file)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                sentences.add(Tokenization.SPACES.split(line));
            }
        }
        return sentences.build();
    }
}
