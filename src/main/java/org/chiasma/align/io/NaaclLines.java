package org.chiasma.align.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiasma.align.Links;
import org.chiasma.align.io.WrittenLinks.Numbered;
import org.chiasma.text.Corpus;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Parses the format of the NAACL 2003 shared task (Mihalcea and Pedersen 2003): sentence number, two positions from 1
 * with 0 for the empty word, then optionally S or P and a confidence.
 */
final class NaaclLines {
    private static final Pattern LINK = Pattern.compile(
            "\\s*(\\d{1,9})\\s+(\\d{1,9})\\s+(\\d{1,9})(?:\\s+([SPsp]))?(?:\\s+[-+]?[\\d.,]++(?:[eE][-+]?\\d+)?)?\\s*");

    /** The task's sets number their sentences from 1, 1001 and so on. */
    private static final int BLOCK = 1_000;

    private final String file;
    private final NavigableMap<Integer, Numbered> sentences;
    private final List<Diagnostic> diagnostics;

    private NaaclLines(String file, NavigableMap<Integer, Numbered> sentences, List<Diagnostic> diagnostics) {
        this.file = file;
        this.sentences = sentences;
        this.diagnostics = diagnostics;
    }

    static boolean isLink(String line) {
        return LINK.matcher(line).matches();
    }

    /** Reads the file; {@code goldStart} is the first sentence number of the gold that it is scored against, or 1. */
    static WrittenLinks read(
            LineReader reader,
            @Nullable Corpus corpus,
            List<Integer> sentenceNumbers,
            int goldStart,
            List<Diagnostic> diagnostics)
            throws InputException {
        NaaclLines parsed = new NaaclLines(reader.name(), parse(reader), diagnostics);
        Map<Integer, Integer> indexOfNumber = new HashMap<>();
        for (int index = 0; index < sentenceNumbers.size(); index++) {
            indexOfNumber.putIfAbsent(sentenceNumbers.get(index), index);
        }
        boolean marked = parsed.sentences.keySet().stream().anyMatch(indexOfNumber::containsKey);
        return marked ? parsed.placeByMarkup(indexOfNumber) : parsed.placeByNumber(corpus, goldStart);
    }

    /**
     * Numbers that skip, as in the task's trial set, are labels and not places if they start above 1 and there are
     * exactly as many as the {@code pairCount} that a corpus or another file has.
     */
    static WrittenLinks closeGaps(WrittenLinks written, int pairCount, List<Diagnostic> diagnostics) {
        if (written.firstNumber() <= 1 || written.size() <= pairCount || written.coveredCount() != pairCount) {
            return written;
        }
        String cause = "The sentence numbers skip some, but there is one for each of "
                + Wording.count(pairCount, "pair") + "; they were taken in order.";
        diagnostics.add(Diagnostic.note(written.file(), 0, cause, ""));
        return written.withoutGaps();
    }

    private static NavigableMap<Integer, Numbered> parse(LineReader reader) throws InputException {
        Map<Integer, Links.Builder> links = new HashMap<>();
        Map<Integer, Integer> firstLines = new HashMap<>();
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            Matcher link = LINK.matcher(line);
            if (!link.matches()) {
                throw reader.error(
                        Wording.quote(line) + " is not a NAACL link.",
                        "Write the sentence number, two positions, and optionally S or P and a confidence.");
            }
            int number = Integer.parseInt(link.group(1));
            int first = Integer.parseInt(link.group(2));
            int second = Integer.parseInt(link.group(3));
            if (Math.max(first, second) >= Links.POSITION_LIMIT) {
                throw WrittenLinks.positionTooLarge(reader.name(), reader.lineNumber());
            }
            firstLines.putIfAbsent(number, reader.lineNumber());
            links.computeIfAbsent(number, unused -> new Links.Builder())
                    .add(first, second, !"P".equalsIgnoreCase(link.group(4)));
        }
        NavigableMap<Integer, Numbered> sentences = new TreeMap<>();
        links.forEach((number, builder) ->
                sentences.put(number, new Numbered(builder.build(), firstLines.getOrDefault(number, 0))));
        return sentences;
    }

    private WrittenLinks placeByMarkup(Map<Integer, Integer> indexOfNumber) throws InputException {
        Map<Integer, Numbered> byIndex = new HashMap<>();
        for (Map.Entry<Integer, Numbered> sentence : sentences.entrySet()) {
            Integer index = indexOfNumber.get(sentence.getKey());
            if (index == null) {
                throw new InputException(
                        file,
                        sentence.getValue().line(),
                        "The corpus has no sentence with snum=" + sentence.getKey() + ".",
                        "Check that the links belong to this corpus.");
            }
            byIndex.put(index, sentence.getValue());
        }
        return WrittenLinks.placed(file, LinkFormat.NAACL, byIndex, LinkOptions.Order.AUTO, 1);
    }

    private WrittenLinks placeByNumber(@Nullable Corpus corpus, int goldStart) throws InputException {
        int first = goldStart > 1 && sentences.firstKey() >= goldStart ? goldStart : numberOfFirstPair(corpus);
        if (first != 1) {
            diagnostics.add(Diagnostic.note(file, 0, "Sentence number " + first + " was read as the first pair.", ""));
        }
        if (sentences.lastKey() - first >= WrittenLinks.MAX_PAIR_NUMBER) {
            throw WrittenLinks.numberTooLarge(
                    file, sentences.lastEntry().getValue().line());
        }
        Map<Integer, Numbered> byIndex = new HashMap<>();
        sentences.forEach((number, sentence) -> byIndex.put(number - first, sentence));
        return WrittenLinks.placed(file, LinkFormat.NAACL, byIndex, LinkOptions.Order.AUTO, first);
    }

    /** 1, unless the numbers start at 0 or the corpus speaks for a later start. */
    private int numberOfFirstPair(@Nullable Corpus corpus) {
        int lowest = sentences.firstKey();
        if (lowest == 0) {
            return 0;
        }
        int blockStart = (lowest - 1) / BLOCK * BLOCK + 1;
        if (corpus == null) {
            return lowest == blockStart ? lowest : 1;
        }
        if (sentences.size() == corpus.size() || sentences.lastKey() - lowest + 1 == corpus.size()) {
            return lowest;
        }
        return misfits(corpus, blockStart) < misfits(corpus, 1) ? blockStart : 1;
    }

    /** The number of sentences that have no pair, or whose links fit it in neither order. */
    private long misfits(Corpus corpus, int first) {
        return sentences.entrySet().stream()
                .filter(sentence -> sentence.getKey() - first >= corpus.size()
                        || Reading.ONE_BASED.stream()
                                .allMatch(reading ->
                                        reading.beyond(sentence.getValue().links(), corpus, sentence.getKey() - first)
                                                > 0))
                .count();
    }
}
