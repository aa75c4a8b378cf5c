package org.chiasma.ui.experiment;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.experiment.Design;
import org.chiasma.project.experiment.Experiment;
import org.chiasma.project.experiment.Experiments;
import org.chiasma.project.experiment.Languages;
import org.chiasma.project.experiment.Preset;
import org.chiasma.project.experiment.ReverseCorpus;
import org.chiasma.project.experiment.Trial;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.data.DataChoices;
import org.chiasma.ui.reorder.ParserField;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Session;

/** Plans an experiment on the corpus on show. */
final class ExperimentDialog {
    private static final ButtonType START = new ButtonType("Start", ButtonBar.ButtonData.OK_DONE);
    private static final String HELD_OUT = "";

    private final Session session;
    private final Contents contents;
    private final Languages languages;
    private final DesignForm form = new DesignForm();
    private final ComboBox<Optional<Preset>> preset = Buttons.choice(
            "preset",
            "A paper's comparison, which you may change",
            Stream.concat(Arrays.stream(Preset.values()).map(Optional::of), Stream.of(Optional.<Preset>empty()))
                    .toList(),
            choice -> choice.map(Preset::title).orElse("Your own choices"));
    private final Label question = Labels.hint("");
    private final ComboBox<Picker.Item> dev;
    private final ComboBox<Picker.Item> test;
    private final CheckBox reversed = Buttons.describe(
            new CheckBox("Translate from the target side"),
            "reversed",
            "Adds the corpora again with their sides exchanged");
    private final ParserField parser;
    private final TextField name =
            Buttons.describe(new TextField(), "experiment-name", "What the experiment is called in this project");
    private final Label summary = Labels.wrapped("");
    private final Dialog<ButtonType> dialog;
    private final Button start;

    private ExperimentDialog(Window owner, Session session, Consumer<Run> planned) {
        this.session = session;
        this.contents = session.contents();
        this.languages = Languages.of(contents.corpus());
        this.parser = new ParserField("experiment-parser", session);
        this.dev = corpora("experiment-dev", "Some hundred pairs that the weights are tuned on");
        this.test = corpora("experiment-test", "The pairs that the systems are compared on");
        DataChoices.chooseSplits(contents, dev, test);

        Panes.field(form.grid, "Tune on", Panes.row(dev, Labels.rigid("Test on", "field-name"), test));
        Panes.field(form.grid, "Source parser", Panes.row(Panes.growing(parser), reversed));
        Panes.field(form.grid, "Name", name);
        reversed.setMinWidth(Region.USE_PREF_SIZE);
        preset.setMinWidth(Region.USE_PREF_SIZE);
        summary.setId("summary");
        summary.setAlignment(Pos.TOP_LEFT);
        summary.setMinHeight(42);
        Label title = Labels.wrapped(
                "Compare systems trained on " + contents.corpusName() + " ("
                        + Wording.count(contents.corpus().size(), "pair") + ")",
                Styles.TITLE_4);
        VBox content = new VBox(12, title, Panes.row(preset, question), form.grid, summary);
        content.setPrefWidth(1000);
        dialog = Dialogs.of(owner, "New experiment", content, START, ButtonType.CANCEL);
        start = Dialogs.onPress(dialog, START, "start-experiment", () -> start(planned));
        preset.setValue(Optional.of(Preset.ALIGNERS));
        Changes.on(this::fill, preset.valueProperty());
        form.watch(this::describe);
        Changes.on(this::describe, dev.valueProperty(), test.valueProperty(), reversed.selectedProperty());
        parser.watch(this::describe);
    }

    static void show(Window owner, Session session, Consumer<Run> planned) {
        new ExperimentDialog(owner, session, planned).dialog.show();
    }

    private ComboBox<Picker.Item> corpora(String id, String tip) {
        Stream<Picker.Item> others = contents.manifest().corpora().stream()
                .filter(run -> !run.id().equals(contents.corpusId()))
                .map(run -> new Picker.Item(run.id(), run.name()));
        ComboBox<Picker.Item> box = Buttons.choice(
                id,
                tip,
                Stream.concat(Stream.of(new Picker.Item(HELD_OUT, "Pairs held out of this corpus")), others)
                        .toList(),
                Picker.Item::name);
        box.setPrefWidth(1);
        box.setMaxWidth(Double.MAX_VALUE);
        return Panes.growing(box);
    }

    /** A preset for the language of the target side turns the corpus round. */
    private void fill() {
        Design design = preset.getValue().map(Preset::design).orElseGet(Design::usual);
        form.show(design);
        reversed.setSelected(!languages.suit(design) && languages.reversed().suit(design));
    }

    private void describe() {
        try {
            Design design = checked();
            List<Trial> trials = design.trials();
            name.setPromptText(Experiments.freeName(contents.manifest(), Preset.titleOf(design)));
            question.setText(
                    Preset.like(design).map(Preset::question).orElse("Every combination of the choices is a system."));
            report(
                    Wording.count(trials.size(), "system")
                            + (trials.size() > 1
                                    ? ", of which the first is "
                                            + Wording.quote(trials.get(0).label())
                                    : "")
                            + ". Steps that systems have in common are done once, and the work goes on after a restart.",
                    false);
        } catch (InputException wrong) {
            report(wrong.diagnostic().message(), true);
        }
    }

    private void report(String text, boolean wrong) {
        summary.setText(text);
        summary.getStyleClass().remove(Styles.DANGER);
        if (wrong) {
            summary.getStyleClass().add(Styles.DANGER);
        }
        start.setDisable(wrong);
    }

    private Design checked() throws InputException {
        Design design = form.design();
        (reversed.isSelected() ? languages.reversed() : languages).check(design);
        parser.setDisable(
                design.trials().stream().noneMatch(trial -> trial.recipe().parsesSource()));
        data().check(contents.corpus().size());
        return design;
    }

    private Experiment.Data data() throws InputException {
        String tested = test.getValue().id().equals(HELD_OUT)
                ? contents.corpusId()
                : test.getValue().id();
        return new Experiment.Data(contents.corpusId(), dev.getValue().id(), tested, parser.model());
    }

    private void start(Consumer<Run> planned) {
        try {
            Design design = checked();
            dialog.close();
            plan(
                    session,
                    name.getText().isBlank()
                            ? Preset.titleOf(design)
                            : name.getText().strip(),
                    design,
                    data(),
                    reversed.isSelected(),
                    planned);
        } catch (InputException wrong) {
            report(wrong.diagnostic().message(), true);
        }
    }

    /** Records an experiment in the background, and tells {@code planned} of it once the window knows of it. */
    static void plan(
            Session session,
            String name,
            Design design,
            Experiment.Data data,
            boolean reversed,
            Consumer<Run> planned) {
        Project project = session.project();
        BackgroundTask<Run> task = new BackgroundTask<>(
                "Planning " + name,
                progress -> new Experiments(project)
                        .plan(name, design, reversed ? ReverseCorpus.all(data, project, progress) : data, progress));
        session.tasks()
                .start(
                        task,
                        run -> {
                            if (session.contents().manifest().run(run.id()).isPresent()) {
                                session.messages().toast("This is the same as " + run.name());
                            }
                            session.openCorpus(session.contents().corpusId());
                            session.whenLoaded(() -> planned.accept(run));
                        },
                        failure -> session.messages().error("The experiment could not be started", failure));
    }
}
