package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.chiasma.align.Aligner;
import org.chiasma.align.Alignment;
import org.chiasma.figure.export.ExportFormat;
import org.chiasma.figure.export.ExportSettings;
import org.chiasma.figure.export.FigureExport;
import org.chiasma.figure.layout.Comparison;
import org.chiasma.figure.layout.Look;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.aligning.Training;
import org.chiasma.project.operation.Sample;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sample",
        description =
                "Aligns the Japanese-English sample GIZA-style and with the ITG, scores both, and draws the first pair.")
final class SampleCommand implements Callable<Integer> {
    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "The figure: .svg, .pdf, .png or .tex; ${DEFAULT-VALUE} by default.")
    Path output = Path.of("chiasma-comparison.svg");

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        terminal.checkOutputs(Stream.of(output));
        ExportFormat.of(output);
        Workers workers = work.workers(terminal);
        Corpus corpus = Sample.JAPANESE.corpus();
        Alignment gold = Sample.JAPANESE.gold();
        List<Comparison.Entry> layers = new ArrayList<>();
        StringBuilder table = new StringBuilder(
                String.format(Locale.ROOT, "%-12s %9s %7s %6s\n", "aligner", "precision", "recall", "AER"));
        for (Aligner aligner : Aligners.compared()) {
            Alignment links = terminal.watching(progress -> Training.of(aligner.name())
                    .train(corpus, workers, progress.part(0, 0.8))
                    .alignAll(corpus, workers, progress.part("Aligning", 0.8, 1))
                    .get(0)
                    .alignment());
            String title = aligner.title();
            LinkCounts counts = LinkCounts.of(gold, links);
            table.append(String.format(
                    Locale.ROOT,
                    "%-12s %9.1f %7.1f %6.1f\n",
                    title,
                    100 * counts.precision(),
                    100 * counts.recall(),
                    100 * counts.aer()));
            layers.add(new Comparison.Entry(title, links.links(0), null));
        }
        terminal.out()
                .printf(
                        Locale.ROOT,
                        "%s sample: %,d model-written pairs, %d with model-labelled gold\n\n%s\n",
                        Sample.JAPANESE.title(),
                        corpus.size(),
                        gold.coveredCount(),
                        table);
        FigureExport.write(
                new Comparison(corpus.pair(0), gold.links(0), layers, true),
                Look.Form.MATRIX,
                ExportSettings.DEFAULTS,
                output);
        terminal.out().println("The first pair, aligned both ways, is drawn in " + output.toAbsolutePath());
        return 0;
    }
}
