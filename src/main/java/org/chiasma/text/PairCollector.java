package org.chiasma.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.task.Progress;
import org.chiasma.text.internal.LinkSyntax;
import org.chiasma.text.internal.Tally;
import org.chiasma.text.internal.Wording;

/** Takes the pairs that the reader of a format finds, and does what is the same in all: tokenising, limits, warnings. */
final class PairCollector {
    private static final int SAMPLE_PIECES = 10_000;
    private static final int PAIRS_A_REPORT = 64;

    private final Side source;
    private final Side target;
    private final int maxPairs;
    private final Progress progress;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<String> linkLines = new ArrayList<>();
    private final List<Integer> sentenceNumbers = new ArrayList<>();
    private final Tally emptySides = new Tally();
    private String firstEmptyFile = "";
    private boolean hasWords;
    private boolean hasLinks;

    /** The two readers are the same if the corpus is one file. */
    PairCollector(CorpusSource choices, LineReader sourceFile, LineReader targetFile, int maxPairs, Progress progress) {
        this.source = new Side("source", sourceFile, choices.sourceTokenization());
        this.target = new Side("target", targetFile, choices.targetTokenization());
        this.maxPairs = maxPairs;
        this.progress = progress;
    }

    boolean wantsMore() {
        return size() < maxPairs;
    }

    int size() {
        return source.sentences.size();
    }

    /** Adds a pair that starts in {@code line}. */
    void add(String sourceText, String targetText, int line) throws InputException {
        if (size() % PAIRS_A_REPORT == 0) {
            progress.report(Math.max(source.file.fraction(), target.file.fraction()));
        }
        checkCancelled();
        boolean hasSource = source.add(sourceText, line);
        boolean hasTarget = target.add(targetText, line);
        hasWords |= hasSource || hasTarget;
        if (!hasSource || !hasTarget) {
            if (emptySides.count() == 0) {
                firstEmptyFile = (hasSource ? target : source).file.name();
            }
            emptySides.add(line);
        }
    }

    /** Gives the pair last added its links. Pairs that get none are missing from the links. */
    void addLinks(String links) {
        while (linkLines.size() < size() - 1) {
            linkLines.add(LinkSyntax.MISSING);
        }
        linkLines.add(links.strip());
        hasLinks |= !links.isBlank();
    }

    boolean hasLinks() {
        return hasLinks;
    }

    void addSentenceNumber(int number) {
        sentenceNumbers.add(number);
    }

    void report(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    void checkCancelled() {
        progress.checkCancelled();
    }

    Parsed<ReadCorpus> finish(Layout layout) throws InputException {
        if (!hasWords && wantsMore()) {
            throw new InputException(source.file.name(), 0, "The file has no data.", "Choose a file with sentences.");
        }
        List<Diagnostic> all = new ArrayList<>();
        Stream.of(source.file, target.file).distinct().forEach(file -> all.addAll(file.diagnostics()));
        all.addAll(diagnostics);
        if (emptySides.count() > 0) {
            String cause = "An empty side in " + Wording.count(emptySides.count(), "pair")
                    + ", first here. Such a pair keeps its place, gets no links and is left out of training.";
            all.add(Diagnostic.warning(firstEmptyFile, emptySides.firstLine(), cause, ""));
        }
        while (hasLinks && linkLines.size() < size()) {
            linkLines.add(LinkSyntax.MISSING);
        }
        String encodings = Stream.of(source.file, target.file)
                .map(file -> file.charset().name())
                .distinct()
                .collect(Collectors.joining(" and "));
        ReadCorpus read = new ReadCorpus(
                new Corpus(source.sentences.build(), target.sentences.build()),
                layout.format(),
                layout.description() + ", " + encodings,
                layout.fields(),
                source.suggest(all),
                target.suggest(all),
                hasLinks ? linkLines : List.of(),
                sentenceNumbers);
        progress.report(1);
        return new Parsed<>(read, all);
    }

    private static final class Side {
        private final String name;
        private final LineReader file;
        private final Tokenization tokenization;
        private final Sentences.Builder sentences = new Sentences.Builder();

        /** The first pieces between spaces, before any tokeniser. */
        private final List<String> sample = new ArrayList<>();

        Side(String name, LineReader file, Tokenization tokenization) {
            this.name = name;
            this.file = file;
            this.tokenization = tokenization;
        }

        /** Returns whether the sentence has words. */
        boolean add(String text, int line) throws InputException {
            List<String> tokens = tokenization.split(text);
            if (tokens.size() > Corpus.MAX_TOKENS) {
                throw new InputException(
                        file.name(),
                        line,
                        "The " + name + " sentence has " + Wording.count(tokens.size(), "token") + "; the limit is "
                                + Wording.count(Corpus.MAX_TOKENS, "token") + ".",
                        "Split the text into sentences.");
            }
            if (sample.size() < SAMPLE_PIECES && sentences.size() < SAMPLE_PIECES / 10) {
                sample.addAll(Tokenization.SPACES.split(text));
            }
            sentences.add(tokens);
            return !tokens.isEmpty();
        }

        /** What the text seems to need; says so in {@code diagnostics} if it was left untokenised. */
        Tokenization suggest(List<Diagnostic> diagnostics) {
            Tokenization needed = Scripts.suggest(sample);
            if (tokenization != Tokenization.SPACES || needed == Tokenization.SPACES) {
                return needed;
            }
            String remedy =
                    "Tokenise it (--tokenize-" + name + " " + needed.name().toLowerCase(Locale.ROOT) + ").";
            if (needed == Tokenization.WORDS) {
                String cause = "The " + name + " text does not look tokenised: it is split at spaces only.";
                diagnostics.add(Diagnostic.note(file.name(), 0, cause, remedy));
            } else {
                String cause = "The " + name + " text looks like "
                        + (needed == Tokenization.JAPANESE ? "Japanese" : "Chinese")
                        + " without spaces, so whole sentences count as single words.";
                diagnostics.add(Diagnostic.warning(file.name(), 0, cause, remedy));
            }
            return needed;
        }
    }
}
