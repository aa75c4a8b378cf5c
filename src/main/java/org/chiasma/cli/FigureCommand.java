package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chiasma.figure.export.ExportFormat;
import org.chiasma.figure.export.ExportSettings;
import org.chiasma.figure.export.RangeExport;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "figure",
        description = "Draws the alignments, parses or reordering of a sentence pair as SVG, PDF, PNG or TikZ.")
final class FigureCommand implements Callable<Integer> {
    private static final Pattern LINES = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

    @Parameters(
            paramLabel = "KIND",
            description =
                    "matrix, links (two rows of words), itg (each layer's tree beside its matrix), reorder (a parse flattening into the other order), methods (each method's order), parses (two compared), or tau (a histogram over the corpus).")
    FigureLayers.Kind kind = FigureLayers.Kind.MATRIX;

    @Option(
            names = "--line",
            paramLabel = "N",
            description = "The pair, counted from 1, or a range such as 3-10. Needed for all but tau.")
    String line = "";

    @Option(
            names = "--output",
            required = true,
            paramLabel = "FILE",
            description = "Ends in .svg, .pdf, .png or .tex. A range gives one PDF, or else numbered files.")
    Path output = Path.of("");

    @Option(names = "--separate", description = "Gives each pair of a range its own PDF.")
    boolean separate;

    @Mixin
    CorpusOptions corpusOptions = new CorpusOptions();

    @Mixin
    LayerOptions layerOptions = new LayerOptions();

    @Mixin
    FigureParseOptions parseOptions = new FigureParseOptions();

    @Mixin
    PageOptions pageOptions = new PageOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        ExportFormat format = ExportFormat.of(output);
        ExportSettings settings = pageOptions.settings(terminal);
        if (line.isEmpty() != (kind == FigureLayers.Kind.TAU)) {
            throw terminal.wrongUsage(
                    line.isEmpty()
                            ? "Missing required option: '--line=N'"
                            : "The figure tau is of the whole corpus: leave out --line.");
        }
        terminal.checkOutputs(Stream.of(output));
        if (kind == FigureLayers.Kind.TAU) {
            Drawing histogram = parseOptions.histogram(corpusOptions.read(terminal), layerOptions, terminal);
            pageOptions.write(histogram, kind.form(), settings, output, terminal);
        } else {
            writePairs(settings, format);
        }
        return 0;
    }

    private void writePairs(ExportSettings settings, ExportFormat format) throws IOException {
        Matcher lines = LINES.matcher(line);
        int first = lines.matches() ? Integer.parseInt(lines.group(1)) : 0;
        boolean range = first > 0 && lines.group(2) != null;
        int last = range ? Integer.parseInt(lines.group(2)) : first;
        if (first < 1 || last < first) {
            throw terminal.wrongUsage(
                    "--line takes a number from 1, or a rising range such as 3-10, not " + Wording.quote(line) + ".");
        }
        FigureSource layers = read();
        int pairs = layers.size();
        if (last > pairs) {
            String cause = "There is no pair " + last + ": the corpus has " + Wording.count(pairs, "pair") + ".";
            throw new InputException("", 0, cause, "Give --line a number from 1 to " + pairs + ".");
        }

        if (range) {
            writeRange(new RangeExport(layers, first - 1, last - 1, kind.form(), settings), format);
        } else {
            Drawing drawing = layers.of(first - 1).orElseThrow(() -> layers.whyNothing(first - 1));
            pageOptions.write(drawing, kind.form(), settings, output, terminal);
        }
        layers.gaps(first - 1, last - 1).forEach(terminal::warn);
    }

    private FigureSource read() throws IOException {
        if (!kind.isOfLinks()) {
            return parseOptions.read(kind, corpusOptions.readIfNamed(terminal), layerOptions, terminal);
        }
        if (parseOptions.areGiven()) {
            throw terminal.wrongUsage(
                    "The options of parses and reordering are for the figures reorder, methods, parses and tau.");
        }
        layerOptions.check(terminal);
        return layerOptions.read(kind, corpusOptions.read(terminal), terminal);
    }

    private void writeRange(RangeExport export, ExportFormat format) throws IOException {
        boolean pages = format == ExportFormat.PDF && !separate;
        RangeExport.Outcome outcome = terminal.watching(
                progress -> pages ? export.writePdf(output, progress) : export.writeFiles(output, progress));
        String written = pages
                ? Wording.count(outcome.written(), "page") + " to " + output
                : Wording.count(outcome.written(), "file") + " named like " + export.fileOf(output, export.last());
        terminal.note(String.format(
                Locale.ROOT,
                "Wrote %s, with words at %.1f pt or more.",
                written,
                outcome.legibility().fontSize()));
        if (outcome.skipped() > 0) {
            terminal.warn("Skipped " + Wording.count(outcome.skipped(), "pair") + " with nothing to draw.");
        }
        outcome.legibility().warnings(format).forEach(terminal::warn);
    }
}
