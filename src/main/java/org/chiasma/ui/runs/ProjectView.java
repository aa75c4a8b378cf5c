package org.chiasma.ui.runs;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.figure.chart.LineChart;
import org.chiasma.figure.layout.Look;
import org.chiasma.project.Manifest;
import org.chiasma.project.Run;
import org.chiasma.project.syntax.ParseSource;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.SidedPane;
import org.chiasma.ui.control.View;
import org.chiasma.ui.dialog.ImportLinksDialog;
import org.chiasma.ui.dialog.TrainDialog;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Lists the project's corpora with the runs on each, and describes the selected one. */
public final class ProjectView implements View {
    private final Session session;
    private final ListView<Run> runs = Panes.growing(new ListView<>());
    private final RunDetails details;
    private final Node root;

    /** {@code reveal} opens a view on a run of the corpus on show. */
    public ProjectView(Session session, Runnable importCorpus, Runnable export, BiConsumer<ViewId, Run> reveal) {
        this.session = session;
        this.details = new RunDetails(session, export, reveal);
        runs.setId("runs");
        runs.setAccessibleText("Runs");
        runs.setCellFactory(list -> new RunCell());
        runs.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                selected().ifPresent(details::open);
            }
        });
        runs.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                selected().ifPresent(details::open);
            }
        });
        Button add = Buttons.labelled("add-corpus", "Corpus...", Feather.PLUS, "Import a corpus", importCorpus);
        Button links = Buttons.labelled(
                "add-links",
                "Links...",
                Feather.PLUS,
                "Import links or gold for the selected corpus",
                () -> onSelectedCorpus(() -> ImportLinksDialog.show(window(), session, false, List.of())));
        Button train = Buttons.labelled(
                "add-training",
                "Train...",
                Feather.PLAY,
                "Train aligners on the selected corpus",
                () -> onSelectedCorpus(() -> TrainDialog.show(window(), session)));
        VBox side = new VBox(Panes.toolbar(add, links, train), runs);
        side.getStyleClass().add("run-list");
        side.setMinWidth(320);
        ScrollPane main = Panes.scrolling(details);
        main.setMinWidth(540);
        root = new SidedPane(main, side, HPos.LEFT, session.settings().size("runs", 340));
        Changes.on(
                () -> {
                    boolean closed = session.project().isReadOnly()
                            || session.contents().corpus().size() == 0;
                    links.setDisable(closed);
                    train.setDisable(closed);
                    refill();
                },
                session.state());
        Changes.on(this::followCorpus, session.selection().view());
        Changes.on(
                this::describe,
                runs.getSelectionModel().selectedItemProperty(),
                session.selection().view());
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return selected()
                .filter(run -> !run.curves().isEmpty())
                .map(run -> Exportable.single("likelihood", Look.Form.MATRIX, LineChart.ofCurves(run.curves())));
    }

    private Optional<Run> selected() {
        return Optional.ofNullable(runs.getSelectionModel().getSelectedItem());
    }

    /** Runs an action once the selected run's corpus is the one on show, unless it cannot be read. */
    private void onSelectedCorpus(Runnable action) {
        selected().ifPresent(run -> session.openCorpus(run.corpus()));
        session.whenLoaded(() -> {
            if (session.contents().corpus().size() > 0) {
                action.run();
            }
        });
    }

    private void refill() {
        Manifest manifest = session.contents().manifest();
        List<Run> grouped = manifest.corpora().stream()
                .flatMap(corpus ->
                        manifest.runs().stream().filter(run -> run.corpus().equals(corpus.id())))
                .toList();
        if (!grouped.equals(runs.getItems())) {
            Run selected = runs.getSelectionModel().getSelectedItem();
            runs.getItems().setAll(grouped);
            runs.getSelectionModel()
                    .select(Math.max(
                            0,
                            grouped.stream()
                                    .map(Run::id)
                                    .toList()
                                    .indexOf(
                                            selected == null
                                                    ? session.contents().corpusId()
                                                    : selected.id())));
        }
    }

    /** The view opens on the corpus that the other views show. */
    private void followCorpus() {
        String corpus = session.contents().corpusId();
        if (selected().filter(run -> run.corpus().equals(corpus)).isEmpty()) {
            runs.getItems().stream()
                    .filter(run -> run.id().equals(corpus))
                    .findFirst()
                    .ifPresent(runs.getSelectionModel()::select);
        }
    }

    private void describe() {
        if (session.selection().view().get() == ViewId.PROJECT) {
            details.show(runs.getSelectionModel().getSelectedItem());
        }
    }

    private Window window() {
        return root.getScene().getWindow();
    }

    private static final class RunCell extends ListCell<Run> {
        private static final PseudoClass CORPUS = PseudoClass.getPseudoClass("corpus");

        @Override
        protected void updateItem(@Nullable Run run, boolean empty) {
            super.updateItem(run, empty);
            setPrefWidth(0);
            pseudoClassStateChanged(CORPUS, run != null && run.addsCorpus());
            setText(run == null ? null : run.name());
            setGraphic(run == null ? null : new FontIcon(icon(run)));
        }

        private static Feather icon(Run run) {
            if (ParseSource.isParse(run)) {
                return Feather.GIT_BRANCH;
            }
            if (run.addsCorpus()) {
                return Feather.BOOK_OPEN;
            }
            if (run.layers().isEmpty()) {
                return RunDetails.viewOf(run).icon();
            }
            return switch (run.layers().get(0).kind()) {
                case GOLD -> Feather.EDIT_3;
                case TRAINED -> Feather.CPU;
                case IMPORTED -> Feather.FILE_TEXT;
            };
        }
    }
}
