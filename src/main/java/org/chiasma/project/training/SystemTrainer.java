package org.chiasma.project.training;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.project.induction.InductionRecipe;
import org.chiasma.reorder.Preordering;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.syntax.parser.TrainedParser;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.Sentences;
import org.chiasma.text.internal.Folders;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.internal.ini.SystemFile;
import org.chiasma.translate.internal.ini.SystemFileReader;
import org.chiasma.translate.internal.order.OrderFeature;
import org.chiasma.translate.system.Preparation;
import org.chiasma.translate.system.SystemRecord;
import org.chiasma.translate.system.TranslationSystem;
import org.chiasma.translate.tuning.TuningFile;
import org.chiasma.translate.tuning.TuningResult;

/** Chains pre-ordering, alignment, extraction, the language model and tuning. A step whose inputs are unchanged is not done again. */
public final class SystemTrainer {
    /** The usual name of the folder of steps. */
    public static final String STEPS = "steps";

    /** A step of a finished run, and whether it was found in the store. */
    public record Report(SystemRecord.Stage stage, boolean reused) {}

    /** Of the time that a table takes with its links, about what one reordering model adds. */
    private static final double ORDER_MODEL_SHARE = 0.06;

    /** The language of the source is told from so many sentences. */
    private static final int LANGUAGE_SAMPLE = 200;

    private final Recipe recipe;
    private final Preparation preparation;
    private TrainingData data;
    private final StepStore store;
    private final Workers workers;
    private final SystemFolder files = new SystemFolder();
    private final List<StepStore.Done> done = new ArrayList<>();

    private SystemTrainer(Recipe recipe, TrainingData data, StepStore store, Workers workers) {
        this.recipe = recipe;
        this.data = data;
        this.store = store;
        this.workers = workers;
        Sentences source = data.corpus().source();
        BuiltInParser language = BuiltInParser.suggest(source.sample(LANGUAGE_SAMPLE));
        this.preparation = new Preparation(
                data.tokenization(),
                language,
                recipe.rewriting(),
                recipe.preorder(),
                recipe.parsesSource() && data.sourceParser().isPresent());
    }

    /** Leaves a {@link TranslationSystem} in {@code output}, which must be new, empty, or hold one to be replaced. */
    public static List<Report> train(
            Recipe recipe, TrainingData data, StepStore store, Path output, Workers workers, Progress progress)
            throws IOException {
        recipe.check();
        SystemFolder.check(output);
        for (Corpus corpus : List.of(data.corpus(), data.dev())) {
            if (IntStream.range(0, corpus.size()).allMatch(corpus::hasEmptySide)) {
                throw new InputException(
                        "",
                        0,
                        "There is no data: no training pair, or no dev pair, has words on both sides.",
                        "Check the files.");
            }
        }
        if (recipe.rules().aligners().contains(Recipe.GIVEN_LINKS)
                && data.links().isEmpty()) {
            throw new InputException("", 0, "No links were given.", "Give them (--alignment), or name an aligner.");
        }
        if (recipe.parsesSource() && data.sourceParser().isPresent()) {
            // Refuses a wrong file before the long steps.
            TrainedParser.read(data.sourceParser().get());
        }
        return new SystemTrainer(recipe, data, store, workers).train(output, progress);
    }

    private List<Report> train(Path output, Progress whole) throws IOException {
        data.sourceParser()
                .filter(model -> preparation.ownParser())
                .ifPresent(model -> files.addCopy(Preparation.SOURCE_PARSER, model));
        data = new RewritingSteps(preparation, store, workers, this::note)
                .apply(data, whole.part(0, recipe.rewriting().clauses() == null ? 0 : 0.15));
        Preordering preorder = recipe.preorder();
        if (preorder != null) {
            data = new PreorderSteps(preorder, data.sourceParser(), store, workers, this::note)
                    .apply(data, whole.part(0, 0.15));
        }
        PostOrderSteps post = null;
        if (recipe.postorder() != null) {
            HeadFinalData headFinal = HeadFinalData.of(recipe.postorder(), data, store, workers, whole.part(0, 0.15));
            post = new PostOrderSteps(recipe.postorder(), recipe, headFinal, store, workers);
            data = headFinal.towardsHeadFinal();
        }
        Progress progress = whole.part(recipe.keepsText() ? 0 : 0.15, post == null ? 1 : 0.5);
        ModelSteps steps = new ModelSteps(store, workers);
        StepStore.Done text = note(steps.text(data.corpus()));
        files.add(ModelSteps.SOURCE, text.file(ModelSteps.SOURCE));
        files.add(ModelSteps.TARGET, text.file(ModelSteps.TARGET));
        int paths = recipe.rules().aligners().size();
        for (int path = 0; path < paths; path++) {
            addTable(path, steps, text, progress.part(0.3 * path / paths, 0.3 * (path + 1) / paths));
        }
        List<Sentences> texts = Stream.concat(Stream.of(data.corpus().target()), data.moreText().stream())
                .toList();
        StepStore.Done model = note(steps.languageModel(texts, recipe.order(), progress.part(0.3, 0.33)));
        files.add(Configuration.LANGUAGE_MODEL, model.file(Configuration.LANGUAGE_MODEL));
        StepStore.Done tuned = note(tune(progress.part(0.33, 1)));
        files.add(TuningFile.NAME, tuned.file(TuningFile.NAME));
        SystemFile configuration =
                SystemFileReader.read(tuned.file(TranslationSystem.INI)).value();
        if (post != null) {
            post.addTo(files, done, trial -> files.write(trial, configuration, record()), whole.part(0.5, 1));
        }
        files.write(output, configuration, record());
        return done.stream()
                .map(step -> new Report(step.stage(), step.reused()))
                .toList();
    }

    /**
     * Only the first table's orientations are used, as in Saers, Nivre and Wu's system with a second path (2010). Likewise
     * its links train the Hiero decoder's reordering models.
     */
    private void addTable(int path, ModelSteps steps, StepStore.Done text, Progress progress) throws IOException {
        InductionRecipe induction = recipe.rules().induction();
        if (induction != null) {
            StepStore.Done grammar = note(steps.induce(text, data.corpus(), induction, progress));
            files.add(Configuration.links(path), grammar.file(ModelSteps.LINKS));
            files.add(Configuration.table(recipe.decoder(), path), grammar.file(ModelSteps.TABLE));
            return;
        }
        String aligner = recipe.rules().aligners().get(path);
        StepStore.Done links = note(
                aligner.equals(Recipe.GIVEN_LINKS)
                        ? steps.givenLinks(text, data.links().orElseThrow())
                        : steps.align(text, data.corpus(), aligner, progress.part(0, 0.5)));
        List<OrderFeature> models = path == 0 ? recipe.orderFeatures() : List.of();
        double extracted = 1 - ORDER_MODEL_SHARE * models.size();
        StepStore.Done rules = note(steps.extract(links, data.corpus(), recipe, progress.part(0.5, extracted)));
        for (int index = 0; index < models.size(); index++) {
            OrderFeature kind = models.get(index);
            double from = extracted + ORDER_MODEL_SHARE * index;
            StepStore.Done model = note(steps.orderModel(
                    kind, links, data.corpus(), recipe, progress.part(from, from + ORDER_MODEL_SHARE)));
            files.add(kind.fileName(), model.file(kind.fileName()));
        }
        files.add(Configuration.links(path), links.file(ModelSteps.LINKS));
        files.add(Configuration.table(recipe.decoder(), path), rules.file(ModelSteps.TABLE));
        if (path == 0 && recipe.decoder() == DecoderKind.PHRASE) {
            files.add(Configuration.REORDERING, rules.file(Configuration.REORDERING));
        }
    }

    private StepStore.Done tune(Progress progress) throws IOException {
        Corpus dev = data.dev();
        Map<String, Object> settings = Map.of(
                "models",
                done.stream().map(StepStore.Done::id).toList(),
                "dev",
                List.of(Digests.of(dev.source()), Digests.of(dev.target())),
                "decoder",
                recipe.decoder(),
                "search",
                recipe.search(),
                "tuning",
                recipe.tuning(),
                "features",
                recipe.usesDependencies() ? List.of(RewritingSteps.parserOf(preparation, data)) : List.of());
        return store.step("tune", settings, folder -> {
            Path trial = folder.resolve("untuned");
            SystemFile untuned = Configuration.untuned(recipe, preparation);
            files.write(trial, untuned, record());
            WeightTuning.Tuned tuned = WeightTuning.tune(trial, dev, recipe, workers, progress);
            Folders.delete(trial);
            AtomicFile.writeText(folder.resolve(TranslationSystem.INI), untuned.with(tuned.weights())::write);
            TuningResult result = tuned.result();
            TuningFile.write(result, folder.resolve(TuningFile.NAME));
            return List.of(String.format(
                    Locale.ROOT,
                    "Dev %s went from %.4g to %.4g, in round %d of %d.",
                    result.measures().get(0).title(),
                    result.rounds().get(0).scores().get(0),
                    result.rounds().get(result.best()).scores().get(0),
                    result.best() + 1,
                    result.rounds().size()));
        });
    }

    private SystemRecord record() {
        return new SystemRecord(
                SystemRecord.FORMAT_VERSION,
                preparation,
                done.stream().map(StepStore.Done::stage).toList());
    }

    private StepStore.Done note(StepStore.Done step) {
        done.add(step);
        return step;
    }
}
