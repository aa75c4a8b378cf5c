package org.chiasma.syntax.format;

import java.nio.file.Path;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.Parsed;
import org.chiasma.text.Tokenization;

/** Reads parses or plain text, and finds out which it is. */
public final class TreebankReader {
    /** The most words that a sentence may have. */
    public static final int MAX_WORDS = 2000;

    private static final int OPENING_LINES = 200;

    private TreebankReader() {}

    public static Parsed<Treebank> read(Path file, Progress progress) throws InputException {
        return read(file, "", progress);
    }

    /**
     * Plain text gives a sentence for each line, cut at spaces and not parsed.
     *
     * @param encoding its name, or empty to detect it
     */
    public static Parsed<Treebank> read(Path file, String encoding, Progress progress) throws InputException {
        try (LineReader lines = LineReader.open(file, encoding)) {
            return read(lines, TreebankFormat.of(lines.peek(OPENING_LINES)), progress);
        }
    }

    /** Reads a file as {@code format}, whatever it looks like. */
    public static Parsed<Treebank> read(Path file, TreebankFormat format, String encoding, Progress progress)
            throws InputException {
        try (LineReader lines = LineReader.open(file, encoding)) {
            return read(lines, format, progress);
        }
    }

    /** Reads CoNLL-U that Chiasma wrote, in which nothing is guessed. */
    public static Treebank readExact(Path file, Progress progress) throws InputException {
        try (LineReader lines = LineReader.openExact(file)) {
            return readExact(lines, progress);
        }
    }

    /** Reads the rest of {@code lines} as CoNLL-U. */
    public static Treebank readExact(LineReader lines, Progress progress) throws InputException {
        TreeCollector trees = new TreeCollector(lines, progress);
        new ConllReader(lines, trees).read();
        return trees.treebank(TreebankFormat.CONLLU).value();
    }

    private static Parsed<Treebank> read(LineReader lines, TreebankFormat format, Progress progress)
            throws InputException {
        TreeCollector trees = new TreeCollector(lines, progress);
        switch (format) {
            case CONLLU, CONLLX -> {
                ConllReader reader = new ConllReader(lines, trees);
                reader.read();
                if (format == TreebankFormat.CONLLX || reader.looksLikeConllX()) {
                    trees.replaceAll(ConllReader::fromConllX);
                    return trees.treebank(TreebankFormat.CONLLX);
                }
            }
            case CABOCHA -> new CabochaReader(lines, trees).read();
            case PENN -> new PennReader(lines, trees).read();
            case TEXT -> {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    trees.add(DependencyTree.unparsed(Tokenization.SPACES.split(line)), lines.lineNumber());
                }
            }
        }
        return trees.treebank(format);
    }
}
