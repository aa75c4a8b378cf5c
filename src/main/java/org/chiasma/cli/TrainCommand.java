package org.chiasma.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.chiasma.align.Alignment;
import org.chiasma.project.training.HoldOut;
import org.chiasma.project.training.Recipe;
import org.chiasma.project.training.StepStore;
import org.chiasma.project.training.SystemTrainer;
import org.chiasma.project.training.TrainingData;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.MonolingualReader;
import org.chiasma.text.ReadCorpus;
import org.chiasma.text.SentencesFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "train",
        description =
                "Builds and tunes a translation system. Run again, it goes on where it stopped, and redoes only the steps that a change affects.")
final class TrainCommand implements Callable<Integer> {
    @Mixin
    CorpusOptions corpusOptions = new CorpusOptions();

    @Option(
            names = "--dev-source",
            paramLabel = "FILE",
            description = "Sentences to tune on: some hundreds that are not in the corpus.")
    @Nullable
    Path devSource;

    @Option(names = "--dev-target", paramLabel = "FILE", description = "Their translations.")
    @Nullable
    Path devTarget;

    @Option(
            names = "--hold-out",
            description =
                    "Without a dev set: set a tenth of the corpus (at most 500 pairs) aside for tuning, and as much for testing, as test.source and test.target in the output.")
    boolean holdOut;

    @Option(names = "--output", required = true, paramLabel = "FOLDER", description = "Where the system goes.")
    Path output = Path.of("");

    @Option(
            names = "--alignment",
            order = 602,
            paramLabel = "FILE",
            description = "Links for the corpus, to use in place of an aligner; with --aligner, each gives a table.")
    @Nullable
    Path alignment;

    @Option(
            names = "--lm-text",
            order = 606,
            paramLabel = "FILE",
            description = "More target-language text for the language model.")
    @Nullable
    Path moreText;

    @Option(
            names = "--source-parser",
            order = 621,
            paramLabel = "MODEL",
            description =
                    "For pre-ordering, clauses and dependency features: a model from parser train; the built-in parser by default.")
    @Nullable
    Path sourceParser;

    @Option(names = "--target-parser", order = 622, paramLabel = "MODEL", description = "The same for post-ordering.")
    @Nullable
    Path targetParser;

    @Option(
            names = "--steps",
            order = 790,
            paramLabel = "FOLDER",
            description =
                    "Where finished steps are kept, so that several systems can share them; in the output by default.")
    @Nullable
    Path steps;

    @Mixin
    RecipeOptions recipeOptions = new RecipeOptions();

    @Mixin
    AlignmentOptions alignmentOptions = new AlignmentOptions();

    @Mixin
    WorkOptions work = new WorkOptions();

    @Mixin
    Terminal terminal = new Terminal();

    @Override
    public Integer call() throws IOException {
        if (holdOut ? devSource != null || devTarget != null : devSource == null || devTarget == null) {
            throw terminal.wrongUsage("Give both --dev-source and --dev-target, or --hold-out alone.");
        }
        Recipe recipe = recipeOptions.recipe(alignment != null, terminal);
        if (sourceParser != null && !recipe.parsesSource()) {
            terminal.warn("No step of this system uses --source-parser.");
        }
        if (targetParser != null && recipe.postorder() == null) {
            terminal.warn("No step of this system uses --target-parser.");
        }
        Workers workers = work.workers(terminal);
        ReadCorpus read = corpusOptions.read(terminal);
        TrainingData data = data(read);
        StepStore store = new StepStore(steps == null ? output.resolve(SystemTrainer.STEPS) : steps);
        for (SystemTrainer.Report step :
                terminal.watching(progress -> SystemTrainer.train(recipe, data, store, output, workers, progress))) {
            String time = step.reused()
                    ? "reused"
                    : String.format(Locale.ROOT, "%.1f s", step.stage().seconds());
            terminal.note((step.stage().id() + " (" + time + ") "
                            + String.join(" ", step.stage().notes()))
                    .strip());
        }
        if (holdOut) {
            Corpus test =
                    HoldOut.part(read.corpus(), HoldOut.of(read.corpus().size()).test());
            SentencesFile.write(test.source(), output.resolve("test.source"));
            SentencesFile.write(test.target(), output.resolve("test.target"));
        } else if (Files.exists(output.resolve("test.source"))) {
            terminal.warn(output.resolve("test.source")
                    + " is from an earlier run, and this system may have been trained on it.");
        }
        return 0;
    }

    private TrainingData data(ReadCorpus read) throws IOException {
        Optional<Alignment> links = alignment == null
                ? Optional.empty()
                : Optional.of(LinkFiles.read(alignment, alignmentOptions.options(), read, terminal));
        TrainingData data;
        if (devSource == null || devTarget == null) {
            data = HoldOut.of(read.corpus().size()).data(read.corpus(), links);
        } else {
            TrainingData plain =
                    TrainingData.of(read.corpus(), corpusOptions.readAlike(devSource, devTarget, terminal));
            data = links.map(plain::withLinks).orElse(plain);
        }
        if (moreText != null) {
            data = data.withMoreText(terminal.accept(MonolingualReader.read(
                    moreText, corpusOptions.encoding, corpusOptions.targetTokenization, Progress.silent())));
        }
        data = sourceParser == null ? data : data.withSourceParser(sourceParser);
        data = targetParser == null ? data : data.withTargetParser(targetParser);
        return data.with(corpusOptions.sourceTokenization);
    }
}
