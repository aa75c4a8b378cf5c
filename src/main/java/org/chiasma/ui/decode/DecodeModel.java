package org.chiasma.ui.decode;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.chiasma.figure.Focus;
import org.chiasma.project.Failure;
import org.chiasma.project.Run;
import org.chiasma.project.query.KnownWords;
import org.chiasma.project.rules.SwitchedOff;
import org.chiasma.project.training.ProjectSystems;
import org.chiasma.reorder.clauses.Clauses;
import org.chiasma.task.Job;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Search;
import org.chiasma.translate.Weights;
import org.chiasma.translate.system.Decoder;
import org.chiasma.translate.system.TranslationSystem;
import org.chiasma.ui.rules.RuleDesk;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Selection;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.jspecify.annotations.Nullable;

/** What the Decode view shows, and the choices that lead to it. It works only while the view is on show. */
final class DecodeModel {
    private static final int LIST_SIZE = 50;

    /** Why there is no translation. */
    record Obstacle(String title, String text) {}

    final LoadedSystems systems;
    final RuleDesk desk;

    /** The run that the user picked; another is used if it is not there. */
    final StringProperty picked = new SimpleStringProperty("");

    /** Empty to translate the selected pair. */
    final StringProperty typed = new SimpleStringProperty("");

    final ObjectProperty<@Nullable Ranking> ranking = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable Obstacle> obstacle = new SimpleObjectProperty<>();
    final BooleanProperty busy = new SimpleBooleanProperty();

    /** Which clause is decoded, if the system divides sentences. */
    final IntegerProperty clause = new SimpleIntegerProperty();

    /** All that a search depends on, but for the weights and settings. */
    private record Request(String run, String typed, Optional<SentencePair> pair, int clause, SwitchedOff off) {}

    private final Session session;
    private final Runnable showDerivation;
    private final Latest latest = new Latest(failure -> fail(
            "This sentence is not translated", Failure.of(failure).diagnostic().message()));
    private final Map<String, Weights> changedWeights = new HashMap<>();
    private final Map<String, Search> changedSearches = new HashMap<>();
    private @Nullable Request request;
    private String corpus = "";

    /** The number of the pair that was selected at the last request. */
    private int requestedPair;

    DecodeModel(Session session, RuleDesk desk, Runnable showDerivation) {
        this.showDerivation = showDerivation;
        this.session = session;
        this.desk = desk;
        this.systems = new LoadedSystems(session);
        Changes.on(this::followCorpus, session.state());
        Changes.on(() -> typed.set(""), session.selection().pair());
        Changes.on(() -> clause.set(0), session.selection().pair(), typed);
        Changes.on(
                this::update,
                session.state(),
                session.selection().view(),
                session.selection().pair(),
                picked,
                typed,
                clause,
                desk.switchedOff());
    }

    /** The project's systems, those of this corpus first. */
    List<Run> runs() {
        return ProjectSystems.runs(session.contents().manifest()).stream()
                .sorted(Comparator.comparing(run -> !isOwn(run)))
                .toList();
    }

    /** The picked system, or else the first of this corpus. Another corpus's may be for other languages. */
    Optional<Run> run() {
        return runs().stream()
                .filter(run -> run.id().equals(picked.get()))
                .findFirst()
                .or(() -> runs().stream().filter(this::isOwn).findFirst());
    }

    /** A system's name, with its corpus if that is not the one on show. */
    String title(Run system) {
        return session.contents()
                .manifest()
                .run(system.corpus())
                .filter(other -> !isOwn(system))
                .map(other -> system.name() + " (" + other.name() + ")")
                .orElse(system.name());
    }

    /** Goes back to the sentence that was last decoded, whatever pairs have been looked at since. */
    void resume() {
        Request last = request;
        Selection selection = session.selection();
        if (last == null) {
            selection.show(ViewId.DECODE);
            return;
        }
        selection.show(ViewId.DECODE, requestedPair, selection.search().get(), Focus.NONE);
        typed.set(last.typed);
        clause.set(last.clause);
    }

    void choose(Derivation derivation) {
        Ranking now = ranking.get();
        if (now != null) {
            ranking.set(now.choosing(derivation));
        }
    }

    /** Opens a derivation of this sentence, which need not be on the list. */
    void stepThrough(Derivation derivation) {
        choose(derivation);
        showDerivation.run();
    }

    /** Ranks the list by other weights; the next search has them too. */
    void weigh(int feature, double weight) {
        Ranking now = ranking.get();
        if (now != null) {
            double[] all = now.weights().values().toArray();
            all[feature] = weight;
            changedWeights.put(now.decoded().run(), now.weights().with(all));
            ranking.set(now.with(now.weights().with(all)));
        }
    }

    void decodeAgain(Search search) {
        run().ifPresent(run -> changedSearches.put(run.id(), search));
        retry();
    }

    /** Goes back to the system's own weights and settings. */
    void reset() {
        run().ifPresent(run -> {
            changedWeights.remove(run.id());
            changedSearches.remove(run.id());
        });
        retry();
    }

    void retry() {
        request = null;
        update();
    }

    /** Translates a sentence with a system as it is now set. The job may run on any thread. */
    Job<Decoded> job(LoadedSystems.Loaded loaded, Job<List<String>> sentence, List<String> reference) {
        Weights weights =
                changedWeights.getOrDefault(loaded.run(), loaded.decoder().weights());
        Search search =
                changedSearches.getOrDefault(loaded.run(), loaded.decoder().search());
        SwitchedOff off = desk.switchedOff().get();
        int wantedClause = clause.get();
        return progress -> {
            List<String> words = sentence.run(progress);
            TranslationSystem system = loaded.system();
            Clauses clauses = system.divide(
                            system.prepare(List.of(words), new Workers(1), progress), new Workers(1), progress)
                    .get(0);
            int piece = Math.min(wantedClause, clauses.size() - 1);
            List<String> source = clauses.pieces().get(piece);
            if (source.isEmpty() || source.size() > Decoder.MAX_TOKENS) {
                throw new InputException(
                        "",
                        0,
                        "It has " + Wording.count(source.size(), "word") + ".",
                        "A search takes from 1 to " + Decoder.MAX_TOKENS + ".");
            }
            Decoder decoder = loaded.without(off).with(weights).with(search);
            return new Decoded(
                    loaded.run(),
                    loaded.system(),
                    decoder,
                    words,
                    reference,
                    clauses,
                    piece,
                    decoder.inspect(source, LIST_SIZE, progress));
        };
    }

    private boolean isOwn(Run system) {
        return system.corpus().equals(session.contents().corpusId());
    }

    private void followCorpus() {
        if (!corpus.equals(session.contents().corpusId())) {
            corpus = session.contents().corpusId();
            request = null;
            latest.cancel();
            ranking.set(null);
            picked.set("");
            typed.set("");
        }
    }

    private void update() {
        if (session.selection().view().get() != ViewId.DECODE) {
            return;
        }
        requestedPair = session.selection().pair().get();
        Optional<Run> run = run();
        Request wanted = new Request(
                run.map(Run::id).orElse(""),
                typed.get(),
                session.pair(),
                clause.get(),
                desk.switchedOff().get());
        if (wanted.equals(request)) {
            return;
        }
        request = wanted;
        latest.cancel();
        obstacle.set(null);
        busy.set(run.isPresent());
        Ranking before = ranking.get();
        if (before != null && !before.decoded().run().equals(wanted.run)) {
            ranking.set(null);
        }
        run.ifPresent(own -> systems.load(own, loaded -> decode(loaded, wanted), reason -> {
            if (wanted.equals(request)) {
                fail(own.name() + " could not be read", reason);
            }
        }));
    }

    private void decode(LoadedSystems.Loaded loaded, Request wanted) {
        if (!wanted.equals(request)) {
            return;
        }
        SentencePair pair = wanted.pair.filter(any -> wanted.typed.isEmpty()).orElse(SentencePair.of("", ""));
        Job<List<String>> sentence = progress -> wanted.typed.isEmpty()
                ? pair.source()
                : KnownWords.of(wanted.typed, loaded.decoder().tables().get(0).sourceWords());
        latest.compute(job(loaded, sentence, pair.target()), decoded -> {
            ranking.set(Ranking.of(
                    decoded,
                    changedWeights.getOrDefault(decoded.run(), decoded.decoder().weights())));
            busy.set(false);
        });
    }

    private void fail(String title, String text) {
        obstacle.set(new Obstacle(title, text));
        ranking.set(null);
        busy.set(false);
    }
}
