package org.chiasma.ui.annotate;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.align.gold.Status;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Worksheet;
import org.chiasma.project.Layer;
import org.chiasma.text.Corpus;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Highlights;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.control.View;
import org.chiasma.ui.dialog.ImportLinksDialog;
import org.chiasma.ui.export.ExportLinksDialog;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.CorpusScores;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Listing;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes and corrects the gold links of the selected pair. */
public final class AnnotateView implements View {
    private final Session session;
    private final AnnotateModel model;
    private final DrawingPane drawing;
    private final BorderPane root = new BorderPane();
    private final BooleanProperty canUndo = new SimpleBooleanProperty();
    private final BooleanProperty canRedo = new SimpleBooleanProperty();
    private final Picker annotator;
    private final Button help = Buttons.icon("cheat-sheet", Feather.HELP_CIRCLE, "Keys and mouse (?)", this::showSheet);
    private final Node content;
    private final Node empty;

    public AnnotateView(Session session, Listing listing, CorpusScores scores, Runnable export) {
        this.session = session;
        this.model = new AnnotateModel(session, listing);
        this.drawing = new DrawingPane("worksheet", session.settings(), session.selection());
        this.annotator = new Picker(
                "annotator",
                "Whose gold is edited and scored against",
                id -> session.show(session.shown().against(id)));
        Gestures gestures = new Gestures(model, drawing, session.selection());
        PairPanel pairPanel =
                new PairPanel(session, listing, model, new PairText(session, model, gestures::clickWord), this::focus);
        gestures.listen(pairPanel::typeNote, this::showSheet);
        VBox main = new VBox(toolbar(export), drawing, commands(), new ConcordancePane(session, this::focus));
        content = Panes.withSidePanel(
                main,
                new VBox(pairPanel, new EffectsPanel(session, scores, this::focus)),
                session.settings().size("annotate-panel", 268));
        Button start = Buttons.primary(
                "start-gold", "Start annotating...", "Add a gold layer under your name", this::addAnnotator);
        Button bring = Buttons.text("import-gold", "Import gold...", "Pharaoh, NAACL, A3 or JSON", this::importGold);
        Stream.of(start, bring)
                .forEach(button -> button.setDisable(session.project().isReadOnly()));
        empty = new EmptyState(
                Feather.EDIT_3,
                "This corpus has no gold yet",
                "Mark the right links in a few dozen pairs. Every aligner is then scored as you go, and the ITG can learn from them.",
                start,
                bring);
        Changes.on(
                this::draw,
                session.state(),
                session.selection().pair(),
                session.selection().view(),
                model.form,
                model.suggestions.chosen);
        Changes.on(this::highlight, model.pointing.picked, model.pointing.anchor);
        Changes.on(
                () -> {
                    model.pointing.clear();
                    Platform.runLater(this::focus);
                },
                session.selection().view(),
                root.centerProperty());
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        Corpus corpus = session.contents().corpus();
        int selected = session.selection().pair().get();
        return model.layer()
                .map(Layer::gold)
                .map(gold -> new Exportable(
                        "gold",
                        model.form.get(),
                        selected,
                        corpus.size(),
                        pair -> Optional.<Drawing>of(new Worksheet(
                                        corpus.pair(pair), gold.pair(pair).decisions(), List.of()))
                                .filter(sheet ->
                                        pair == selected || gold.pair(pair).status() == Status.DONE)));
    }

    public ReadOnlyBooleanProperty canUndo() {
        return canUndo;
    }

    public ReadOnlyBooleanProperty canRedo() {
        return canRedo;
    }

    public void undo() {
        session.selection().show(ViewId.ANNOTATE);
        model.undo();
    }

    public void redo() {
        session.selection().show(ViewId.ANNOTATE);
        model.redo();
    }

    private Node toolbar(Runnable export) {
        annotator.node().setPrefWidth(140);
        annotator.node().setMinWidth(80);
        annotator.node().setOnHidden(event -> focus());
        MenuButton more = Buttons.describe(
                new MenuButton("", new FontIcon(Feather.USER_PLUS)),
                "annotators",
                "Add an annotator, or import or export gold");
        more.setAccessibleText("Annotators");
        more.setMinWidth(Region.USE_PREF_SIZE);
        more.getStyleClass().addAll(Styles.FLAT, "quiet");
        more.getItems()
                .addAll(
                        Buttons.item("New annotator...", this::addAnnotator),
                        Buttons.item("Import an annotator's file...", this::importGold));
        more.getItems().forEach(item -> item.setDisable(session.project().isReadOnly()));
        more.getItems()
                .add(Buttons.item(
                        "Export this gold...",
                        () -> ExportLinksDialog.show(
                                window(), session, session.shown().reference())));
        Button undo = Buttons.icon("undo", Feather.CORNER_UP_LEFT, "Undo (Ctrl+Z)", thenFocus(model::undo));
        Button redo = Buttons.icon("redo", Feather.CORNER_UP_RIGHT, "Redo (Ctrl+Y)", thenFocus(model::redo));
        undo.disableProperty().bind(canUndo.not());
        redo.disableProperty().bind(canRedo.not());
        Changes.on(this::focus, model.form);
        return Panes.toolbar(
                new HBox(annotator.node(), more),
                Buttons.forms(model.form),
                new HBox(undo, redo, help),
                Panes.spring(),
                Buttons.export(export));
    }

    private Node commands() {
        HBox commands = Panes.footer(
                Buttons.text(
                        "sure",
                        "Sure",
                        "Link the picked words or the cursor's, surely (S)",
                        thenFocus(() -> model.toggle(true))),
                Buttons.text("possible", "Possible", "Link them as possible (P)", thenFocus(() -> model.toggle(false))),
                Buttons.text(
                        "untranslated",
                        "Not translated",
                        "The picked words have no counterpart (N)",
                        thenFocus(() -> model.toggleUntranslated(true))),
                Buttons.text(
                        "remove",
                        "Remove",
                        "Remove their links, or dismiss the suggestion (X)",
                        thenFocus(model::remove)),
                Panes.spring(),
                Buttons.text(
                        "reject",
                        "Reject",
                        "This is no usable translation; go on to the next (R)",
                        thenFocus(() -> model.finish(Status.REJECTED))),
                Buttons.primary(
                        "done",
                        "Done, next",
                        "The links are complete; suggestions that were not accepted do not count (Enter)",
                        thenFocus(() -> model.finish(Status.DONE))));
        commands.setSpacing(6);
        commands.setDisable(session.project().isReadOnly());
        return commands;
    }

    private void draw() {
        Optional<Layer> layer = model.layer();
        canUndo.set(layer.filter(session.goldDesk()::canUndo).isPresent());
        canRedo.set(layer.filter(session.goldDesk()::canRedo).isPresent());
        if (session.selection().view().get() == ViewId.ANNOTATE) {
            root.setCenter(layer.isPresent() ? content : empty);
            annotator.fill(
                    Picker.Item.of(session.contents().golds()), session.shown().reference());
            session.pair()
                    .ifPresent(pair -> drawing.show(
                            new Worksheet(pair, model.current().decisions(), model.proposals()),
                            pair,
                            model.form.get()));
        }
    }

    private void highlight() {
        drawing.highlight(figure -> Stream.concat(
                        Highlights.words(figure, model.pointing.picked.get()).stream(),
                        Highlights.frame(figure, model.pointing.anchor.get(), model.pointing.cursor.get()).stream())
                .toList());
    }

    private void addAnnotator() {
        ButtonType add = new ButtonType("Start", ButtonBar.ButtonData.OK_DONE);
        TextField name = new TextField(System.getProperty("user.name"));
        name.setId("annotator-name");
        VBox form = Dialogs.message(
                "Who is annotating?",
                "Each annotator has a gold layer of their own, so that their work can be compared.");
        form.getChildren().add(name);
        Dialog<ButtonType> dialog = Dialogs.of(window(), "New annotator", form, add, ButtonType.CANCEL);
        Dialogs.onPress(dialog, add, "add-annotator", () -> {
                    dialog.close();
                    session.startGold(name.getText().strip(), List.of(), this::focus);
                })
                .disableProperty()
                .bind(Bindings.createBooleanBinding(() -> name.getText().isBlank(), name.textProperty()));
        dialog.show();
        name.requestFocus();
    }

    private void importGold() {
        ImportLinksDialog.show(window(), session, true, List.of());
    }

    private void showSheet() {
        GridPane sheet = new GridPane(18, 3);
        for (List<String> line : Gestures.SHEET) {
            if (line.size() == 1) {
                sheet.add(Labels.heading(line.get(0)), 0, sheet.getRowCount(), 2, 1);
            } else {
                sheet.addRow(
                        sheet.getRowCount(), Labels.rigid(line.get(0), Styles.TEXT_BOLD), Labels.rigid(line.get(1)));
            }
        }
        sheet.setId("keys");
        PopOver popOver = Dialogs.popOver(sheet, PopOver.ArrowLocation.TOP_CENTER);
        popOver.show(help);
    }

    private Runnable thenFocus(Runnable command) {
        return () -> {
            command.run();
            focus();
        };
    }

    /** Sends the keys to the worksheet, if this view is on show. */
    public void focus() {
        if (session.selection().view().get() == ViewId.ANNOTATE) {
            drawing.canvas().requestFocus();
        }
    }

    private Window window() {
        return root.getScene().getWindow();
    }
}
