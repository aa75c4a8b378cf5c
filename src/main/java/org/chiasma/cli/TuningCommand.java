package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.chiasma.figure.export.ExportFormat;
import org.chiasma.figure.export.ExportSettings;
import org.chiasma.figure.export.FigureExport;
import org.chiasma.figure.internal.metrics.TuningCards;
import org.chiasma.figure.layout.Look;
import org.chiasma.project.experiment.TunedSystem;
import org.chiasma.task.Progress;
import org.chiasma.text.InputException;
import org.chiasma.translate.system.TranslationSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "tuning",
        description =
                "Prints the rounds of a system's tuning, draws their curve and Pareto frontier, or takes the weights of one.")
final class TuningCommand implements Callable<Integer> {
    @Option(
            names = "--system",
            required = true,
            paramLabel = "FOLDER",
            description = "A system that chiasma train made.")
    Path system = Path.of("");

    @Option(
            names = "--curve",
            paramLabel = "FILE",
            description = "Draws the dev score of each round: .svg, .pdf, .png or .tex.")
    @Nullable
    Path curve;

    @Option(
            names = "--frontier",
            paramLabel = "FILE",
            description = "Draws the rounds by both their metrics, with the frontier.")
    @Nullable
    Path frontier;

    @Option(
            names = "--use-round",
            paramLabel = "N",
            description = "Writes round-N.ini into the system's folder, for translate --system.")
    @Nullable
    Integer round;

    @Mixin
    PageOptions pageOptions = new PageOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        ExportSettings settings = pageOptions.settings(terminal);
        terminal.checkOutputs(Stream.of(curve, frontier));
        for (Path figure : Stream.of(curve, frontier).filter(Objects::nonNull).toList()) {
            ExportFormat.of(figure);
        }
        TunedSystem tuned = TunedSystem.of(TranslationSystem.at(system))
                .orElseThrow(() -> new InputException(
                        system.toString(),
                        0,
                        "This system has no record of tuning.",
                        "Name one that chiasma train made."));
        TuningCards cards = new TuningCards(tuned.tuning());
        if (frontier != null && cards.frontier().isEmpty()) {
            throw new InputException(
                    system.toString(), 0, "Its tuning watched only one metric.", "Leave out --frontier.");
        }
        if (round != null) {
            terminal.note("Wrote " + tuned.writeRound(round, Progress.silent()) + ".");
        }
        if (curve != null) {
            FigureExport.write(cards.curve(), Look.Form.ROWS, settings, curve);
        }
        if (frontier != null) {
            FigureExport.write(cards.frontier().orElseThrow(), Look.Form.ROWS, settings, frontier);
        }
        terminal.out().print(TextTable.of(cards.rounds()));
        return 0;
    }
}
