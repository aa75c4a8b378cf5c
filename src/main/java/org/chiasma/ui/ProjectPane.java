package org.chiasma.ui;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.ui.align.AlignView;
import org.chiasma.ui.annotate.AnnotateView;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.SidedPane;
import org.chiasma.ui.control.View;
import org.chiasma.ui.decode.DecodeView;
import org.chiasma.ui.decode.postorder.PostOrderPage;
import org.chiasma.ui.experiment.ExperimentsView;
import org.chiasma.ui.export.ExportDialog;
import org.chiasma.ui.export.FigureClipboard;
import org.chiasma.ui.export.TableDialog;
import org.chiasma.ui.itg.ItgView;
import org.chiasma.ui.metrics.MetricsView;
import org.chiasma.ui.pairs.PairList;
import org.chiasma.ui.reorder.ReorderView;
import org.chiasma.ui.rules.RuleDesk;
import org.chiasma.ui.rules.RulesView;
import org.chiasma.ui.runs.ProjectView;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.CorpusScores;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Listing;
import org.chiasma.ui.state.Selection;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** An open project in the window: the rail of views, the list of pairs, and the view on show. */
final class ProjectPane extends BorderPane {
    final Session session;
    final Listing listing;
    final PairList pairs;
    final AnnotateView annotate;
    final ReorderView reorder;
    final DecodeView decode;
    final ExperimentsView experiments;

    private final CorpusScores scores;
    private final RulesView rules;

    private final Map<ViewId, View> views = new EnumMap<>(ViewId.class);
    private final BorderPane stage = new BorderPane();
    private final Node withList;
    private final Node noCorpus;
    private final Node opening = new EmptyState(Feather.BOOK_OPEN, "Opening...", "");

    ProjectPane(Session session, Runnable importCorpus) {
        this.session = session;
        this.listing = new Listing(session);
        this.scores = new CorpusScores(session);

        this.annotate = new AnnotateView(session, listing, scores, this::exportFigure);
        this.pairs = new PairList(session, listing, annotate::focus);
        this.reorder = new ReorderView(session, listing, () -> getScene().getWindow(), this::exportFigure);
        RuleDesk ruleDesk = new RuleDesk(session);
        this.rules = new RulesView(session, ruleDesk, this::exportFigure);
        this.decode = new DecodeView(session, ruleDesk, List.of(new PostOrderPage(session)), this::exportFigure);
        views.put(ViewId.ALIGN, new AlignView(session, scores, this::exportFigure));
        views.put(ViewId.ANNOTATE, annotate);
        views.put(ViewId.ITG, new ItgView(session, this::exportFigure));
        views.put(ViewId.REORDER, reorder);
        views.put(ViewId.RULES, rules);
        views.put(ViewId.DECODE, decode);
        MetricsView metrics = new MetricsView(session, listing, decode::show);
        this.experiments = new ExperimentsView(session, listing, metrics::showTranslations);
        views.put(ViewId.METRICS, metrics);
        views.put(ViewId.EXPERIMENTS, experiments);
        views.put(ViewId.PROJECT, new ProjectView(session, importCorpus, this::exportFigure, (view, run) -> {
            switch (view) {
                case RULES -> rules.show(run);
                case DECODE -> decode.show(run);
                case METRICS -> metrics.showTranslations();
                default -> session.selection().show(view);
            }
        }));
        stage.setMinWidth(775);
        withList = new SidedPane(stage, pairs, HPos.LEFT, session.settings().size("pairs", 262));
        noCorpus = new EmptyState(
                Feather.BOOK_OPEN,
                "No corpus to show",
                "A corpus is a list of sentences with their translations.",
                Buttons.primary(
                        "first-corpus",
                        "Import a corpus...",
                        "Two text files, or one |||, TSV, CSV or TMX file",
                        importCorpus));
        setLeft(rail());
        Changes.on(
                this::arrange, session.selection().view(), session.state(), session.loading(), rules.wantsPairList());
    }

    /** Shows a view and takes the keyboard there, unless it is in the list of pairs and that stays. */
    void enter(ViewId view) {
        boolean browsing = Stream.iterate(getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                .anyMatch(pairs::equals);
        session.selection().show(view);
        if (view == ViewId.ANNOTATE) {
            annotate.focus();
        } else if (!browsing || !withList.equals(getCenter())) {
            applyCss();
            controls(current().node()).findFirst().ifPresent(Node::requestFocus);
        }
    }

    private static Stream<Node> controls(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Stream.empty();
        }
        if (node.isFocusTraversable()) {
            return Stream.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(ProjectPane::controls)
                : Stream.empty();
    }

    /** Hands the figure on show to {@code use}, or says that there is none. */
    private void withFigure(Consumer<Exportable> use) {
        current().exportable().ifPresentOrElse(use, () -> session.messages().toast("There is no figure on show"));
    }

    void exportFigure() {
        withFigure(figure -> ExportDialog.show(getScene().getWindow(), session, figure));
    }

    void copyFigure() {
        withFigure(figure -> FigureClipboard.copy(session, figure));
    }

    void exportScores() {
        TableDialog.show(
                getScene().getWindow(),
                session,
                "scores",
                ScoreTable.of(session.contents().layers(), scores.scores().get()));
    }

    /** Undo and redo are the Reorder view's while it is on show, and otherwise the gold's. */
    boolean canUndo() {
        return (isReordering() ? reorder.canUndo() : annotate.canUndo()).get();
    }

    boolean canRedo() {
        return (isReordering() ? reorder.canRedo() : annotate.canRedo()).get();
    }

    void undo() {
        if (isReordering()) {
            reorder.undo();
        } else {
            annotate.undo();
        }
    }

    void redo() {
        if (isReordering()) {
            reorder.redo();
        } else {
            annotate.redo();
        }
    }

    private boolean isReordering() {
        return session.selection().view().get() == ViewId.REORDER;
    }

    private View current() {
        return requireNonNull(views.get(session.selection().view().get()));
    }

    private void arrange() {
        if (session.selection().view().get() == ViewId.PROJECT
                || session.selection().view().get() == ViewId.EXPERIMENTS
                || session.selection().view().get() == ViewId.METRICS) {
            setCenter(current().node());
        } else if (session.contents().corpus().size() > 0
                && rules.equals(current())
                && !rules.wantsPairList().getValue()) {
            setCenter(rules.node());
        } else if (session.contents().corpus().size() > 0) {
            stage.setCenter(current().node());
            setCenter(withList);
        } else if (session.contents().manifest().corpora().size() > 1
                && !session.loading().get()) {
            stage.setCenter(new EmptyState(
                    Feather.ALERT_TRIANGLE,
                    "This corpus cannot be read",
                    "Choose another, or remove it in the Project view."));
            setCenter(withList);
        } else {
            setCenter(session.loading().get() ? opening : noCorpus);
        }
    }

    private Node rail() {
        Selection selection = session.selection();
        VBox rail = new VBox();
        for (ViewId view : ViewId.values()) {
            ToggleButton button = new ToggleButton(view.title(), new FontIcon(view.icon()));
            Buttons.describe(button, "view-" + view.name().toLowerCase(Locale.ROOT), view.purpose());
            Runnable mark = () -> button.setSelected(selection.view().get() == view);
            button.setOnAction(event -> {
                selection.show(view);
                mark.run();
            });
            Changes.on(mark, selection.view());
            rail.getChildren().add(button);
        }
        Button back = Buttons.icon("back", Feather.ARROW_LEFT, "Back (Alt+Left)", selection::back);
        Button forward = Buttons.icon("forward", Feather.ARROW_RIGHT, "Forward (Alt+Right)", selection::forward);
        back.disableProperty().bind(selection.atStart());
        forward.disableProperty().bind(selection.atEnd());
        HBox history = new HBox(back, forward);
        history.setAlignment(Pos.CENTER);
        rail.getChildren().addAll(Panes.spring(), history);
        rail.getStyleClass().add("rail");
        return rail;
    }
}
