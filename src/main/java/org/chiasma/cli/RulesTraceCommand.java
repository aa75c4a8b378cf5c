package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.rules.BoxedRule;
import org.chiasma.figure.rules.RuleDrawing;
import org.chiasma.itg.Bispan;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.extract.Occurrence;
import org.chiasma.translate.extract.Provenance;
import org.chiasma.translate.extract.Smoothing;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.translate.rules.Symbol;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "trace",
        description = "Lists the places that yield a rule, or the rules that a sentence pair yields: line, source"
                + " words, target words (0-based, first-last) and the rule, between tabs.")
final class RulesTraceCommand implements Callable<Integer> {
    @Mixin
    CorpusOptions corpus = new CorpusOptions();

    @Mixin
    RulesKindOptions rules = new RulesKindOptions();

    @Option(
            names = "--rule",
            paramLabel = "RULE",
            description = "Such as '[X,1] de [X,2] ||| [X,2] of [X,1]'; gaps imply --kind hiero.")
    @Nullable
    String rule;

    @Option(names = "--line", paramLabel = "N", description = "Only this pair, from 1.")
    @Nullable
    Integer line;

    @Option(names = "--output", paramLabel = "FILE", description = "Standard output by default.")
    @Nullable
    Path output;

    @Option(
            names = "--figure",
            paramLabel = "FILE",
            description = "Draws the first place, boxed on its matrix: .svg, .pdf, .png or .tex.")
    @Nullable
    Path figure;

    @Option(
            names = "--rule-figure",
            paramLabel = "FILE",
            description = "Draws the first place's rule with its links and gaps.")
    @Nullable
    Path ruleFigure;

    @Mixin
    PageOptions page = new PageOptions();

    @Mixin
    AlignmentOptions links = new AlignmentOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        Optional<RuleKey> key = Optional.ofNullable(rule).map(this::key);
        boolean lexicon = rules.kind == RulesKindOptions.Kind.LEXICON;
        if (key.isEmpty() && (line == null || lexicon)) {
            throw terminal.wrongUsage(lexicon ? "--kind lexicon needs --rule." : "Give --rule, --line or both.");
        }
        boolean gaps = key.stream().flatMap(each -> each.source().stream()).anyMatch(Symbol.Gap.class::isInstance);
        ExtractionSettings settings =
                rules.settings(gaps || rules.kind == RulesKindOptions.Kind.HIERO, Smoothing.NONE, 1, terminal);
        terminal.checkOutputs(Stream.of(output, figure, ruleFigure));
        RulesKindOptions.Aligned text = rules.read(corpus, links, terminal);
        if (line != null && (line < 1 || line > text.corpus().size())) {
            throw terminal.wrongUsage(
                    "--line must be from 1 to " + text.corpus().size() + ", not " + line + ".");
        }
        List<Provenance.Yield> found = find(new Provenance(text.corpus(), text.alignment(), settings), key, lexicon);
        if (figure != null || ruleFigure != null) {
            draw(text, found);
        }
        terminal.write(output, out -> {
            for (Provenance.Yield each : found) {
                Bispan span = each.occurrence().span();
                out.write(String.join(
                        "\t",
                        String.valueOf(each.occurrence().pair() + 1),
                        range(span.sourceStart(), span.sourceEnd()),
                        range(span.targetStart(), span.targetEnd()),
                        each.rule().sourceText() + " ||| " + each.rule().targetText() + "\n"));
            }
        });
        terminal.note("Found " + Wording.count(found.size(), "place") + ".");
        return 0;
    }

    private List<Provenance.Yield> find(Provenance provenance, Optional<RuleKey> key, boolean lexicon) {
        if (key.isEmpty()) {
            return provenance.rules(Objects.requireNonNull(line) - 1, Integer.MAX_VALUE);
        }
        return (lexicon
                        ? provenance.links(key.get(), Progress.silent())
                        : provenance.occurrences(key.get(), Progress.silent()))
                .stream()
                        .filter(place -> line == null || place.pair() == line - 1)
                        .map(place -> new Provenance.Yield(provenance.rule(place), place))
                        .toList();
    }

    private void draw(RulesKindOptions.Aligned text, List<Provenance.Yield> found) throws IOException {
        if (found.isEmpty()) {
            throw new InputException(
                    "", 0, "No place was found, so there is nothing to draw.", "Check the rule, the line and --kind.");
        }
        Occurrence place = found.get(0).occurrence();
        if (figure != null) {
            BoxedRule boxed = new BoxedRule(
                    text.corpus().pair(place.pair()), text.alignment().links(place.pair()), Optional.of(place));
            page.write(boxed, Look.Form.MATRIX, page.settings(terminal), figure, terminal);
        }
        if (ruleFigure != null) {
            page.write(
                    new RuleDrawing(found.get(0).rule()),
                    Look.Form.ROWS,
                    page.settings(terminal),
                    ruleFigure,
                    terminal);
        }
    }

    private RuleKey key(String typed) {
        String[] sides = (" " + typed + " ").split(" \\|\\|\\| ", -1);
        if (sides.length != 2) {
            throw terminal.wrongUsage("--rule takes a source side and a target side with ||| between them.");
        }
        RuleKey key = RuleKey.of(sides[0], sides[1]);
        int[] numbers = key.source().stream()
                .filter(Symbol.Gap.class::isInstance)
                .mapToInt(gap -> ((Symbol.Gap) gap).index())
                .toArray();
        if (typed.contains("[X][X]")
                || !Arrays.equals(numbers, IntStream.range(0, numbers.length).toArray())) {
            throw terminal.wrongUsage("Write the gaps as [X,1] and [X,2], numbered in their order on the source side.");
        }
        return key;
    }

    private static String range(int start, int end) {
        return start == end ? "" : start + "-" + (end - 1);
    }
}
