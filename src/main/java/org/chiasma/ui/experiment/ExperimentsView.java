package org.chiasma.ui.experiment;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.project.Manifest;
import org.chiasma.project.Run;
import org.chiasma.project.experiment.Design;
import org.chiasma.project.experiment.Experiment;
import org.chiasma.project.experiment.Experiments;
import org.chiasma.project.experiment.Preset;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.SidedPane;
import org.chiasma.ui.control.View;
import org.chiasma.ui.pairs.PairList;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Listing;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Lists the project's experiments and the systems outside them, and shows the selected one. */
public final class ExperimentsView implements View {
    /** Rounds of tuning in the experiment that one click starts, so that it ends soon. */
    private static final int QUICK_ROUNDS = 4;

    private final Session session;
    private final ExperimentQueue queue;
    private final ExperimentPane details;
    private final ListView<Run> list = Panes.growing(new ListView<>());
    private final BorderPane main = new BorderPane();
    private final Button add = Buttons.labelled(
            "new-experiment",
            "New experiment...",
            Feather.PLUS,
            "Choose systems to train and compare on this corpus",
            this::showDialog);
    private final Button quick = Buttons.primary(
            "quick-experiment",
            "Compare four aligners",
            "Train a system on the links of each, with some pairs held out for tuning and testing",
            this::quickStart);
    private final Node empty = new EmptyState(
            Feather.LAYERS,
            "No experiment yet",
            "An experiment trains a translation system for every combination of aligners, pre-ordering, decoders and distortion limits, and tests which differences are significant.",
            quick);
    private final Region root;

    /** {@code showTranslations} turns to the open corpus' translations in the Metrics view. */
    public ExperimentsView(Session session, Listing listing, Runnable showTranslations) {
        this.session = session;
        this.queue = new ExperimentQueue(session);
        this.details = new ExperimentPane(session, listing, queue, showTranslations);
        list.setId("experiments");
        list.setAccessibleText("Experiments and systems");
        list.setCellFactory(view -> new RunCell());
        add.setMaxWidth(Double.MAX_VALUE);
        VBox top = new VBox(PairList.corpusPicker(session), add);
        top.getStyleClass().add("experiment-start");
        VBox runs = Panes.growing(new VBox(list));
        runs.getStyleClass().addAll("run-list", "experiment-list");
        VBox side = new VBox(top, runs);
        side.setMinWidth(190);
        main.setMinWidth(700);
        root = new SidedPane(main, side, HPos.LEFT, session.settings().size("experiments", 210));
        Stream.of("metrics.css", "experiment.css")
                .forEach(sheet -> root.getStylesheets()
                        .add(Objects.requireNonNull(ExperimentsView.class.getResource("/org/chiasma/ui/" + sheet))
                                .toExternalForm()));
        Changes.on(this::refill, session.state());
        Changes.on(
                this::update,
                session.state(),
                session.selection().view(),
                list.getSelectionModel().selectedItemProperty(),
                queue.queued(),
                queue.step());
        Platform.runLater(queue::advance);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return list.getItems().isEmpty() ? Optional.empty() : details.area.exportable();
    }

    /** Asks for a new experiment on the corpus on show. */
    public void showDialog(Window owner) {
        ExperimentDialog.show(owner, session, this::started);
    }

    private void showDialog() {
        showDialog(root.getScene().getWindow());
    }

    private void quickStart() {
        Design design = Preset.ALIGNERS.design();
        ExperimentDialog.plan(
                session,
                Preset.ALIGNERS.title(),
                design.withTuning(design.metric(), QUICK_ROUNDS, design.seed()),
                Experiment.Data.heldOut(session.contents().corpusId()),
                false,
                this::started);
    }

    private void started(Run experiment) {
        session.selection().show(ViewId.EXPERIMENTS);
        list.getSelectionModel().select(experiment);
        queue.advance();
    }

    private void refill() {
        list.refresh();
        Manifest manifest = session.contents().manifest();
        List<Run> experiments = Experiments.runs(manifest);
        List<Run> runs = Stream.concat(experiments.stream(), Experiments.systemsOutside(manifest).stream())
                .toList();
        if (!runs.equals(list.getItems())) {
            Run selected = list.getSelectionModel().getSelectedItem();
            list.getItems().setAll(runs);
            list.getSelectionModel()
                    .select(
                            selected != null && runs.contains(selected)
                                    ? runs.indexOf(selected)
                                    : experiments.size() - 1);
        }
        boolean closed =
                session.project().isReadOnly() || session.contents().corpus().size() == 0;
        add.setDisable(closed);
        quick.setDisable(closed);
    }

    private void update() {
        Run selected = list.getSelectionModel().getSelectedItem();
        if (session.selection().view().get() != ViewId.EXPERIMENTS) {
            details.area.stop();
        } else if (selected == null) {
            main.setCenter(empty);
        } else {
            main.setCenter(details);
            details.show(selected);
        }
    }

    /** A run of another corpus than the open one says which. */
    private String nameOf(Run run) {
        Contents contents = session.contents();
        return run.name()
                + contents.manifest()
                        .run(run.corpus())
                        .filter(corpus -> !corpus.id().equals(contents.corpusId()))
                        .map(corpus -> " (" + corpus.name() + ")")
                        .orElse("");
    }

    private final class RunCell extends ListCell<Run> {
        @Override
        protected void updateItem(@Nullable Run run, boolean blank) {
            super.updateItem(run, blank);
            setPrefWidth(0);
            String name = run == null ? null : nameOf(run);
            setText(name);
            setTooltip(name == null ? null : Labels.tooltip(name));
            setGraphic(
                    run == null
                            ? null
                            : new FontIcon(
                                    Experiments.runs(session.contents().manifest())
                                                    .contains(run)
                                            ? Feather.LAYERS
                                            : Feather.SLIDERS));
        }
    }
}
