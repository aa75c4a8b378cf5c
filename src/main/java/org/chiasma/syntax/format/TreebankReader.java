package org.chiasma.syntax.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.chiasma.task.Progress;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.Parsed;
import org.jspecify.annotations.Nullable;

/** Reads parses or plain text, and finds out which it is. */
public final class TreebankReader {
    /** The most words that a sentence may have. */
    public static final int MAX_WORDS = 2000;

    private static final int OPENING_LINES = 200;

    /** Takes the next sentences of a file. */
    @FunctionalInterface
    public interface Batches {
        void accept(Treebank batch) throws IOException;
    }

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
        return read(file, null, encoding, progress);
    }

    /** Reads a file as {@code format}, whatever it looks like; with null the format is detected. */
    public static Parsed<Treebank> read(Path file, @Nullable TreebankFormat format, String encoding, Progress progress)
            throws InputException {
        try (LineReader lines = LineReader.open(file, encoding)) {
            TreeCollector trees = open(lines, format, progress);
            trees.readUpTo(Integer.MAX_VALUE);
            return new Parsed<>(trees.take(), trees.diagnostics());
        }
    }

    /** Hands over the sentences {@code size} at a time, so that they need not all be held, and returns the diagnostics. */
    public static List<Diagnostic> readInBatches(
            Path file, @Nullable TreebankFormat format, String encoding, int size, Batches batches, Progress progress)
            throws IOException {
        try (LineReader lines = LineReader.open(file, encoding)) {
            TreeCollector trees = open(lines, format, progress);
            while (trees.readUpTo(size)) {
                batches.accept(trees.take());
            }
            return trees.diagnostics();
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
        TreeCollector trees = new TreeCollector(lines, TreebankFormat.CONLLU, false, progress);
        trees.readUpTo(Integer.MAX_VALUE);
        return trees.take();
    }

    private static TreeCollector open(LineReader lines, @Nullable TreebankFormat named, Progress progress)
            throws InputException {
        List<String> opening = lines.peek(OPENING_LINES);
        boolean sheet = SheetRows.areIn(opening);
        TreebankFormat format = named != null
                ? named
                : TreebankFormat.of(
                        sheet ? opening.stream().map(SheetRows::unquoted).toList() : opening);
        return new TreeCollector(
                lines, format, sheet && (format == TreebankFormat.CONLLU || format == TreebankFormat.CONLLX), progress);
    }
}
