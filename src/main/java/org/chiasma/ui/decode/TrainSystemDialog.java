package org.chiasma.ui.decode;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.project.Run;
import org.chiasma.project.training.HoldOut;
import org.chiasma.project.training.ProjectSystems;
import org.chiasma.project.training.TrainSystem;
import org.chiasma.project.training.TranslateCorpus;
import org.chiasma.task.Workers;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.data.DataChoices;
import org.chiasma.ui.dialog.TrainingMonitor;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Session;

/** Takes the corpus on show to a tuned system, and that to a translation of a test set. */
public final class TrainSystemDialog {
    private static final ButtonType TRAIN = new ButtonType("Train", ButtonBar.ButtonData.OK_DONE);

    private final Window owner;
    private final Session session;
    private final String corpus;
    private final RecipeForm form;
    private final ComboBox<Picker.Item> dev;
    private final ComboBox<Picker.Item> test;
    private final TextField name =
            Buttons.describe(new TextField(), "system-name", "What the system is called in this project");
    private final Label problem = Labels.wrapped("", Styles.DANGER);
    private final Dialog<ButtonType> dialog;

    private TrainSystemDialog(Window owner, Session session, Consumer<Run> done) {
        this.owner = owner;
        this.session = session;
        Contents contents = session.contents();
        corpus = contents.corpusId();
        form = new RecipeForm(session);
        List<Picker.Item> others = contents.manifest().corpora().stream()
                .filter(run -> !run.id().equals(corpus))
                .map(run -> new Picker.Item(run.id(), "The corpus " + run.name()))
                .toList();
        dev = RecipeForm.choice(
                "dev-set",
                "Some hundred pairs that the system is not trained on",
                Stream.concat(Stream.of(new Picker.Item("", "Pairs held out of this corpus")), others.stream()));
        test = RecipeForm.choice("test-set", "It is translated at the end, for the Metrics view", Stream.of());
        Changes.on(
                () -> {
                    Picker.Item first = dev.getValue().id().isEmpty()
                            ? new Picker.Item(corpus, "Other pairs held out of this corpus")
                            : new Picker.Item("", "Nothing");
                    test.getItems()
                            .setAll(Stream.concat(
                                            Stream.of(first),
                                            others.stream().filter(other -> !other.equals(dev.getValue())))
                                    .toList());
                    test.setValue(first);
                },
                dev.valueProperty());
        DataChoices.chooseSplits(contents, dev, test);

        name.setPromptText("After the decoder and the reordering");
        Panes.field(form.main, "Tune on", dev);
        Panes.field(form.main, "Test on", test);
        Panes.field(form.main, "Name", name);
        TabPane tabs = new TabPane(new Tab("System", form.main), new Tab("Rules, search and tuning", form.more));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        Stream.of(form.main, form.more).forEach(grid -> grid.setPadding(new Insets(14, 0, 0, 0)));
        problem.setId("problem");
        VBox content = new VBox(
                8,
                Labels.wrapped(
                        "Train a system on " + contents.corpusName() + " ("
                                + Wording.count(contents.corpus().size(), "pair") + ")",
                        Styles.TITLE_4),
                tabs,
                problem);
        content.setPrefWidth(620);
        dialog = Dialogs.of(owner, "Train a translation system", content, TRAIN, ButtonType.CANCEL);
        Dialogs.onPress(dialog, TRAIN, "train-system", () -> train(done));
    }

    public static void show(Window owner, Session session, Consumer<Run> done) {
        new TrainSystemDialog(owner, session, done).dialog.show();
    }

    private void train(Consumer<Run> done) {
        String title = ProjectSystems.freeName(
                session.contents().manifest(),
                name.getText().isBlank() ? form.name() : name.getText().strip());
        TrainSystem operation;
        try {
            operation = new TrainSystem(
                    corpus,
                    title,
                    form.recipe(),
                    dev.getValue().id(),
                    form.layer(),
                    form.sourceParser.model(),
                    form.targetParser.model());
            operation.recipe().check();
            if (dev.getValue().id().isEmpty()) {
                HoldOut.of(session.contents().corpus().size());
            }
        } catch (InputException wrong) {
            problem.setText(wrong.getMessage());
            dialog.getDialogPane().getScene().getWindow().sizeToScene();
            return;
        }
        dialog.close();
        String tested = test.getValue().id();
        TrainingMonitor.show(owner, session.settings(), List.of(session.queue(operation, Workers.available(), run -> {
            done.accept(run);
            if (!tested.isEmpty()) {
                session.queue(
                        new TranslateCorpus(tested, run.id()),
                        Workers.available(),
                        made -> session.messages().toast(made.name() + " is in the Metrics view"));
            }
        })));
    }
}
