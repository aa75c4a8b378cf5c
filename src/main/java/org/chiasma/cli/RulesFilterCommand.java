package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.chiasma.text.MonolingualReader;
import org.chiasma.text.Parsed;
import org.chiasma.text.Sentences;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.extract.KeyPhrases;
import org.chiasma.translate.rules.ReadRules;
import org.chiasma.translate.rules.RuleBrowser;
import org.chiasma.translate.rules.RuleFormat;
import org.chiasma.translate.rules.RuleOptions;
import org.chiasma.translate.rules.RuleQuery;
import org.chiasma.translate.rules.RuleReader;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.SentenceIndex;
import org.chiasma.translate.rules.Spelling;
import org.chiasma.translate.rules.TableOverlap;
import org.chiasma.translate.rules.internal.Decimals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "filter", description = "Prints the rules that pass every test given, in the table's format.")
final class RulesFilterCommand implements Callable<Integer> {
    @Mixin
    RulesTableOptions table = new RulesTableOptions();

    @Mixin
    RulesSearchOptions search = new RulesSearchOptions();

    @Option(
            names = "--input",
            paramLabel = "FILE",
            description = "Keeps the rules that can apply to these tokenised sentences.")
    @Nullable
    Path input;

    @Option(names = "--shared-with", paramLabel = "FILE", description = "Keeps the rules that this table has too.")
    @Nullable
    Path sharedWith;

    @Option(names = "--not-in", paramLabel = "FILE", description = "Keeps the rules that this table lacks.")
    @Nullable
    Path notIn;

    @Option(
            names = "--key-phrases",
            paramLabel = "FILE",
            description =
                    "Keeps the rules whose source side has a high C-value in this tokenised text; needs --threshold or --keep.")
    @Nullable
    Path keyText;

    @Option(names = "--threshold", paramLabel = "C", description = "The least C-value.")
    @Nullable
    Double threshold;

    @Option(
            names = "--keep",
            paramLabel = "PERCENT",
            description = "Finds the threshold that leaves at most this share.")
    @Nullable
    Double keep;

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        checkKeyPhraseOptions();
        terminal.checkOutputs(Stream.of(table.output));
        Optional<SentenceIndex> sentences =
                input == null ? Optional.empty() : Optional.of(inBothSpellings(text(input)));
        RuleOptions all = table.options(table.spelling());
        // C-values depend on all the sides of a table.
        ReadRules read = table.read(
                keyText == null ? new RuleOptions(all.spelling(), all.format(), all.encoding(), sentences) : all,
                terminal);
        RuleTable rules = read.table();
        RuleBrowser browser = new RuleBrowser(rules, Progress.silent());
        RuleQuery query = search.query(browser, terminal);
        IntPredicate kept = rule -> true;
        if (keyText != null) {
            kept = keyPhrases(rules, keyText)
                    .and(sentences.map(index -> index.applicable(rules)).orElse(kept));
        }
        if (sharedWith != null) {
            kept = kept.and(shared(rules, sharedWith));
        }
        if (notIn != null) {
            kept = kept.and(shared(rules, notIn).negate());
        }
        int[] found = search.sorted(browser, browser.select(query, kept, Progress.silent()), terminal);
        table.write(read, found, terminal);
        terminal.note(String.format(Locale.ROOT, "Kept %,d of %s.", found.length, Wording.count(read.total(), "rule")));
        return 0;
    }

    private void checkKeyPhraseOptions() {
        long given = Stream.of(threshold, keep).filter(Objects::nonNull).count();
        if (given != (keyText == null ? 0 : 1)) {
            throw terminal.wrongUsage("--key-phrases goes with one of --threshold and --keep.");
        }
        if ((keep != null && !(keep >= 0 && keep <= 100)) || (threshold != null && threshold.isNaN())) {
            throw terminal.wrongUsage("--keep is a percentage from 0 to 100, and --threshold a number.");
        }
    }

    private IntPredicate keyPhrases(RuleTable rules, Path file) throws IOException {
        Sentences text = text(file).map(word -> rules.sourceWords().id(word) >= 0 ? word : Spelling.ESCAPED.word(word));
        KeyPhrases phrases =
                terminal.watching(progress -> KeyPhrases.of(rules, text, work.workers(terminal), progress));
        double least = keep == null ? Objects.requireNonNull(threshold) : phrases.thresholdFor(keep / 100);
        terminal.note(String.format(
                Locale.ROOT,
                "A C-value of at least %s leaves %s.",
                Decimals.text((float) least),
                Wording.count(phrases.sizeAt(least), "rule")));
        return rule -> phrases.keeps(rule, least);
    }

    private IntPredicate shared(RuleTable rules, Path file) throws IOException {
        ReadRules other = terminal.accept(terminal.watching(progress -> RuleReader.read(
                file, RuleOptions.of(table.spelling()), progress.part("Reading the other table", 0, 1))));
        return new TableOverlap(rules, other.table(), Progress.silent())::isShared;
    }

    private Sentences text(Path file) throws InputException {
        Parsed<Sentences> text = MonolingualReader.read(file, "", Tokenization.SPACES, Progress.silent());
        if (text.value().tokenCount() == 0) {
            throw new InputException(file.toString(), 0, "The file has no data.", "Choose a file with sentences.");
        }
        return terminal.accept(text);
    }

    /** The text may be escaped as the table is, or not. */
    private static SentenceIndex inBothSpellings(Sentences text) {
        Sentences unescaped = text.map(Spelling.ESCAPED::word);
        Sentences escaped = text.map(word -> Spelling.ESCAPED.token(word, RuleFormat.MOSES));
        return SentenceIndex.of(IntStream.range(0, text.size())
                .boxed()
                .flatMap(line -> Stream.of(text.words(line), unescaped.words(line), escaped.words(line))
                        .distinct())
                .toList());
    }
}
