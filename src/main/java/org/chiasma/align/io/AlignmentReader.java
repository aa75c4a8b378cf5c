package org.chiasma.align.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.align.io.LinkOptions.Base;
import org.chiasma.text.Corpus;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.Parsed;
import org.chiasma.text.internal.Tally;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Reads a user's file of links in any format, and reports every inference. A file may cover only the first pairs of its
 * corpus. Throws {@link AmbiguousLinksException} when only the user can know how the file is meant.
 */
public final class AlignmentReader {
    private static final int SAMPLE_LINES = 200;

    private final @Nullable Corpus corpus;
    private final List<Integer> sentenceNumbers;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    private AlignmentReader(@Nullable Corpus corpus, List<Integer> sentenceNumbers) {
        this.corpus = corpus;
        this.sentenceNumbers = sentenceNumbers;
    }

    public static Parsed<ReadAlignment> read(Path file, LinkOptions options, @Nullable Corpus corpus)
            throws InputException {
        return read(file, options, corpus, List.of());
    }

    /** Reads links whose NAACL sentence numbers may refer to the corpus' markup, which gave {@code sentenceNumbers}. */
    public static Parsed<ReadAlignment> read(
            Path file, LinkOptions options, @Nullable Corpus corpus, List<Integer> sentenceNumbers)
            throws InputException {
        AlignmentReader reader = new AlignmentReader(corpus, sentenceNumbers);
        ReadAlignment read = reader.finish(reader.infer(reader.parse(file, 1), options));
        return new Parsed<>(read, reader.diagnostics);
    }

    /** Reads Pharaoh lines, one a pair, such as the field of links in a corpus file. */
    public static Parsed<ReadAlignment> fromLines(
            String fileName, List<String> lines, LinkOptions options, Corpus corpus) throws InputException {
        PharaohLines parsed = new PharaohLines(fileName);
        int number = 0;
        for (String line : lines) {
            parsed.add(line, ++number);
        }
        AlignmentReader reader = new AlignmentReader(corpus, List.of());
        ReadAlignment read = reader.finish(reader.infer(parsed.written(), options));
        return new Parsed<>(read, reader.diagnostics);
    }

    /** Reads gold and predicted links for scoring, each as evidence for how to read the other; gold comes first. */
    public static Parsed<List<Alignment>> readTogether(
            Path gold, LinkOptions goldOptions, Path predicted, LinkOptions predictedOptions, @Nullable Corpus corpus)
            throws InputException {
        return readTogether(gold, goldOptions, predicted, predictedOptions, corpus, List.of());
    }

    /** The same for a corpus in NAACL markup, which gave {@code sentenceNumbers}. */
    public static Parsed<List<Alignment>> readTogether(
            Path gold,
            LinkOptions goldOptions,
            Path predicted,
            LinkOptions predictedOptions,
            @Nullable Corpus corpus,
            List<Integer> sentenceNumbers)
            throws InputException {
        AlignmentReader reader = new AlignmentReader(corpus, sentenceNumbers);
        WrittenLinks writtenGold = reader.parse(gold, 1);
        WrittenLinks writtenPrediction = reader.parse(predicted, writtenGold.firstNumber());
        if (corpus == null && writtenGold.firstNumber() != writtenPrediction.firstNumber()) {
            writtenGold = NaaclLines.closeGaps(writtenGold, writtenPrediction.size(), reader.diagnostics);
            writtenPrediction = NaaclLines.closeGaps(writtenPrediction, writtenGold.size(), reader.diagnostics);
        }
        Inference goldLinks = reader.infer(writtenGold, goldOptions);
        Inference predictedLinks = reader.infer(writtenPrediction, predictedOptions);
        reader.checkCoverage(goldLinks.written(), predictedLinks.written());
        Agreement.settle(goldLinks, predictedLinks, reader.diagnostics);
        List<Alignment> both = List.of(
                reader.finish(goldLinks).alignment(),
                reader.finish(predictedLinks).alignment());
        return new Parsed<>(both, reader.diagnostics);
    }

    private WrittenLinks parse(Path file, int goldStart) throws InputException {
        try (LineReader lines = LineReader.open(file)) {
            List<String> sample = lines.peek(SAMPLE_LINES);
            if (sample.isEmpty()) {
                throw new InputException(lines.name(), 0, "The file has no data.", "Choose a file with links.");
            }
            String first = sample.stream()
                    .filter(line -> A3Lines.isHeader(line) || !(line.isBlank() || line.startsWith("#")))
                    .findFirst()
                    .orElse("");
            if (A3Lines.isHeader(first)) {
                WrittenLinks written = A3Lines.read(lines, corpus, diagnostics);
                lines.diagnostics()
                        .forEach(said -> diagnostics.add(new Diagnostic(
                                said.severity(),
                                said.file(),
                                said.line(),
                                said.cause(),
                                "If that is wrong, save it as UTF-8.")));
                return written;
            }
            WrittenLinks written = NaaclLines.isLink(first)
                    ? NaaclLines.read(lines, corpus, sentenceNumbers, goldStart, diagnostics)
                    : PharaohLines.read(lines, sample);
            // A guessed encoding cannot change digits, so only its warnings matter here.
            lines.diagnostics().stream()
                    .filter(diagnostic -> diagnostic.severity() != Diagnostic.Severity.NOTE)
                    .forEach(diagnostics::add);
            return written;
        }
    }

    private Inference infer(WrittenLinks written, LinkOptions options) throws InputException {
        if (corpus == null) {
            return new Inference(written, options, null);
        }
        WrittenLinks placed = NaaclLines.closeGaps(written, corpus.size(), diagnostics);
        return new Inference(Bounds.checkLength(placed, corpus, diagnostics), options, corpus);
    }

    private ReadAlignment finish(Inference inference) throws InputException {
        WrittenLinks written = inference.written();
        Reading reading = inference.conclude(diagnostics);
        if (reading.base() == Base.ONE) {
            checkEmptyWord(written, inference.options());
        }
        if (corpus != null) {
            Bounds.checkPositions(written, reading, inference.options(), corpus, diagnostics);
        }
        reportGaps(written);
        List<@Nullable Links> pairs = new ArrayList<>(written.pairs());
        for (int pair = 0; pair < pairs.size(); pair++) {
            if (pairs.get(pair) != null) {
                Links links = reading.apply(written.links(pair));
                pairs.set(pair, corpus == null ? links : Bounds.within(links, corpus, pair));
            }
        }
        return new ReadAlignment(
                new Alignment(pairs),
                written.format(),
                reading.base(),
                reading.order(),
                untranslated(written, reading));
    }

    private Map<Integer, Untranslated> untranslated(WrittenLinks written, Reading reading) {
        Map<Integer, Untranslated> byPair = new TreeMap<>();
        for (int pair = 0; pair < written.size() && written.format() == LinkFormat.NAACL; pair++) {
            Untranslated words = reading.untranslated(
                    written.links(pair),
                    corpus == null ? Corpus.MAX_TOKENS : corpus.source().length(pair),
                    corpus == null ? Corpus.MAX_TOKENS : corpus.target().length(pair));
            if (!words.isEmpty()) {
                byPair.put(pair, words);
            }
        }
        return byPair;
    }

    /** In a 1-based file 0 is the empty word; but nobody links it to itself, except to mark a pair without links. */
    private void checkEmptyWord(WrittenLinks written, LinkOptions options) throws InputException {
        String remedy = "If the positions count from 0, choose the base (" + options.baseOption() + ").";
        Tally nullLinks = new Tally();
        for (int pair = 0; pair < written.size(); pair++) {
            Links links = written.links(pair);
            int line = written.lines().getInt(pair);
            if (links.contains(0, 0) && (links.size() > 1 || written.format() == LinkFormat.PHARAOH)) {
                throw new InputException(
                        written.file(), line, "This pair links 0 to 0, but positions were to count from 1.", remedy);
            }
            for (int link = 0; link < links.size(); link++) {
                if ((links.source(link) == 0) != (links.target(link) == 0)) {
                    nullLinks.add(line);
                }
            }
        }
        if (nullLinks.count() > 0) {
            String cause = "Left out " + Wording.count(nullLinks.count(), "link") + " to position 0, the empty word.";
            diagnostics.add(
                    written.format() == LinkFormat.NAACL
                            ? Diagnostic.note(
                                    written.file(),
                                    nullLinks.firstLine(),
                                    cause,
                                    "In gold, such words count as not translated.")
                            : Diagnostic.warning(written.file(), nullLinks.firstLine(), cause, remedy));
        }
    }

    private void reportGaps(WrittenLinks written) {
        Tally empty = new Tally();
        Tally missing = new Tally();
        for (int pair = 0; pair < written.size(); pair++) {
            if (written.pairs().get(pair) == null) {
                missing.add(pair + 1);
            } else if (written.links(pair).isEmpty()) {
                empty.add(written.lines().getInt(pair));
            }
        }
        if (empty.count() > 0) {
            String cause = "No links in " + Wording.count(empty.count(), "pair")
                    + ", first here. Such a pair keeps its place.";
            diagnostics.add(Diagnostic.warning(written.file(), empty.firstLine(), cause, ""));
        }
        if (missing.count() > 0 && written.format() != LinkFormat.PHARAOH) {
            String cause = "The file leaves out " + Wording.count(missing.count(), "pair") + ", first pair "
                    + missing.firstLine() + ". Such a pair is missing, which differs from having no links.";
            diagnostics.add(Diagnostic.warning(written.file(), 0, cause, ""));
        }
    }

    private void checkCoverage(WrittenLinks gold, WrittenLinks predicted) throws InputException {
        if (gold.linkedPairs() == 0) {
            throw new InputException(
                    gold.file(), 0, "The gold has no data: not one link.", "Choose a file with links.");
        }
        if (predicted.size() < gold.usedSize()) {
            throw new InputException(
                    predicted.file(),
                    0,
                    "The file has links for " + Wording.count(predicted.size(), "pair") + ", but the gold, "
                            + gold.file() + ", has " + Wording.count(gold.size(), "pair") + ".",
                    "Align every pair that the gold covers, with the gold's pairs first.");
        }
        Tally missing = new Tally();
        for (int pair = 0; pair < gold.size(); pair++) {
            if (gold.pairs().get(pair) != null
                    && (pair >= predicted.size() || predicted.pairs().get(pair) == null)) {
                missing.add(pair + 1);
            }
        }
        if (missing.count() > 0) {
            String cause =
                    "The file lacks " + Wording.count(missing.count(), "pair") + " that the gold covers, first pair "
                            + missing.firstLine() + ". Such a pair is scored as having no links.";
            diagnostics.add(Diagnostic.warning(predicted.file(), 0, cause, ""));
        }
    }
}
