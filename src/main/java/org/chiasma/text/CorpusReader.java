package org.chiasma.text;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.chiasma.task.Progress;

/** Reads a corpus in any of its formats. */
public final class CorpusReader {
    /** The lines by which the layout of a file is recognised. A preview uses as many, so that it tells the truth. */
    static final int SAMPLE_LINES = 200;

    /** A sample of very long rows or units stops early, at this many characters. */
    static final int SAMPLE_CHARACTERS = 2 * LineReader.MAX_LINE_BYTES;

    private CorpusReader() {}

    public static Parsed<ReadCorpus> read(CorpusSource source, Progress progress) throws InputException {
        return read(source, Integer.MAX_VALUE, progress);
    }

    /** Reads only the first pairs, so does not find faults further on, such as files of unequal length. */
    public static Parsed<ReadCorpus> preview(CorpusSource source, int maxPairs) throws InputException {
        return read(source, maxPairs, Progress.silent());
    }

    private static Parsed<ReadCorpus> read(CorpusSource source, int maxPairs, Progress progress) throws InputException {
        checkFileCount(source);
        try (LineReader first = open(source, 0)) {
            if (source.files().size() == 1) {
                PairCollector pairs = new PairCollector(source, first, first, maxPairs, progress);
                return pairs.finish(readOneFile(source, first, pairs));
            }
            try (LineReader second = open(source, 1)) {
                PairCollector pairs = new PairCollector(source, first, second, maxPairs, progress);
                return pairs.finish(TwoFileCorpus.read(first, second, pairs));
            }
        }
    }

    private static void checkFileCount(CorpusSource source) throws InputException {
        int files = source.files().size();
        boolean two = source.format() == CorpusFormat.TWO_FILES || (source.format() == CorpusFormat.AUTO && files > 1);
        if (files != (two ? 2 : 1)) {
            throw new InputException(
                    "",
                    0,
                    "This corpus needs " + (two ? "two files" : "one file") + ", not " + files + ".",
                    "Choose a source and a target file, or one file that holds both and its format (--format).");
        }
    }

    private static LineReader open(CorpusSource source, int index) throws InputException {
        String name = source.files().get(index);
        String[] encodings = source.encoding().split(",", source.files().size());
        try {
            return LineReader.open(Path.of(name), encodings[Math.min(index, encodings.length - 1)]);
        } catch (InvalidPathException e) {
            throw new InputException(
                    name, 0, "This is not a file name here (" + e.getReason() + ").", "Check the name and the locale.");
        }
    }

    private static Layout readOneFile(CorpusSource source, LineReader file, PairCollector pairs) throws InputException {
        CorpusFormat format = source.format() == CorpusFormat.AUTO ? detect(file) : source.format();
        return switch (format) {
            case TMX -> TmxCorpus.read(file, source, pairs);
            case TABLE -> TableCorpus.read(file, source, pairs);
            default -> TripleBarCorpus.read(file, pairs);
        };
    }

    private static CorpusFormat detect(LineReader file) throws InputException {
        if (TmxUnits.begins(file.opening())) {
            return CorpusFormat.TMX;
        }
        List<String> lines =
                file.peek(SAMPLE_LINES).stream().filter(line -> !line.isBlank()).toList();
        long barred = lines.stream()
                .filter(line -> line.contains(TripleBarCorpus.BARS))
                .count();
        long tabbed = lines.stream().filter(line -> line.contains("\t")).count();
        boolean namedTable = file.name().toLowerCase(Locale.ROOT).matches("(?s).*\\.[ct]sv(\\.gz)?");
        if (2 * barred >= lines.size() && barred >= tabbed && !(namedTable && tabbed > 0)) {
            return CorpusFormat.TRIPLE_BAR;
        }
        if (namedTable || Delimiter.isEvident(lines)) {
            return CorpusFormat.TABLE;
        }
        if (barred > 0) {
            return CorpusFormat.TRIPLE_BAR;
        }
        throw new InputException(
                file.name(),
                0,
                "The file does not seem to hold sentence pairs: it has no ||| between two sides, no regular columns "
                        + "and no TMX.",
                "If it is one side of a corpus, give the other file too; else choose the format (--format).");
    }
}
