package org.chiasma.ui.induction;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.chiasma.figure.layout.Look;
import org.chiasma.itg.induction.Course;
import org.chiasma.itg.induction.Genealogy;
import org.chiasma.itg.induction.InducedGrammar;
import org.chiasma.itg.induction.Induction;
import org.chiasma.itg.induction.InductionMethod;
import org.chiasma.itg.induction.Kin;
import org.chiasma.project.Failure;
import org.chiasma.project.Layer;
import org.chiasma.project.Run;
import org.chiasma.project.induction.InductionRecipe;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.control.View;
import org.chiasma.ui.dialog.RunNotes;
import org.chiasma.ui.export.TableDialog;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Induces a grammar, shows its rounds as they finish, and then leads through its rules and cuts. */
public final class InductionPage implements View {
    private enum Part {
        ROUNDS("Rounds", "Model bits, data bits and rules by round"),
        RULES("Families", "Each rule's family tree, back to its sentence pairs"),
        CUTS("Cuts", "Every cut, with the bits that it saved"),
        PAIR("This pair", "How the selected pair was cut up");

        final String title;
        final String tip;

        Part(String title, String tip) {
            this.title = title;
            this.tip = tip;
        }
    }

    private record Loaded(String layer, int course, InducedGrammar grammar, Genealogy genealogy) {}

    private final Session session;
    private final Consumer<String> induced;
    private final BorderPane root = new BorderPane();
    private final ObjectProperty<Part> part = new SimpleObjectProperty<>(Part.ROUNDS);
    private final Picker course =
            new Picker("induced-course", "Which of the two interpolated methods to show", this::chooseCourse);
    private final Button induce;
    private final Button exportRounds;
    private final Node toolbar;
    private final RoundsPane rounds;
    private final Node learningWords = new EmptyState(
            Feather.SCISSORS,
            "First, a grammar of single words",
            "This token ITG tells the search which words belong together. The rounds are charted here once it has been learned.");
    private final RulesPane rules;
    private final CutsPane cuts;
    private final FamilyPane pair;
    private final Label pairCaption = Labels.hint("");
    private final Latest loader;
    private Optional<Layer> layer = Optional.empty();
    private int wantedCourse;
    private @Nullable Loaded loaded;
    private @Nullable LiveInduction live;
    private @Nullable Node liveBar;

    /** Tells {@code induced} the id of the layer of each grammar that it makes. */
    public InductionPage(Session session, Consumer<String> induced) {
        this.session = session;
        this.induced = induced;
        rules = new RulesPane(session, this::open);
        cuts = new CutsPane(session, this::open);
        rounds = new RoundsPane(session.settings(), this::openRound);
        pair = new FamilyPane("descent-figure", session.settings(), kin -> openRule(kin.rule()), pairCaption);
        pairCaption.setId("descent-caption");
        loader = new Latest(failure -> fill(
                null,
                new EmptyState(
                        Feather.SCISSORS,
                        "The grammar cannot be read",
                        Failure.of(failure).diagnostic().message())));
        induce = Buttons.labelled(
                "induce-another", "Induce...", Feather.SCISSORS, "Induce another grammar", this::choose);
        exportRounds = Buttons.text(
                "export-rounds",
                "Export table...",
                "Save the rounds as CSV or LaTeX",
                () -> TableDialog.show(
                        root.getScene().getWindow(),
                        session,
                        "rounds",
                        rounds.drawing().table()));
        toolbar = Panes.toolbar(
                Buttons.segments(part, List.of(Part.values()), each -> each.title, each -> each.tip),
                course.node(),
                Panes.spring(),
                exportRounds,
                induce);
        root.getStylesheets()
                .add(Objects.requireNonNull(InductionPage.class.getResource("/org/chiasma/ui/induction.css"))
                        .toExternalForm());
        part.addListener((shown, before, now) -> update());
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        if (root.getCenter() == rounds) {
            return Optional.of(Exportable.single("rounds", Look.Form.ROWS, rounds.drawing()));
        }
        FamilyPane tree = part.get() == Part.RULES ? rules.tree() : part.get() == Part.CUTS ? cuts.tree() : pair;
        return tree.drawing()
                .filter(drawing -> loaded != null)
                .map(drawing -> Exportable.single("family", Look.Form.ROWS, drawing));
    }

    /** Shows the grammar behind an induced layer, if there is one; called again whenever it or the pair may have changed. */
    public void show(Optional<Layer> shown) {
        wantedCourse = shown.map(Layer::id).equals(layer.map(Layer::id)) ? wantedCourse : 0;
        layer = shown;
        update();
    }

    private void update() {
        induce.setDisable(live != null || session.project().isReadOnly());
        if (live != null && live.corpus().equals(session.contents().corpusId())) {
            loader.cancel();
            rounds.show(live.state().get().rounds());
            fill(liveBar, live.state().get().rounds().isEmpty() ? learningWords : rounds);
        } else if (layer.isEmpty()) {
            loader.cancel();
            loaded = null;
            fill(null, nothing());
        } else if (loaded == null || !loaded.layer.equals(layer.get().id()) || loaded.course != wantedCourse) {
            load(layer.get(), wantedCourse);
        } else {
            present(loaded);
        }
    }

    private void load(Layer of, int number) {
        loaded = null;
        fill(null, new EmptyState(Feather.SCISSORS, "Reading the grammar...", of.name()));
        loader.compute(
                progress -> {
                    InducedGrammar grammar =
                            (InducedGrammar) session.models().of(of).model();
                    return new Loaded(
                            of.id(),
                            number,
                            grammar,
                            grammar.genealogy(grammar.courses().get(number)));
                },
                read -> {
                    loaded = read;
                    rules.show(read.genealogy);
                    cuts.show(read.genealogy);
                    present(read);
                });
    }

    private void present(Loaded shown) {
        List<Course> courses = shown.grammar.courses();
        course.fill(
                IntStream.range(0, courses.size())
                        .mapToObj(each -> new Picker.Item(
                                Integer.toString(each),
                                courses.get(each).method().title()))
                        .toList(),
                Integer.toString(shown.course));
        Panes.present(course.node(), courses.size() > 1);
        Panes.present(exportRounds, part.get() == Part.ROUNDS);
        rounds.show(shown.genealogy.course().rounds());
        fill(
                toolbar,
                switch (part.get()) {
                    case ROUNDS -> rounds;
                    case RULES -> rules.node();
                    case CUTS -> cuts.node();
                    case PAIR -> descent(shown.genealogy);
                });
    }

    private Node descent(Genealogy genealogy) {
        OptionalInt rule = genealogy.ruleOf(session.selection().pair().get());
        if (rule.isEmpty()) {
            pair.explain(
                    "This pair was left out",
                    "It has an empty side, or more than " + Induction.LENGTH_LIMIT + " words on one.");
        } else if (!genealogy.course().method().isTopDown()) {
            pair.explain(
                    "This method cuts no pair",
                    "It starts from single words. The Tree page shows the rules that derive this pair.");
        } else {
            Kin kin = genealogy.descent(rule.getAsInt());
            pair.show(kin, genealogy);
            pairCaption.setText(
                    kin.relatives().isEmpty() ? "No cut of this pair paid." : "Click a piece for its family.");
        }
        return pair;
    }

    private void fill(@Nullable Node top, Node center) {
        root.setTop(top);
        root.setCenter(center);
    }

    private Node nothing() {
        Button now = Buttons.primary(
                "induce-now",
                "Induce a grammar",
                "By ternary cuts, with the usual settings",
                () -> start(InductionRecipe.of(InductionMethod.TERNARY.id())));
        Button choose =
                Buttons.text("induce-choose", "Choose the method...", "The methods and their settings", this::choose);
        Stream.of(now, choose).forEach(button -> button.setDisable(induce.isDisable()));
        return new EmptyState(
                Feather.SCISSORS,
                "Watch a grammar form",
                "It starts with one rule for each sentence pair, and cuts rules up for as long as grammar and corpus together take fewer bits.",
                now,
                choose);
    }

    private void choose() {
        InduceDialog.show(root.getScene().getWindow(), session.contents(), this::start);
    }

    private void start(InductionRecipe recipe) {
        LiveInduction started = new LiveInduction(session, recipe, this::end);
        Label stage = Labels.styled("", "hint");
        stage.setId("induction-stage");
        Button stop = Buttons.labelled(
                "stop-induction", "Stop", Feather.SQUARE, "Stop, and keep the last finished round", started::stop);
        liveBar = Panes.toolbar(Labels.rigid(recipe.title(), Styles.TEXT_BOLD), stage, Panes.spring(), stop);
        live = started;
        Changes.on(
                () -> {
                    boolean stopping = started.state().get().stopping();
                    stage.setText(
                            stopping
                                    ? "Keeping the last finished round..."
                                    : started.message().get());
                    stop.setDisable(stopping);
                },
                started.message(),
                started.state());
        Changes.on(this::update, started.state());
    }

    private void end(Optional<Run> run) {
        live = null;
        run.ifPresent(made -> {
            part.set(Part.ROUNDS);
            induced.accept(made.layers().get(0).id());
            RunNotes.show(session.messages(), made, 1);
        });
        update();
    }

    private void chooseCourse(String id) {
        wantedCourse = Integer.parseInt(id);
        update();
    }

    private void openRound(int round) {
        if (root.getTop() == toolbar) {
            rules.list(round);
            part.set(Part.RULES);
        }
    }

    /** A sentence pair becomes the selected one, in every view; any other rule shows its family. */
    private void open(Kin kin) {
        if (kin.pairs().isEmpty()) {
            openRule(kin.rule());
        } else {
            session.selection().show(kin.pairs().get(0));
            if (loaded != null && loaded.genealogy.course().method().isTopDown()) {
                part.set(Part.PAIR);
            }
        }
    }

    private void openRule(int rule) {
        rules.open(rule);
        part.set(Part.RULES);
    }
}
