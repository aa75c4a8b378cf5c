package org.chiasma.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.align.gold.GoldJsonReader;
import org.chiasma.align.io.AlignmentReader;
import org.chiasma.align.io.AlignmentWriter;
import org.chiasma.align.io.LinkFormat;
import org.chiasma.figure.syntax.TauFigures;
import org.chiasma.figure.table.TableFormat;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.reorder.Reordered;
import org.chiasma.reorder.TauReport;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.format.Treebank;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.MonolingualReader;
import org.chiasma.text.Sentences;
import org.chiasma.text.Tokenization;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that measure a reordering against links to a translation, and carry those links to the new order. */
final class ReorderTau {
    @Option(
            names = "--alignment",
            paramLabel = "FILE",
            description = "Links between the input and its translation; Kendall's tau is then reported.")
    @Nullable
    Path alignment;

    @Option(
            names = "--translation",
            paramLabel = "FILE",
            description = "The tokenised translation, against which the links are checked.")
    @Nullable
    Path translation;

    @Option(
            names = "--side",
            paramLabel = "SIDE",
            description = "The input's side in the links: source (default) or target.")
    CorpusSide side = CorpusSide.SOURCE;

    @Option(
            names = "--tau",
            paramLabel = "FILE",
            description =
                    "Writes tau before and after: the means if the name ends in .json, else a CSV row for each sentence.")
    @Nullable
    Path report;

    @Option(names = "--output-alignment", paramLabel = "FILE", description = "Writes the links for the new order.")
    @Nullable
    Path carried;

    @Mixin
    AlignmentOptions alignmentOptions = new AlignmentOptions();

    boolean hasLinks() {
        return alignment != null;
    }

    void check(Terminal terminal) throws InputException {
        if (alignment == null && (translation != null || report != null || carried != null)) {
            throw terminal.wrongUsage("--translation, --tau and --output-alignment need --alignment.");
        }
        terminal.checkOutputs(Stream.of(report, carried));
    }

    /** The source-target links, checked against the sentences; none if no file is named. */
    Alignment read(Treebank input, Terminal terminal) throws IOException {
        Path file = alignment;
        if (file == null) {
            return Alignment.EMPTY;
        }
        Corpus corpus = translation == null ? null : corpus(input, translation, terminal);
        Alignment links = GoldJsonReader.isJson(file)
                ? GoldJsonReader.read(file, corpus).alignment()
                : terminal.accept(AlignmentReader.read(file, alignmentOptions.options(), corpus))
                        .alignment();
        checkFit(
                file,
                links,
                side,
                input.trees().stream().map(DependencyTree::size).toList(),
                input.file());
        return links;
    }

    /** Fails unless the links fit sentences of these lengths on one side. */
    static void checkFit(Path file, Alignment links, CorpusSide side, List<Integer> lengths, String other)
            throws InputException {
        if (links.size() > lengths.size()) {
            throw new InputException(
                    file.toString(),
                    0,
                    "It has links for " + links.size() + " pairs, but " + other + " has " + lengths.size()
                            + " sentences.",
                    "Use links of the same text.");
        }
        for (int pair = 0; pair < links.size(); pair++) {
            if (!side.oriented(links.links(pair)).fits(lengths.get(pair), Links.POSITION_LIMIT)) {
                String cause = "A link of pair " + (pair + 1) + " lies beyond the " + lengths.get(pair)
                        + " words of its " + side.word() + " sentence in " + other + ".";
                throw new InputException(
                        file.toString(), 0, cause, "Check --side, --alignment-base and the tokenisation.");
            }
        }
    }

    void report(Alignment links, Treebank input, List<Reordered> results, Terminal terminal) throws IOException {
        if (alignment == null) {
            return;
        }
        TauReport tau = new TauReport(IntStream.range(0, links.size())
                .mapToObj(pair ->
                        TauReport.Sentence.of(pair, results.get(pair).origins(), side.oriented(links.links(pair))))
                .toList());
        if (tau.sentences().isEmpty()) {
            terminal.warn(alignment + ": No sentence has two linked words, so there is no tau.");
        } else {
            terminal.note(String.format(
                    Locale.ROOT,
                    "Mean Kendall's tau of %,d sentences: %.3f before, %.3f after.",
                    tau.sentences().size(),
                    tau.mean(TauReport.Sentence::before),
                    tau.mean(TauReport.Sentence::after)));
        }
        Path file = report;
        if (file != null) {
            boolean json = file.toString().matches(".*\\.json(\\.gz)?");
            String text = json
                    ? json(tau)
                    : TableFormat.CSV.source(TauFigures.sentences(
                            tau, pair -> input.trees().get(pair).forms()));
            terminal.write(file, out -> out.write(text));
        }
        if (carried != null) {
            Alignment moved =
                    side.forward(links, results.stream().map(Reordered::origins).toList());
            terminal.write(carried, out -> AlignmentWriter.write(moved, LinkFormat.PHARAOH, null, out));
        }
    }

    private Corpus corpus(Treebank input, Path file, Terminal terminal) throws InputException {
        Sentences other = terminal.accept(MonolingualReader.read(file, "", Tokenization.SPACES, Progress.silent()));
        if (other.size() != input.trees().size()) {
            throw new InputException(
                    file.toString(),
                    0,
                    "It has " + other.size() + " sentences, but " + input.file() + " has "
                            + input.trees().size() + ".",
                    "Give a line for each sentence.");
        }
        Sentences.Builder own = new Sentences.Builder();
        input.trees().forEach(tree -> own.add(tree.forms()));
        return side.replacedIn(new Corpus(other, other), own.build());
    }

    private static String json(TauReport tau) {
        JsonObject json = new JsonObject();
        json.addProperty("sentences", tau.sentences().size());
        if (!tau.sentences().isEmpty()) {
            json.addProperty("tauBefore", tau.mean(TauReport.Sentence::before));
            json.addProperty("tauAfter", tau.mean(TauReport.Sentence::after));
            json.addProperty("crossingsBefore", tau.mean(TauReport.Sentence::crossingsBefore));
            json.addProperty("crossingsAfter", tau.mean(TauReport.Sentence::crossingsAfter));
        }
        return json + "\n";
    }
}
