package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.align.io.AlignmentWriter;
import org.chiasma.align.io.LinkFormat;
import org.chiasma.itg.DerivationText;
import org.chiasma.project.aligning.AlignedCorpus;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.aligning.LayerTree;
import org.chiasma.project.aligning.TrainedAligner;
import org.chiasma.project.aligning.Training;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.ReadCorpus;
import org.chiasma.text.SentencePair;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "align",
        description = "Trains an aligner, and writes one line of 0-based source-target links for each pair.",
        modelTransformer = AlignerHelp.class)
final class AlignCommand implements Callable<Integer> {
    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "The aligner; " + Aligners.DEFAULT + " by default. All are listed below.")
    @Nullable
    String aligner;

    @Mixin
    CorpusOptions corpusOptions = new CorpusOptions();

    @Option(names = "--output", paramLabel = "FILE", description = "Standard output by default.")
    @Nullable
    Path output;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "One of the aligner's settings. Repeatable.")
    Map<String, String> values = new LinkedHashMap<>();

    @Option(
            names = "--also",
            paramLabel = "OUTPUT=FILE",
            description = "Also writes one of the aligner's extra outputs. Repeatable.")
    Map<String, Path> extras = new LinkedHashMap<>();

    @Option(names = "--keep-case", description = "Trains on the text as it is, not in small letters.")
    boolean keepCase;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Recorded with the model; 1 by default. No present aligner draws random numbers.")
    @Nullable
    Long seed;

    @Option(
            names = "--gold",
            paramLabel = "FILE",
            description = "Learns from gold links for the first pairs, which are then aligned by cross-validation.")
    @Nullable
    Path gold;

    @Option(names = "--save-model", paramLabel = "FILE", description = "Saves the model, to align new text with later.")
    @Nullable
    Path saveModel;

    @Option(names = "--load-model", paramLabel = "FILE", description = "Aligns with a saved model instead of training.")
    @Nullable
    Path loadModel;

    @Option(
            names = "--trees",
            paramLabel = "FILE",
            description = "Also writes each pair's ITG tree: [ straight ] and < inverted >.")
    @Nullable
    Path trees;

    @Option(
            names = "--confidences",
            paramLabel = "FILE",
            description = "Also writes each pair's confidence, and marks those that got a fallback.")
    @Nullable
    Path confidences;

    @Mixin
    GoldOptions goldOptions = new GoldOptions();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    private record Result(TrainedAligner model, List<AlignedCorpus> outputs, List<String> trees) {}

    @Override
    public Integer call() throws IOException {
        Workers workers = work.workers(terminal);
        terminal.checkOutputs(
                Stream.concat(Stream.of(output, saveModel, trees, confidences), extras.values().stream()));
        TrainedAligner loaded = loadModel == null ? null : load(loadModel);
        Training training = loaded != null ? loaded.training() : training();
        training.check();
        if (gold != null && !Aligners.learnsFromGold(training.aligner())) {
            throw Aligners.cannotLearn(training.aligner());
        }
        ReadCorpus read = corpusOptions.read(terminal);
        Alignment taught = gold == null ? null : LinkFiles.read(gold, goldOptions.options(), read, terminal);
        if (taught != null) {
            TrainedAligner.checkGold(taught);
        }
        Corpus corpus = read.corpus();
        write(
                terminal.watching(progress -> {
                    TrainedAligner model =
                            loaded != null ? loaded : training.train(corpus, workers, progress.part(0, 0.78));
                    double done = loaded != null ? 0 : 0.78;
                    if (taught != null) {
                        model = model.taught(
                                corpus, taught, workers, progress.part("Learning from gold", done, done + 0.02));
                    }
                    return align(model, corpus, workers, progress.part(done + 0.02, 1));
                }),
                corpus);
        return 0;
    }

    private Training training() {
        AlignerSettings settings = new AlignerSettings(
                values, List.copyOf(extras.keySet()), seed != null ? seed : AlignerSettings.DEFAULTS.seed());
        return new Training(aligner != null ? aligner : Aligners.DEFAULT, !keepCase, settings);
    }

    private TrainedAligner load(Path file) throws IOException {
        if (!values.isEmpty() || keepCase) {
            throw terminal.wrongUsage("A loaded model keeps its settings; leave out --set and --keep-case.");
        }
        TrainedAligner model = TrainedAligner.load(file);
        if (aligner != null && !aligner.equals(model.training().aligner())) {
            throw new InputException(
                    file.toString(),
                    0,
                    "This model is " + model.training().aligner() + ", not " + aligner + ".",
                    "Leave out --model.");
        }
        for (String extra : extras.keySet()) {
            if (!model.training().settings().extraOutputs().contains(extra)) {
                throw new InputException(
                        file.toString(),
                        0,
                        "This model was saved without the output " + extra + ".",
                        "Train it again with --also.");
            }
        }
        return model;
    }

    private Result align(TrainedAligner model, Corpus corpus, Workers workers, Progress progress) {
        double share = trees == null ? 1 : 0.5;
        List<AlignedCorpus> outputs = model.alignAll(corpus, workers, progress.part("Aligning", 0, share));
        IntFunction<String> tree = index -> {
            SentencePair pair = corpus.pair(index);
            Links links = outputs.get(0).alignment().links(index);
            return pair.hasEmptySide()
                    ? ""
                    : DerivationText.of(
                            LayerTree.of(pair, links, model.explain(pair, 0)).derivation(), pair);
        };
        return new Result(
                model,
                outputs,
                trees == null
                        ? List.of()
                        : workers.map(corpus.size(), 64, tree, progress.part("Building trees", share, 1)));
    }

    private void write(Result result, Corpus corpus) throws IOException {
        AlignedCorpus main = result.outputs().get(0);
        main.fallbackNote(result.model().training()).ifPresent(terminal::warn);
        if (gold != null) {
            terminal.note(result.model().caveat());
        }
        if (saveModel != null) {
            result.model().save(saveModel);
        }
        if (confidences != null) {
            main.confidences().write(confidences);
        }
        if (trees != null) {
            terminal.write(trees, out -> {
                for (String tree : result.trees()) {
                    out.write(tree + "\n");
                }
            });
        }
        for (Map.Entry<String, Path> extra : extras.entrySet()) {
            int index = 1 + result.model().training().settings().extraOutputs().indexOf(extra.getKey());
            terminal.write(
                    extra.getValue(),
                    out -> AlignmentWriter.write(
                            result.outputs().get(index).alignment(), LinkFormat.PHARAOH, corpus, out));
        }
        terminal.write(output, out -> AlignmentWriter.write(main.alignment(), LinkFormat.PHARAOH, corpus, out));
    }
}
