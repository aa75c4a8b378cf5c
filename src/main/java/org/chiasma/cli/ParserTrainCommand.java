package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.parser.ParserTraining;
import org.chiasma.syntax.parser.Strategy;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.syntax.parser.TransitionSystem;
import org.chiasma.task.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "train",
        description = "Trains a tagger and a dependency parser, and on Japanese a model of chunk attachment too.")
final class ParserTrainCommand implements Callable<Integer> {
    enum Direction {
        FORWARD,
        BACKWARD
    }

    @Option(
            names = "--treebank",
            required = true,
            paramLabel = "FILE",
            description = "CoNLL-U, CoNLL-X, CaboCha lattices or Penn brackets. May be repeated.")
    List<Path> treebanks = new ArrayList<>();

    @Option(names = "--output", required = true, paramLabel = "MODEL", description = "The model file to write.")
    Path output = Path.of("");

    @Option(names = "--blend", description = "Trains the Blended ensemble: all three systems in both directions.")
    boolean blend;

    @Option(names = "--system", paramLabel = "NAME", description = "arc-standard (default), arc-eager or covington.")
    @Nullable
    String system;

    @Option(names = "--direction", paramLabel = "WAY", description = "forward (default) or backward.")
    @Nullable
    Direction direction;

    @Option(
            names = "--beam",
            paramLabel = "N",
            description = "Derivations kept in the search; ${DEFAULT-VALUE} by default.")
    int beam = ParserTraining.SINGLE.beam();

    @Option(
            names = "--passes",
            paramLabel = "N",
            description = "Passes over the treebank; ${DEFAULT-VALUE} by default.")
    int passes = ParserTraining.SINGLE.passes();

    @Option(
            names = "--jackknife",
            description = "Learns from the tagger's mistakes too: slower to train, and better on untagged text.")
    boolean jackknife;

    @Option(names = "--seed", order = 801, paramLabel = "N", description = "${DEFAULT-VALUE} by default.")
    long seed = ParserTraining.SINGLE.seed();

    @Mixin
    ParserFiles files = new ParserFiles();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        if (beam < 1 || beam > ParserTraining.MAX_BEAM || passes < 1 || passes > ParserTraining.MAX_PASSES) {
            throw terminal.wrongUsage("--beam must be from 1 to " + ParserTraining.MAX_BEAM
                    + ", and --passes from 1 to " + ParserTraining.MAX_PASSES + ".");
        }
        ParserTraining training = new ParserTraining(strategies(), beam, passes, jackknife, seed);
        Workers workers = work.workers(terminal);
        terminal.checkOutputs(Stream.of(output));
        List<DependencyTree> trees = new ArrayList<>();
        for (Path treebank : treebanks) {
            trees.addAll(files.readParsed(treebank, terminal).trees());
        }
        String name = treebanks.stream()
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.joining(", "));
        TrainedParser parser = terminal.watching(progress -> training.train(trees, name, workers, progress));
        parser.write(output);
        terminal.note(parser.description() + ".");
        return 0;
    }

    private List<Strategy> strategies() {
        if (blend) {
            if (system != null || direction != null) {
                throw terminal.wrongUsage(
                        "--blend trains every system in both directions: leave out --system and --direction.");
            }
            return Strategy.all();
        }
        Strategy usual = ParserTraining.SINGLE.strategies().get(0);
        String name = Objects.requireNonNullElse(system, usual.system().title());
        TransitionSystem chosen = Arrays.stream(TransitionSystem.values())
                .filter(candidate -> candidate.title().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> terminal.wrongUsage(
                        "--system must be arc-standard, arc-eager or covington, not " + name + "."));
        return List.of(new Strategy(chosen, direction == null ? usual.rightToLeft() : direction == Direction.BACKWARD));
    }
}
