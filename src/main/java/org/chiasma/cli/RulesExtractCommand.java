package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.extract.Extracted;
import org.chiasma.translate.extract.Extraction;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.extract.Smoothing;
import org.chiasma.translate.rules.ReorderingTable;
import org.chiasma.translate.rules.RuleFormat;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.RuleWriter;
import org.chiasma.translate.rules.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "extract", description = "Extracts and scores a phrase table, a Hiero grammar or a word lexicon.")
final class RulesExtractCommand implements Callable<Integer> {
    @Mixin
    CorpusOptions corpus = new CorpusOptions();

    @Mixin
    RulesKindOptions rules = new RulesKindOptions();

    @Option(
            names = "--smoothing",
            paramLabel = "HOW",
            converter = RulesWords.Smoothings.class,
            description = "none (default), good-turing or kneser-ney.")
    Smoothing smoothing = Smoothing.NONE;

    @Option(
            names = "--max-rules",
            paramLabel = "N",
            description = "Beyond so many, the rarest rules are dropped; 10000000 by default.")
    int maxRules = ExtractionSettings.DEFAULT_MAX_RULES;

    @Option(names = "--output", paramLabel = "FILE", description = "Standard output by default.")
    @Nullable
    Path output;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            converter = RulesWords.Formats.class,
            description = RulesTableOptions.FORMATS + "; Moses' by default.")
    @Nullable
    RuleFormat format;

    @Option(
            names = "--reordering",
            paramLabel = "FILE",
            description = "For phrases: also writes the msd-bidirectional-fe table.")
    @Nullable
    Path reordering;

    @Mixin
    AlignmentOptions links = new AlignmentOptions();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        boolean lexicon = rules.kind == RulesKindOptions.Kind.LEXICON;
        ExtractionSettings settings =
                rules.settings(rules.kind == RulesKindOptions.Kind.HIERO, smoothing, maxRules, terminal);
        if (reordering != null && (lexicon || settings.isHierarchical())) {
            throw terminal.wrongUsage("--reordering needs --kind phrases.");
        }
        if (lexicon && !settings.equals(ExtractionSettings.phrases())) {
            throw terminal.wrongUsage("A lexicon has no limits and no smoothing.");
        }
        terminal.checkOutputs(Stream.of(output, reordering));
        Workers workers = work.workers(terminal);
        RulesKindOptions.Aligned text = rules.read(corpus, links, terminal);
        RuleTable table;
        if (lexicon) {
            table = Extraction.lexicon(text.corpus(), text.alignment(), Progress.silent());
        } else {
            Extracted extracted = terminal.watching(
                    progress -> Extraction.extract(text.corpus(), text.alignment(), settings, workers, progress));
            table = extracted.table();
            if (!extracted.pruning().isEmpty()) {
                terminal.warn(extracted.pruning());
            }
        }
        terminal.watching(progress -> {
            write(table, progress.part("Writing", 0, 1));
            return true;
        });
        terminal.note(Wording.count(table.size(), "rule") + " from "
                + Wording.count(text.alignment().coveredCount(), "pair") + ".");
        return 0;
    }

    private void write(RuleTable table, Progress progress) throws IOException {
        RuleFormat usual = rules.kind == RulesKindOptions.Kind.LEXICON ? RuleFormat.LEXICON : RuleFormat.MOSES;
        RuleFormat asked = Objects.requireNonNullElse(format, usual);
        RuleFormat written = asked == RuleFormat.MOSES ? RuleFormat.mosesFor(table) : asked;
        int[] all = IntStream.range(0, table.size()).toArray();
        double share = reordering == null ? 1 : 0.6;
        terminal.write(
                output, out -> RuleWriter.write(table, all, out, written, Spelling.ESCAPED, progress.part(0, share)));
        if (reordering != null) {
            ReorderingTable.write(table, reordering, Spelling.ESCAPED, progress.part(share, 1));
        }
    }
}
