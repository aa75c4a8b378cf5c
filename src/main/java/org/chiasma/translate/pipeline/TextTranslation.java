package org.chiasma.translate.pipeline;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.reorder.clauses.Clauses;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.Parsed;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.Weights;
import org.chiasma.translate.postorder.Chain;
import org.chiasma.translate.postorder.PostOrdering;
import org.chiasma.translate.system.Candidate;
import org.chiasma.translate.system.Decoder;
import org.chiasma.translate.system.NBestList;
import org.chiasma.translate.system.TranslationSystem;
import org.jspecify.annotations.Nullable;

/** A text that is ready to be translated by a system: prepared, and with the rules that it needs in memory. */
public final class TextTranslation {
    /** So many lines' n-best lists are held at a time. */
    private static final int BATCH = 500;

    private final List<Clauses> lines;
    private final Decoder decoder;
    private final @Nullable PostOrdering ordering;
    private final Workers workers;

    private TextTranslation(List<Clauses> lines, Decoder decoder, @Nullable PostOrdering ordering, Workers workers) {
        this.lines = lines;
        this.decoder = decoder;
        this.ordering = ordering;
        this.workers = workers;
    }

    /** Takes sentences that are tokenised as the system's {@link Preparation} says. */
    public static Parsed<TextTranslation> of(
            TranslationSystem system, List<List<String>> sentences, Workers workers, Progress progress)
            throws IOException {
        List<Clauses> lines = system.divide(
                system.prepare(sentences, workers, progress.part(0, 0.05)), workers, progress.part(0.05, 0.1));
        Parsed<Decoder> decoder = system.decoderFor(pieces(lines), progress.part(0.1, 0.9));
        PostOrdering ordering =
                PostOrdering.beside(system.ini(), progress.part(0.9, 1)).orElse(null);
        return new Parsed<>(new TextTranslation(lines, decoder.value(), ordering, workers), decoder.diagnostics());
    }

    /** The same with other weights, settings or rules. */
    public TextTranslation with(UnaryOperator<Decoder> change) {
        return new TextTranslation(lines, change.apply(decoder), ordering, workers);
    }

    /** One line for each sentence, with warnings of those that got a fallback, in which the text is called {@code name}. */
    public Parsed<List<String>> best(String name, Progress progress) throws IOException {
        return best(name, 1, Writer.nullWriter(), progress);
    }

    /** The same, and up to {@code count} translations of each sentence as an {@link NBestList}. */
    public Parsed<List<String>> best(String name, int count, Writer lists, Progress progress) throws IOException {
        List<String> best = new ArrayList<>();
        List<Chain> chains = new ArrayList<>();
        Weights weights = ordering == null ? decoder.weights() : ordering.weights();
        for (int from = 0; from < lines.size(); from += BATCH) {
            int to = Math.min(lines.size(), from + BATCH);
            Progress part = progress.part("Decoding", from / (double) lines.size(), to / (double) lines.size());
            for (List<Candidate> candidates : translate(lines.subList(from, to), count, chains, part)) {
                NBestList.write(best.size(), candidates, weights, lists);
                best.add(candidates.get(0).text());
            }
        }
        return new Parsed<>(
                best,
                Stream.concat(
                                longLines(name).stream(),
                                ordering == null ? Stream.empty() : ordering.fallbacks(name, chains).stream())
                        .toList());
    }

    /** With post-ordering, each line's best chain is added to {@code chains}. */
    private List<List<Candidate>> translate(List<Clauses> batch, int count, List<Chain> chains, Progress progress) {
        if (ordering == null) {
            Iterator<List<Candidate>> lists = decoder.translateAll(pieces(batch), count, workers, progress)
                    .iterator();
            return batch.stream()
                    .map(line -> assemble(
                            line,
                            Stream.generate(lists::next).limit(line.size()).toList()))
                    .toList();
        }
        List<List<Chain>> lists = ordering.translateAll(decoder, pieces(batch), count, workers, progress);
        lists.forEach(list -> chains.add(list.get(0)));
        return lists.stream()
                .map(list -> list.stream().map(Chain::candidate).toList())
                .toList();
    }

    private static List<List<String>> pieces(List<Clauses> lines) {
        return lines.stream().flatMap(line -> line.pieces().stream()).toList();
    }

    /** A line of several clauses has one candidate, made of the best translation of each. */
    private static List<Candidate> assemble(Clauses line, List<List<Candidate>> lists) {
        if (line.size() == 1) {
            return lists.get(0).stream()
                    .map(entry -> new Candidate(line.assemble(List.of(entry.words())), entry.values(), entry.score()))
                    .toList();
        }
        List<Candidate> best = lists.stream().map(list -> list.get(0)).toList();
        return List.of(Candidate.joined(
                line.assemble(best.stream().map(Candidate::words).toList()), best));
    }

    private Optional<Diagnostic> longLines(String name) {
        int[] cut = IntStream.range(0, lines.size())
                .filter(line -> lines.get(line).pieces().stream().anyMatch(piece -> piece.size() > Decoder.MAX_TOKENS))
                .toArray();
        String cause = "More than " + Decoder.MAX_TOKENS + " tokens in " + Wording.count(cut.length, "line")
                + ", first here. Such a line is translated in pieces, and has one n-best entry.";
        return cut.length == 0
                ? Optional.empty()
                : Optional.of(Diagnostic.warning(name, cut[0] + 1, cause, "Split the text into sentences."));
    }
}
