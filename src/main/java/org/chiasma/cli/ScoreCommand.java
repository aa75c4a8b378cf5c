package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.gold.GoldJsonReader;
import org.chiasma.align.io.AlignmentReader;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.ReadCorpus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "score",
        description =
                "Scores an alignment against gold, which may cover only the first pairs. Naming the corpus lets the links be checked against it.")
final class ScoreCommand implements Callable<Integer> {
    @Option(
            names = "--gold",
            required = true,
            paramLabel = "FILE",
            description = "Pharaoh, NAACL, A3 or Chiasma's JSON.")
    Path gold = Path.of("");

    @Option(names = "--alignment", required = true, paramLabel = "FILE", description = "The links to score.")
    Path alignment = Path.of("");

    @Option(
            names = "--json",
            description = "Prints {\"aer\", \"precision\", \"recall\", \"f1\", \"pairs\"}, the scores in percent.")
    boolean json;

    @Option(names = "--output", paramLabel = "FILE", description = "Standard output by default.")
    @Nullable
    Path output;

    @Mixin
    CorpusOptions corpusOptions = new CorpusOptions();

    @Mixin
    GoldOptions goldOptions = new GoldOptions();

    @Mixin
    AlignmentOptions alignmentOptions = new AlignmentOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        terminal.checkOutputs(Stream.of(output));
        List<Alignment> both = read(corpusOptions.readIfNamed(terminal));
        int pairs = both.get(0).coveredCount();
        if (pairs == 0) {
            throw new InputException(
                    gold.toString(), 0, "There is no data: it has gold for no pair.", "Name a file with gold links.");
        }
        LinkCounts counts = LinkCounts.of(both.get(0), both.get(1));
        terminal.write(output, out -> out.write(json ? json(counts, pairs) : text(counts, pairs)));
        return 0;
    }

    private List<Alignment> read(@Nullable ReadCorpus text) throws IOException {
        if (!GoldJsonReader.isJson(gold) && !GoldJsonReader.isJson(alignment)) {
            Corpus corpus = text == null ? null : text.corpus();
            List<Integer> numbers = text == null ? List.of() : text.sentenceNumbers();
            return terminal.accept(AlignmentReader.readTogether(
                    gold, goldOptions.options(), alignment, alignmentOptions.options(), corpus, numbers));
        }
        Gold annotated = LinkFiles.readGold(gold, goldOptions.options(), text, terminal);
        Alignment truth = annotated.alignment();
        annotated.biases(layer -> true).forEach(bias -> terminal.warn(gold + ": " + bias));
        Alignment predicted = LinkFiles.read(alignment, alignmentOptions.options(), text, terminal);
        if (predicted.size() < truth.size()) {
            String cause = "It has links for " + predicted.size() + " pairs, but the gold reaches to pair "
                    + truth.size() + ".";
            throw new InputException(alignment.toString(), 0, cause, "Align all the pairs that have gold.");
        }
        long lacking = IntStream.range(0, truth.size())
                .filter(pair -> truth.covers(pair) && !predicted.covers(pair))
                .count();
        if (lacking > 0) {
            terminal.warn(alignment + ": It lacks " + lacking + " of the gold pairs, which count as having no links.");
        }
        LinkFiles.warnIfSwapped(alignment, predicted, truth, terminal);
        return List.of(truth, predicted);
    }

    private static String json(LinkCounts counts, int pairs) {
        return String.format(
                Locale.ROOT,
                "{\"aer\": %.4f, \"precision\": %.4f, \"recall\": %.4f, \"f1\": %.4f, \"pairs\": %d}\n",
                100 * counts.aer(),
                100 * counts.precision(),
                100 * counts.recall(),
                100 * counts.f1(),
                pairs);
    }

    private static String text(LinkCounts counts, int pairs) {
        return String.format(
                Locale.ROOT,
                "AER %.1f  precision %.1f  recall %.1f  F1 %.1f  (%d gold pairs)\n",
                100 * counts.aer(),
                100 * counts.precision(),
                100 * counts.recall(),
                100 * counts.f1(),
                pairs);
    }
}
