package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.ByteBuffer;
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
        WordTable words = new WordTable();
        IntArrayList tokens = new IntArrayList();
        IntArrayList starts = IntArrayList.of(0);
        try (LineReader lines = LineReader.openExact(file)) {
            for (ByteBuffer line = lines.readBytes(); line != null; line = lines.readBytes()) {
                if (!addTokens(line, words, tokens)) {
                    throw lines.error("This line has bytes that are not valid UTF-8.", "Restore the file from a copy.");
                }
                starts.add(tokens.size());
            }
        }
        return new Sentences(words.vocabulary(), tokens.toIntArray(), starts.toIntArray());
    }

    /** Returns false at a token that is not UTF-8. */
    private static boolean addTokens(ByteBuffer line, WordTable words, IntArrayList tokens) {
        byte[] bytes = line.array();
        int end = line.arrayOffset() + line.limit();
        int start = line.arrayOffset() + line.position();
        while (start < end) {
            int at = start;
            while (at < end && !Tokenization.isSeparator((char) bytes[at])) {
                at++;
            }
            if (at > start) {
                int id = words.id(bytes, start, at);
                if (id == Vocabulary.UNKNOWN) {
                    return false;
                }
                tokens.add(id);
            }
            start = at + 1;
        }
        return true;
    }
}
