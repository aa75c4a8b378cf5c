package org.chiasma.ui.metrics;

import com.google.gson.JsonElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.figure.internal.metrics.ScoredSystems;
import org.chiasma.figure.internal.metrics.TestBed;
import org.chiasma.figure.internal.metrics.TranslationStudy;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.Metrics;
import org.chiasma.metrics.Resampling;
import org.chiasma.metrics.Tokenizer;
import org.chiasma.project.Run;
import org.chiasma.project.evaluation.CorpusTranslations;
import org.chiasma.task.Workers;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** The open corpus' translations, and the point of view that the user has chosen. Loaded only when they are wanted. */
final class TranslationModel {
    /** The id of no second system; no system's name is empty. */
    static final String NO_RIVAL = "";

    private record Origin(String corpus, List<String> runs) {}

    private final Session session;
    private final Runnable changed;
    private final Latest loader;
    private final Map<Integer, ScoredSystems> scored = new HashMap<>();
    private @Nullable Origin origin;
    private @Nullable CorpusTranslations loaded;
    private int bed;
    private @Nullable Tokenizer tokenizer;
    private String first = "";
    private @Nullable String second;
    private String metric = "bleu";

    /** Runs {@code changed} when the translations have been loaded or a choice is made. */
    TranslationModel(Session session, Runnable changed) {
        this.session = session;
        this.changed = changed;
        this.loader = new Latest(failure -> session.messages().error("The translations could not be read", failure));
    }

    /** Starts to load the translations if the corpus or its runs have changed, and says whether they had. */
    boolean refresh() {
        Contents contents = session.contents();
        Origin now = new Origin(
                contents.corpusId(),
                contents.manifest().runs().stream()
                        .filter(run -> run.corpus().equals(contents.corpusId())
                                && run.layers().isEmpty())
                        .map(Run::id)
                        .toList());
        if (now.equals(origin)) {
            return false;
        }
        tokenizer = origin != null && origin.corpus().equals(now.corpus()) ? tokenizer : null;
        origin = now;
        loaded = null;
        loader.compute(
                progress ->
                        CorpusTranslations.load(session.project(), contents.corpusId(), contents.corpus(), progress),
                translations -> {
                    loaded = translations;
                    bed = 0;
                    scored.clear();
                    session.messages().notice("translations", String.join("\n", translations.damage()));
                    changed.run();
                });
        return true;
    }

    boolean isLoading() {
        return loaded == null;
    }

    List<TestBed> beds() {
        return loaded == null ? List.of() : loaded.beds();
    }

    int bed() {
        return bed;
    }

    /** None while there are no translations. A chosen system that is gone gives way to the first there is. */
    Optional<TranslationStudy> study() {
        if (beds().isEmpty()) {
            return Optional.empty();
        }
        TestBed shown = beds().get(bed);
        ScoredSystems systems = scored.computeIfAbsent(
                bed,
                index -> new ScoredSystems(
                        shown,
                        tokenizer == null ? shown.usualOptions() : shown.optionsFor(tokenizer),
                        Resampling.BOOTSTRAP,
                        Workers.available()));
        List<String> compared = Stream.concat(Stream.of(first, second), shown.systems().stream())
                .filter(name -> name != null && shown.systems().contains(name))
                .distinct()
                .limit(NO_RIVAL.equals(second) ? 1 : 2)
                .toList();
        Function<String, Metric> named =
                name -> Metrics.named(name, systems.options()).orElseThrow();
        return Optional.of(new TranslationStudy(
                systems,
                compared,
                named.apply(metric),
                Metrics.MAIN.stream().map(named).toList()));
    }

    /** The test bed that has all the systems and sentences of some evidence; the chosen one if it has. */
    OptionalInt bedOf(Evidence evidence) {
        return IntStream.concat(IntStream.of(bed), IntStream.range(0, beds().size()))
                .filter(index ->
                        index < beds().size() && evidence.cases().stream().allMatch(beds().get(index)::has))
                .findFirst();
    }

    /** The project's own system that made the translation of this name, if it is still there. */
    Optional<Run> maker(String name) {
        return Stream.ofNullable(loaded)
                .flatMap(all -> all.systems().stream())
                .filter(entry -> entry.name().equals(name))
                .flatMap(entry -> Stream.ofNullable(entry.run().settings().get("system")))
                .filter(JsonElement::isJsonPrimitive)
                .flatMap(id -> session.contents().manifest().run(id.getAsString()).stream())
                .findFirst();
    }

    void follow(Evidence evidence) {
        bed = bedOf(evidence).orElse(bed);
    }

    void chooseBed(int index) {
        bed = index;
        changed.run();
    }

    void chooseTokenizer(Tokenizer chosen) {
        tokenizer = chosen;
        scored.clear();
        changed.run();
    }

    void chooseMetric(String name) {
        metric = name;
        changed.run();
    }

    /** Choosing the other of the two systems exchanges them. */
    void chooseFirst(String name) {
        List<String> before = study().orElseThrow().compared();
        first = name;
        second = before.size() < 2 ? second : before.get(before.get(1).equals(name) ? 0 : 1);
        changed.run();
    }

    void chooseSecond(String name) {
        List<String> before = study().orElseThrow().compared();
        first = before.get(0).equals(name) && before.size() == 2 ? before.get(1) : before.get(0);
        second = name;
        changed.run();
    }
}
