package org.chiasma.ui.state;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.chiasma.figure.layout.Comparison;
import org.chiasma.project.Layer;
import org.chiasma.project.LayerEntry;
import org.chiasma.project.Operation;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.aligning.Training;
import org.chiasma.project.operation.LearnFromGold;
import org.chiasma.project.operation.StartGold;
import org.chiasma.project.operation.TrainAligner;
import org.chiasma.project.query.Compared;
import org.chiasma.project.training.ProjectSystems;
import org.chiasma.task.Workers;
import org.chiasma.text.SentencePair;

/** One open project, as the views see it. */
public final class Session {
    /** The corpus with its layers, and which of them are on show; they change together. */
    public record State(Contents contents, ShownLayers shown) {
        public Compared compared() {
            return shown.compared(contents);
        }
    }

    private final Project project;
    private final Settings settings;
    private final Tasks tasks;
    private final Messages messages;
    private final Models models;
    private final GoldDesk goldDesk;
    private final Selection selection = new Selection();
    private final ObjectProperty<State> state;
    private final BooleanProperty loading = new SimpleBooleanProperty();
    private final Latest loader;
    private final Map<String, Settings.Bookmark> visited = new HashMap<>();
    private final List<Runnable> afterLoading = new ArrayList<>();
    private String wantedCorpus;

    public Session(Project project, Settings settings, Tasks tasks, Messages messages) {
        this.project = project;
        this.settings = settings;
        this.tasks = tasks;
        this.messages = messages;
        this.models = new Models(project);
        this.state = new SimpleObjectProperty<>(
                new State(Contents.nothingOf(project.manifest()), new ShownLayers(List.of(), "")));
        this.goldDesk = new GoldDesk(project, messages, this::replaceGold);
        this.loader = new Latest(failure -> {
            loading.set(false);
            messages.error("The corpus could not be opened", failure);
        });
        Settings.Bookmark bookmark = settings.bookmark(project.folder());
        settings.remember(bookmark);
        visited.put(bookmark.corpus(), bookmark);
        wantedCorpus = bookmark.corpus();
        messages.notice(
                "read-only",
                project.isReadOnly()
                        ? "This project is read-only: it is open elsewhere, or its folder cannot be written to."
                        : "");
        reload();
    }

    public Project project() {
        return project;
    }

    public Settings settings() {
        return settings;
    }

    public Tasks tasks() {
        return tasks;
    }

    public Messages messages() {
        return messages;
    }

    public Models models() {
        return models;
    }

    public GoldDesk goldDesk() {
        return goldDesk;
    }

    public Selection selection() {
        return selection;
    }

    public ReadOnlyObjectProperty<State> state() {
        return state;
    }

    public ReadOnlyBooleanProperty loading() {
        return loading;
    }

    public Contents contents() {
        return state.get().contents();
    }

    public ShownLayers shown() {
        return state.get().shown();
    }

    public Compared compared() {
        return state.get().compared();
    }

    /** The selected pair; none while there is no corpus. */
    public Optional<SentencePair> pair() {
        int pair = selection.pair().get();
        return pair < contents().corpus().size()
                ? Optional.of(contents().corpus().pair(pair))
                : Optional.empty();
    }

    public void show(ShownLayers shown) {
        state.set(new State(contents(), shown));
    }

    public void openCorpus(String id) {
        wantedCorpus = id;
        reload();
    }

    /** Queues an operation that uses every processor; {@code done} is called when its layers are loaded. */
    public Running<Run> queue(Operation operation, Workers workers, Consumer<Run> done) {
        return queue(operation.title(), operation, workers, done);
    }

    /** The same under another title than its own. */
    public Running<Run> queue(String title, Operation operation, Workers workers, Consumer<Run> done) {
        BackgroundTask<Run> task = task(title, operation, workers);
        tasks.queue(
                task, run -> whenLoaded(() -> done.accept(run)), failure -> messages.error(title + " failed", failure));
        return task;
    }

    /** Starts a light operation at once; {@code done} is called when its layers are loaded. */
    public Running<Run> start(Operation operation, Consumer<Run> done, Consumer<Throwable> failed) {
        BackgroundTask<Run> task = task(operation.title(), operation, Workers.available());
        tasks.start(task, run -> whenLoaded(() -> done.accept(run)), failed);
        return task;
    }

    /** Adds a gold layer, makes it the reference, and then runs {@code done}. */
    public void startGold(String annotator, List<LayerEntry> adjudicates, Runnable done) {
        start(
                new StartGold(contents().corpusId(), annotator, adjudicates),
                run -> {
                    contents().layer(run.layers().get(0).id()).ifPresent(layer -> show(shown().against(layer.id())));
                    done.run();
                },
                failure -> messages.error("The gold could not be started", failure));
    }

    public boolean canLearn() {
        Layer gold = compared().gold();
        return gold != null && gold.alignment().coveredCount() >= 2 && !project.isReadOnly();
    }

    /** Teaches the default aligner with the reference gold, after training it if that has not been done. */
    public void learnFromGold() {
        String corpus = contents().corpusId();
        LayerEntry gold = requireNonNull(compared().gold()).entry();
        Consumer<LayerEntry> teach = base -> queue(
                new LearnFromGold(corpus, base.name() + " + gold", base.run(), gold),
                Workers.available(),
                run -> messages.toast("Added " + run.layers().get(0).name()));
        contents()
                .newest(Aligners.DEFAULT)
                .map(Layer::entry)
                .ifPresentOrElse(
                        teach,
                        () -> queue(
                                new TrainAligner(corpus, "ITG", Training.of(Aligners.DEFAULT)),
                                Workers.available(),
                                run -> teach.accept(run.layers().get(0))));
    }

    public void remove(Run run) {
        BackgroundTask<Run> task = new BackgroundTask<>("Removing " + run.name(), progress -> {
            project.remove(run.id());
            return run;
        });
        Consumer<Throwable> failed = failure -> messages.error(run.name() + " could not be removed", failure);
        tasks.start(
                task,
                removed -> {
                    reload();
                    if (ProjectSystems.runs(contents().manifest()).stream()
                            .anyMatch(system ->
                                    project.manifest().run(system.id()).isEmpty())) {
                        tasks.queue(dropSteps(), dropped -> {}, failed);
                    }
                },
                failed);
    }

    /** It waits its turn in the queue, so that no training loses a step. */
    private BackgroundTask<Project> dropSteps() {
        return new BackgroundTask<>("Deleting unused steps", progress -> {
            new ProjectSystems(project).dropUnusedSteps();
            return project;
        });
    }

    /** Lets go of the project. Unsaved gold is lost, so flush the gold desk first. */
    public void close() throws IOException {
        loader.cancel();
        goldDesk.close();
        settings.remember(bookmark());
        Stream.of("read-only", "damage", "model", "switched-off", "tables", "translations")
                .forEach(topic -> messages.notice(topic, ""));
        project.close();
    }

    /** The reload is asked for by the job, since a cancel may come too late to stop the run from being recorded. */
    private BackgroundTask<Run> task(String title, Operation operation, Workers workers) {
        return new BackgroundTask<>(title, progress -> {
            goldDesk.flush();
            Run run = project.perform(operation, workers, progress);
            Platform.runLater(this::reload);
            return run;
        });
    }

    /** Runs an action now or, if layers are being loaded, when they are there. */
    public void whenLoaded(Runnable action) {
        if (loading.get()) {
            afterLoading.add(action);
        } else {
            action.run();
        }
    }

    private void reload() {
        String wanted = wantedCorpus;
        Contents before = contents();
        loading.set(true);
        loader.compute(progress -> Contents.load(project, wanted, before, progress), loaded -> {
            enter(loaded.with(goldDesk::current));
            loading.set(false);
            messages.notice("damage", String.join("\n", loaded.damage()));
            List<Runnable> waiting = List.copyOf(afterLoading);
            afterLoading.clear();
            waiting.forEach(Runnable::run);
        });
    }

    private void enter(Contents loaded) {
        Contents before = contents();
        if (loaded.corpusId().equals(before.corpusId())) {
            state.set(new State(
                    loaded,
                    shown().adapted(loaded, layer -> before.layer(layer.id()).isEmpty())));
            return;
        }
        visited.put(before.corpusId(), bookmark());
        Settings.Bookmark last =
                visited.getOrDefault(loaded.corpusId(), new Settings.Bookmark("", "", 0, List.of(), ""));
        ShownLayers remembered = new ShownLayers(
                last.shown().stream().limit(Comparison.MAX_LAYERS).toList(), last.reference());
        selection.reset(0);
        state.set(new State(
                loaded, remembered.adapted(loaded, layer -> last.shown().size() < 2)));
        selection.reset(Math.max(0, Math.min(last.pair(), loaded.corpus().size() - 1)));
    }

    private Settings.Bookmark bookmark() {
        return new Settings.Bookmark(
                project.folder().toString(),
                contents().corpusId(),
                selection.pair().get(),
                shown().ids(),
                shown().reference());
    }

    private void replaceGold(Layer edited) {
        state.set(new State(contents().with(layer -> layer.id().equals(edited.id()) ? edited : layer), shown()));
    }
}
