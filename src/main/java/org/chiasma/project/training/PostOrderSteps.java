package org.chiasma.project.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.post.LatentParser;
import org.chiasma.reorder.post.ShiftReduceParser;
import org.chiasma.reorder.post.SwapTree;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Corpus;
import org.chiasma.text.InputException;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Folders;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Search;
import org.chiasma.translate.internal.ini.FeatureLine;
import org.chiasma.translate.internal.ini.FeatureType;
import org.chiasma.translate.internal.ini.SystemFile;
import org.chiasma.translate.internal.ini.SystemFileReader;
import org.chiasma.translate.postorder.PostOrderMethod;
import org.chiasma.translate.postorder.PostOrderSettings;
import org.chiasma.translate.postorder.PostOrderTuning;
import org.chiasma.translate.postorder.PostOrdering;
import org.chiasma.translate.system.Decoder;
import org.chiasma.translate.system.TranslationSystem;
import org.chiasma.translate.tuning.Tuner;
import org.chiasma.translate.tuning.TuningResult;

/** The steps that add a post-ordering to a tuned system whose decoder writes head-final English. */
final class PostOrderSteps {
    /** As in both papers. */
    private static final int MOST_TREES = 500_000;

    /** The best that Sudoh et al. (2011) found for the second system. */
    private static final int SECOND_DISTORTION_LIMIT = 20;

    private static final int TRAINING_BEAM = 8;
    private static final List<String> SECOND_TABLES =
            List.of(Configuration.table(DecoderKind.PHRASE, 0), Configuration.REORDERING);

    /** Writes the system as far as it is known into a folder. */
    @FunctionalInterface
    interface Trial {
        void writeTo(Path folder) throws IOException;
    }

    private final PostOrderRecipe post;
    private final Recipe recipe;
    private final HeadFinalData data;
    private final StepStore store;
    private final Workers workers;

    PostOrderSteps(PostOrderRecipe post, Recipe recipe, HeadFinalData data, StepStore store, Workers workers) {
        this.post = post;
        this.recipe = recipe;
        this.data = data;
        this.store = store;
        this.workers = workers;
    }

    /** Adds to the first system's files, and to its steps, of which the last is its tuning. */
    void addTo(SystemFolder files, List<StepStore.Done> done, Trial trial, Progress progress) throws IOException {
        String first = done.get(done.size() - 1).id();
        ModelSteps steps = new ModelSteps(store, workers);
        StepStore.Done english =
                steps.languageModel(data.texts(HeadFinalText::english), recipe.order(), progress.part(0, 0.03));
        StepStore.Done bare = steps.languageModel(
                data.texts(HeadFinalText::withoutArticles), recipe.order(), progress.part(0.03, 0.06));
        StepStore.Done model = model(progress.part(0.06, 0.8));
        files.add(PostOrdering.ENGLISH, english.file(Configuration.LANGUAGE_MODEL));
        files.add(PostOrdering.WITHOUT_ARTICLES, bare.file(Configuration.LANGUAGE_MODEL));
        for (Path file : StepStore.entries(model.folder())) {
            String name = String.valueOf(file.getFileName());
            if (name.startsWith(PostOrdering.PREFIX)) {
                files.add(name, file);
            }
        }
        Map<String, Object> settings = Map.of(
                "models", List.of(first, english.id(), bare.id(), model.id()),
                "dev", data.steps().get(1).id(),
                "spanWeight", post.spanWeight());
        StepStore.Done tuned = store.step("rescore", settings, folder -> tune(trial, folder, progress.part(0.8, 1)));
        files.add(PostOrderSettings.NAME, tuned.file(PostOrderSettings.NAME));
        done.addAll(data.steps());
        done.addAll(List.of(english, bare, model, tuned));
    }

    private StepStore.Done model(Progress progress) throws IOException {
        List<String> parses = data.steps().stream().map(StepStore.Done::id).toList();
        if (post.method() == PostOrderMethod.PHRASE) {
            Recipe second = Recipe.of(DecoderKind.PHRASE)
                    .withAligners(Recipe.GIVEN_LINKS)
                    .withOrder(recipe.order())
                    .with(Search.usual(DecoderKind.PHRASE).withReorderingLimit(SECOND_DISTORTION_LIMIT))
                    .with(recipe.tuning());
            return store.step(
                    "postorder",
                    Map.of("parses", parses, "system", second.options()),
                    folder -> secondSystem(second, folder, progress));
        }
        List<SwapTree> trees = data.corpus().upTo(LatentParser.MAX_TOKENS).stream()
                .limit(MOST_TREES)
                .toList();
        if (trees.isEmpty()) {
            throw new InputException(
                    "",
                    0,
                    "No English sentence has from 1 to " + LatentParser.MAX_TOKENS
                            + " tokens, so no parser can be trained.",
                    "Split the text into sentences.");
        }
        int words = data.corpus().english().tokenCount();
        long seed = recipe.tuning().seed();
        String learned = "Learned from " + Wording.count(trees.size(), "tree") + ".";
        if (post.method() == PostOrderMethod.ITG) {
            int rounds = words < 30_000 ? 2 : words < 150_000 ? 3 : 4;
            return store.step("postorder", Map.of("parses", parses.get(0), "rounds", rounds, "seed", seed), folder -> {
                LatentParser parser = LatentParser.train(trees, rounds, seed, workers, progress.unplotted());
                parser.write(folder.resolve(PostOrdering.PARSER));
                return List.of(
                        learned,
                        parser.states().stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining(", ", "Latent states by round: ", ".")));
            });
        }
        ShiftReduceParser.Settings training =
                new ShiftReduceParser.Settings(TRAINING_BEAM, words < 150_000 ? 10 : 6, true);
        return store.step("postorder", Map.of("parses", parses.get(0), "training", training, "seed", seed), folder -> {
            ShiftReduceParser.train(trees, training, seed, progress).write(folder.resolve(PostOrdering.PARSER));
            return List.of(learned);
        });
    }

    /** Its files get the prefix, which makes its language model the one that every post-ordering has. */
    private List<String> secondSystem(Recipe second, Path folder, Progress progress) throws IOException {
        Path whole = folder.resolve("second");
        List<SystemTrainer.Report> steps =
                SystemTrainer.train(second, data.towardsEnglish(), store, whole, workers, progress.unplotted());
        for (String table : SECOND_TABLES) {
            Files.move(whole.resolve(table), folder.resolve(PostOrdering.PREFIX + table));
        }
        SystemFile file =
                SystemFileReader.read(whole.resolve(TranslationSystem.INI)).value();
        List<FeatureLine> features = new ArrayList<>();
        for (FeatureLine feature : file.features()) {
            Map<String, String> arguments = new LinkedHashMap<>(feature.arguments());
            arguments.computeIfPresent("path", (key, path) -> PostOrdering.PREFIX + path);
            features.add(new FeatureLine(feature.type(), feature.name(), arguments, feature.weights(), 0));
        }
        AtomicFile.writeText(
                folder.resolve(PostOrdering.SECOND_SYSTEM),
                new SystemFile(file.kind(), features, file.search())::write);
        Folders.delete(whole);
        return steps.get(steps.size() - 1).stage().notes().stream()
                .map(note -> "Second system, from head-final references: " + note)
                .toList();
    }

    private List<String> tune(Trial trial, Path folder, Progress progress) throws IOException {
        Path untuned = folder.resolve("untuned");
        trial.writeTo(untuned);
        TranslationSystem system = TranslationSystem.at(untuned);
        double weight = SystemFileReader.read(system.ini())
                .value()
                .features(FeatureType.LANGUAGE_MODEL)
                .get(0)
                .weights()
                .get(0);
        PostOrderSettings settings =
                PostOrderSettings.published(post.method(), weight).withSpanWeight(post.spanWeight());
        List<String> notes = List.of();
        if (post.method() != PostOrderMethod.PHRASE) {
            settings.withLists(10, 10).write(untuned.resolve(PostOrderSettings.NAME));
            PostOrderTuning tuned = tune(system, progress);
            settings = tuned.settings();
            notes = notes(tuned);
        }
        Folders.delete(untuned);
        settings.write(folder.resolve(PostOrderSettings.NAME));
        return notes;
    }

    private PostOrderTuning tune(TranslationSystem system, Progress progress) throws IOException {
        Corpus dev = data.original().dev();
        List<SentencePair> pairs = IntStream.range(0, dev.size())
                .filter(pair -> !dev.hasEmptySide(pair))
                .mapToObj(dev::pair)
                .toList();
        Decoder decoder = system.decoderFor(
                        pairs.stream().map(SentencePair::source).toList(), progress.part(0, 0.1))
                .value();
        PostOrdering ordering =
                PostOrdering.beside(system.ini(), progress.part(0.1, 0.2)).orElseThrow();
        Tuner tuner = recipe.tuner();
        if (post.method() == PostOrderMethod.ITG) {
            double bonus = PostOrderTuning.articleBonus(
                    ordering,
                    data.dev().upTo(Preordering.MAX_TOKENS),
                    tuner.metrics().get(0),
                    workers,
                    progress.part(0.2, 0.2));
            ordering = ordering.with(ordering.settings().withArticleBonus(bonus));
        }
        return PostOrderTuning.of(ordering, decoder, pairs, tuner, workers, progress.part(0.2, 1));
    }

    private static List<String> notes(PostOrderTuning tuned) {
        TuningResult result = tuned.result();
        String scores = String.format(
                Locale.ROOT,
                "Dev %s of the English went from %.4g to %.4g.",
                result.measures().get(0).title(),
                result.rounds().get(0).scores().get(0),
                result.rounds().get(result.best()).scores().get(0));
        return tuned.unparsed() == 0
                ? List.of(scores)
                : List.of(
                        scores,
                        "Without a tree, and so in head-final order: " + Wording.count(tuned.unparsed(), "dev sentence")
                                + ".");
    }
}
