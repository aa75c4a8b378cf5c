package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.figure.decode.DerivationDrawing;
import org.chiasma.figure.decode.Narration;
import org.chiasma.figure.decode.SearchDrawing;
import org.chiasma.figure.decode.VerdictDrawing;
import org.chiasma.figure.export.ExportFormat;
import org.chiasma.figure.export.ExportSettings;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.reorder.clauses.Clauses;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.Beam;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.FeatureValues;
import org.chiasma.translate.Hypothesis;
import org.chiasma.translate.Inspection;
import org.chiasma.translate.Verdict;
import org.chiasma.translate.Weights;
import org.chiasma.translate.postorder.PostOrdering;
import org.chiasma.translate.system.Decoder;
import org.chiasma.translate.system.TranslationSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        description = "Shows how a system translates one sentence, or why it does not give another translation.")
final class ExplainCommand implements Callable<Integer> {
    @Option(
            names = "--system",
            required = true,
            paramLabel = "PATH",
            description = "A folder that train wrote, or a moses.ini.")
    Path path = Path.of("");

    @Option(names = "--sentence", required = true, paramLabel = "TEXT", description = "As a line for translate.")
    String sentence = "";

    @Option(
            names = "--wanted",
            paramLabel = "TEXT",
            description = "Force this translation, tokenised, and give the verdict on it.")
    @Nullable
    String wanted;

    @Option(
            names = "--clause",
            paramLabel = "N",
            description = "Which clause, from 1, if the system divides sentences.")
    int clause = 1;

    @Option(names = "--search", description = "List the stacks or the chart's cells in place of the steps.")
    boolean beams;

    @Option(names = "--figure", paramLabel = "FILE", description = "Also draw it; ends in .svg, .pdf, .png or .tex.")
    @Nullable
    Path figure;

    @Mixin
    SearchOptions search = new SearchOptions();

    @Mixin
    PageOptions page = new PageOptions();

    @Mixin
    ModelEncoding modelEncoding = new ModelEncoding();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        search.check(terminal);
        if (beams && wanted != null) {
            throw terminal.wrongUsage("Give --search or --wanted, not both.");
        }
        ExportSettings settings = page.settings(terminal);
        if (figure != null) {
            ExportFormat.of(figure);
        }
        terminal.checkOutputs(Stream.of(figure));
        TranslationSystem system = TranslationSystem.at(path).withEncoding(modelEncoding.name);
        List<List<String>> prepared = system.prepare(
                List.of(system.preparation().tokenization().split(sentence)), new Workers(1), Progress.silent());
        Clauses clauses =
                system.divide(prepared, new Workers(1), Progress.silent()).get(0);
        if (clause < 1 || clause > clauses.size()) {
            throw terminal.wrongUsage("--clause must be from 1 to " + clauses.size() + ", not " + clause + ".");
        }
        List<String> source = clauses.pieces().get(clause - 1);
        if (PostOrdering.isBeside(system.ini())) {
            terminal.note(
                    "This is the first half of the system, whose words are head-final English. 'chiasma postorder' shows the second.");
        }
        if (!source.equals(Tokenization.SPACES.split(sentence))) {
            terminal.note(
                    "The decoder gets" + (clauses.size() > 1 ? ", as clause " + clause + " of " + clauses.size() : "")
                            + ": " + String.join(" ", source));
        }
        if (source.isEmpty() || source.size() > Decoder.MAX_TOKENS) {
            throw terminal.wrongUsage("The sentence has " + Wording.count(source.size(), "token")
                    + "; a search takes from 1 to " + Decoder.MAX_TOKENS + ".");
        }
        Decoder loaded = terminal.accept(terminal.watching(progress -> system.decoderFor(List.of(source), progress)));
        Decoder decoder = loaded.with(search.over(loaded.search()));
        Drawing drawing =
                wanted != null ? judge(decoder, source, Tokenization.SPACES.split(wanted)) : describe(decoder, source);
        if (figure != null) {
            page.write(drawing, Look.Form.ROWS, settings, figure, terminal);
        }
        return 0;
    }

    private Drawing describe(Decoder decoder, List<String> source) {
        Inspection inspection = decoder.inspect(source, 1, Progress.silent());
        Derivation best = inspection.best().get(0);
        terminal.out().println(best.text());
        if (!beams) {
            printSteps(best, decoder.weights());
            return DerivationDrawing.of(best, decoder.links(best));
        }
        terminal.out().println("words\tkept\trecombined\tpruned\tplace of the winning path");
        for (Beam beam : inspection.beams()) {
            String words = decoder.kind() == DecoderKind.PHRASE
                    ? String.valueOf(beam.span().length())
                    : (beam.isGlue() ? "glue " : "") + beam.span().start() + "-"
                            + (beam.span().end() - 1);
            String counts = Arrays.stream(Hypothesis.Fate.values())
                    .map(fate -> String.valueOf(beam.count(fate)))
                    .collect(Collectors.joining("\t"));
            int place = beam.placeOfBestPath();
            terminal.out().println(words + "\t" + counts + "\t" + (place < 0 ? "" : place + 1));
        }
        return new SearchDrawing(inspection, -1);
    }

    private Drawing judge(Decoder decoder, List<String> source, List<String> words) {
        Verdict verdict = decoder.force(source, words, Progress.silent());
        Narration.Telling telling = Narration.of(verdict, words, decoder.weights(), decoder.search());
        terminal.out().println(plain(telling.headline() + " " + telling.reason()));
        printSteps(verdict.evidence(), decoder.weights());
        return VerdictDrawing.of(verdict, words, decoder);
    }

    private void printSteps(Derivation derivation, Weights weights) {
        double total = 0;
        for (int index = 0; index < derivation.steps().size(); index++) {
            FeatureValues values = derivation.steps().get(index).values();
            total += weights.score(values);
            terminal.out()
                    .printf(
                            Locale.ROOT,
                            "%d. %s   adds %.4f, total %.4f%n",
                            index + 1,
                            plain(Narration.rule(derivation, index)),
                            weights.score(values),
                            total);
            for (int feature = 0; feature < values.size(); feature++) {
                if (values.get(feature) != 0) {
                    terminal.out()
                            .printf(
                                    Locale.ROOT,
                                    "     %-22s %9.4f × %7.4f = %8.4f%n",
                                    weights.labels().get(feature),
                                    values.get(feature),
                                    weights.get(feature),
                                    values.get(feature) * weights.get(feature));
                }
            }
        }
    }

    /** Without the direction marks and wide spaces that are for the screen. */
    private static String plain(String text) {
        return text.replace("\u200e", "").replace('\u2002', ' ');
    }
}
