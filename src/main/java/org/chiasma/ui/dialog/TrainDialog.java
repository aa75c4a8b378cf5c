package org.chiasma.ui.dialog;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Accordion;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.align.Aligner;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.aligning.Training;
import org.chiasma.project.operation.TrainAligner;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Session;

/** Chooses aligners to train on the corpus on show. */
public final class TrainDialog {
    private static final ButtonType TRAIN = new ButtonType("Train", ButtonBar.ButtonData.OK_DONE);

    /** The aligners that are offered first. */
    public static final List<String> MAIN =
            Aligners.compared().stream().map(Aligner::name).toList();

    private final Window owner;
    private final Session session;
    private final String corpus;
    private final List<AlignerForm> forms =
            Aligners.all().stream().map(AlignerForm::new).toList();
    private final CheckBox lowerCase = new CheckBox("Ignore case");
    private final Spinner<Integer> threads = new Spinner<>(
            1, 4 * Workers.available().threads(), Workers.available().threads());
    private final Label problem = Labels.wrapped("", Styles.DANGER);
    private final Dialog<ButtonType> dialog;

    private TrainDialog(Window owner, Session session, List<String> ticked) {
        this.owner = owner;
        this.session = session;
        this.corpus = session.contents().corpusId();
        forms.forEach(
                form -> form.wanted.setSelected(ticked.contains(form.aligner().name())));
        Accordion folded = new Accordion(
                fold(
                        "other-aligners",
                        "Other aligners",
                        choices(form -> !ticked.contains(form.aligner().name()))),
                fold("more-settings", "Settings, and stages to keep as layers", settings()));
        String size = Wording.count(session.contents().corpus().size(), "pair");
        VBox content = new VBox(
                12,
                Labels.wrapped("Align " + session.contents().corpusName() + " (" + size + ")", Styles.TITLE_4),
                choices(form -> ticked.contains(form.aligner().name())),
                folded,
                problem);
        content.setPrefWidth(700);
        problem.setId("problem");
        dialog = Dialogs.of(owner, "Train aligners", content, TRAIN, ButtonType.CANCEL);
        folded.expandedPaneProperty().addListener((expanded, before, now) -> Platform.runLater(this::resize));
        Button train = Dialogs.onPress(dialog, TRAIN, "train", this::train);
        forms.forEach(form -> Changes.on(
                () -> train.setDisable(forms.stream().noneMatch(each -> each.wanted.isSelected())),
                form.wanted.selectedProperty()));
    }

    public static void show(Window owner, Session session) {
        show(owner, session, MAIN);
    }

    /** Opens the dialog with these aligners ticked and the others folded away. */
    public static void show(Window owner, Session session, List<String> ticked) {
        new TrainDialog(owner, session, ticked).dialog.show();
    }

    private static TitledPane fold(String id, String title, Node content) {
        TitledPane pane = new TitledPane(title, content);
        pane.setId(id);
        pane.setAnimated(false);
        pane.getStyleClass().add(Styles.DENSE);
        return pane;
    }

    private Node choices(Predicate<AlignerForm> listed) {
        GridPane grid = Panes.form();
        for (AlignerForm form : forms.stream().filter(listed).toList()) {
            form.wanted.setMinWidth(Region.USE_PREF_SIZE);
            form.wanted.getStyleClass().add(Styles.TEXT_BOLD);
            GridPane.setValignment(form.wanted, VPos.TOP);
            VBox about = new VBox(Labels.hint(form.aligner().description()));
            session.contents()
                    .newest(form.aligner().name())
                    .ifPresent(layer -> about.getChildren()
                            .add(Labels.wrapped(
                                    "The corpus already has the layer " + layer.name() + "; this adds another.",
                                    "caveat")));
            grid.addRow(grid.getRowCount(), form.wanted, about);
        }
        return grid;
    }

    private Node settings() {
        TabPane tabs = new TabPane();
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setPrefHeight(294);
        tabs.getStyleClass().add(Styles.DENSE);
        List<Tab> all = forms.stream()
                .map(form -> new Tab(form.aligner().title(), form.settingsPane()))
                .toList();
        forms.forEach(form -> Changes.on(
                () -> tabs.getTabs()
                        .setAll(IntStream.range(0, forms.size())
                                .filter(index -> forms.get(index).wanted.isSelected())
                                .mapToObj(all::get)
                                .toList()),
                form.wanted.selectedProperty()));
        lowerCase.setSelected(true);
        Buttons.describe(
                lowerCase, "lower-case", "The models see the text in small letters; it is still shown as it is");
        Buttons.describe(threads, "threads", "The result does not depend on the number of threads")
                .setPrefWidth(80);
        return new VBox(10, tabs, Panes.row(lowerCase, Panes.spring(), Labels.rigid("Threads"), threads));
    }

    private void train() {
        List<TrainAligner> operations = new ArrayList<>();
        for (AlignerForm form :
                forms.stream().filter(each -> each.wanted.isSelected()).toList()) {
            Training training = form.training(lowerCase.isSelected());
            try {
                training.check();
            } catch (InputException wrong) {
                problem.setText(form.aligner().title() + ": " + wrong.getMessage());
                resize();
                return;
            }
            operations.add(new TrainAligner(corpus, form.aligner().title(), training));
        }
        dialog.close();
        Workers workers = new Workers(threads.getValue());
        TrainingMonitor.show(
                owner,
                session.settings(),
                operations.stream()
                        .map(operation ->
                                session.queue(operation, workers, run -> RunNotes.show(session.messages(), run, 0)))
                        .toList());
    }

    private void resize() {
        Window window = dialog.getDialogPane().getScene().getWindow();
        window.sizeToScene();
        window.setY(
                Math.max(owner.getY(), Math.min(window.getY(), owner.getY() + owner.getHeight() - window.getHeight())));
    }
}
