package org.chiasma.ui.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Page;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.experiment.ExperimentResults;
import org.chiasma.project.experiment.ExperimentState;
import org.chiasma.project.experiment.Experiments;
import org.chiasma.project.experiment.Preset;
import org.chiasma.project.experiment.TunedSystem;
import org.chiasma.project.training.ProjectSystems;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;
import org.chiasma.translate.tuning.TuningMethod;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.metrics.CardsPane;
import org.chiasma.ui.metrics.PageArea;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Listing;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One experiment, or one system by itself: how far it has come, its results, and how its systems were tuned. */
final class ExperimentPane extends BorderPane {
    private enum Tab {
        RESULTS("Results", "Scores on the test set, with paired tests"),
        TUNING("Tuning", "A system's curve on the dev set, and its Pareto frontier");

        final String title;
        final String tip;

        Tab(String title, String tip) {
            this.title = title;
            this.tip = tip;
        }
    }

    final PageArea area = new PageArea();

    private final Session session;
    private final Listing listing;
    private final ExperimentHeader header;
    private final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.RESULTS);
    private final Picker systems = new Picker("tuned-system", "The system whose tuning is shown", this::chooseSystem);
    private final Button toMetrics;
    private final HBox toolbar;
    private @Nullable Run shown;
    private @Nullable ExperimentState state;
    private String system = "";

    ExperimentPane(Session session, Listing listing, ExperimentQueue queue, Runnable showTranslations) {
        this.session = session;
        this.listing = listing;
        this.header = new ExperimentHeader(session, queue);
        this.toMetrics = Buttons.labelled(
                "open-metrics",
                "Compare in Metrics",
                Feather.BAR_CHART_2,
                "Open the test set's translations in the Metrics view",
                () -> onTestCorpus(showTranslations));
        this.toolbar = Panes.toolbar(
                Buttons.segments(tab, List.of(Tab.values()), each -> each.title, each -> each.tip),
                systems.node(),
                Panes.spring(),
                toMetrics);
        setTop(new VBox(header, toolbar));
        setCenter(area);
        Changes.on(this::update, tab);
    }

    /** The run planned an experiment, or trained a system. */
    void show(Run run) {
        shown = run;
        update();
    }

    private void update() {
        if (shown == null) {
            return;
        }
        Run run = shown;
        state = null;
        header.show(run);
        Panes.present(toolbar, false);
        if (!Experiments.runs(session.project().manifest()).contains(run)) {
            showTuning(run);
            return;
        }
        try {
            showExperiment(new Experiments(session.project()).state(run));
        } catch (InputException unusable) {
            area.show(new EmptyState(
                    Feather.ALERT_TRIANGLE,
                    "This experiment cannot be shown",
                    unusable.diagnostic().message()));
        }
    }

    private void showExperiment(ExperimentState now) {
        state = now;
        header.show(now);
        Panes.present(toolbar, true);
        List<ExperimentState.TrialState> trained = now.trials().stream()
                .filter(trial -> trial.system().isPresent())
                .toList();
        Optional<Run> tuned = trained.stream()
                .max(Comparator.comparing((ExperimentState.TrialState trial) ->
                                trial.system().orElseThrow().id().equals(system))
                        .thenComparing(trial -> trial.trial().recipe().tuning().method() == TuningMethod.PARETO))
                .flatMap(ExperimentState.TrialState::system);
        systems.fill(
                trained.stream()
                        .map(trial -> new Picker.Item(
                                trial.system().orElseThrow().id(), trial.trial().label()))
                        .toList(),
                tuned.map(Run::id).orElse(""));
        Panes.present(systems.node(), tab.get() == Tab.TUNING && tuned.isPresent());
        toMetrics.setDisable(now.finished() == 0);
        if (tab.get() == Tab.TUNING && tuned.isPresent()) {
            showTuning(tuned.get());
        } else if (tab.get() == Tab.RESULTS && now.finished() > 0) {
            showResults(now);
        } else {
            area.show(new EmptyState(
                    Feather.CLOCK,
                    "No system is ready yet",
                    "Each appears here as soon as it is. You can go on working meanwhile."));
        }
    }

    private void showResults(ExperimentState now) {
        Project project = session.project();
        List<String> remarks = Preset.like(now.experiment().design())
                .map(preset -> "Published, on other data: " + preset.published())
                .stream()
                .toList();
        area.show(
                List.of(
                        now.run().id(),
                        now.trials().stream()
                                .flatMap(trial -> trial.translation().stream())
                                .map(Run::id)
                                .toList()),
                progress -> ExperimentResults.of(project, now, Workers.available(), progress)
                        .orElseThrow()
                        .cards(progress),
                cards -> new CardsPane(session, new Page(now.run().name(), remarks, cards), this::open));
    }

    private void showTuning(Run trained) {
        Project project = session.project();
        area.show(
                trained.id(),
                progress -> TunedSystem.of(new ProjectSystems(project).system(trained.id())),
                tuning -> tuning.isPresent()
                        ? new TuningPage(session, trained, tuning.get().tuning())
                        : new EmptyState(Feather.SLIDERS, "No record of tuning", "This system was tuned elsewhere."));
    }

    private void chooseSystem(String id) {
        system = id;
        update();
    }

    private void open(Supplier<Evidence> evidence) {
        onTestCorpus(() -> listing.open(evidence.get(), ViewId.METRICS));
    }

    private void onTestCorpus(Runnable action) {
        if (state != null) {
            session.openCorpus(state.experiment().data().test());
            session.whenLoaded(action);
        }
    }
}
