package org.chiasma.ui.reorder;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableList;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.align.Links;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.syntax.Example;
import org.chiasma.figure.syntax.FlatteningDrawing;
import org.chiasma.figure.syntax.TreeForm;
import org.chiasma.reorder.Parse;
import org.chiasma.reorder.Reordering;
import org.chiasma.reorder.Step;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.text.Scripts;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Player;
import org.chiasma.ui.control.SidedPane;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One sentence flattening into the other order, step by step, under a tree that can be corrected. */
final class SentencePage implements Page {
    /** A sentence of more words needs the panel's room. */
    private static final int LONG_SENTENCE = 32;

    private final ParseActions actions;
    private final ObjectProperty<TreeForm> form = new SimpleObjectProperty<>(TreeForm.ARCS);
    private final ObjectProperty<Boolean> chunked = new SimpleObjectProperty<>(false);
    private final BooleanProperty panelWanted = new SimpleBooleanProperty(true);
    private final DrawingPane pane;
    private final Player player = new Player("step", 1.3);
    private final StepList steps = new StepList(this::play);
    private final Label rule = Labels.wrapped("", "rule-in-words");
    private final Label count = Labels.rigid("", "hint");
    private final Label title = Labels.wrapped("", "panel-title");
    private final Label about = Labels.wrapped("", "small-print");
    private final HBox forms =
            Buttons.segments(form, List.of(TreeForm.values()), SentencePage::nameOf, SentencePage::tipOf);
    private final HBox units = Buttons.segments(
            chunked,
            List.of(false, true),
            on -> on ? "Chunks" : "Words",
            on -> on ? "Arcs between bunsetsu, which CABOCHA flattens" : "Arcs between words");
    private final HBox controls;
    private final VBox main;
    private final VBox panel;
    private final BorderPane root = new BorderPane();
    private final DoubleProperty panelWidth;
    private FlatteningDrawing drawing = FlatteningDrawing.finished(
            new Example(DependencyTree.of(List.of()), List.of(), Links.NONE, false),
            Reordering.unchanged(List.of()),
            TreeForm.ARCS,
            false);
    private @Nullable Setup setup;
    private @Nullable Shown shown;
    private boolean panelChosen;

    /** Whether the user has stepped in this sentence; until then no step is pointed out. */
    private boolean stepping;

    SentencePage(ReorderModel model, SentenceModel sentence, ParseActions actions) {
        this.actions = actions;
        Session session = model.session;
        pane = new DrawingPane("reorder-figure", session.settings(), session.selection());
        panelWidth = session.settings().size("reorder-panel", 236);
        new ArcGestures(pane, session.selection(), () -> drawing, sentence::correct).install();
        ToggleButton panelToggle = Buttons.toggle("steps-panel", "", "Show the steps and the word editor", panelWanted);
        panelToggle.setGraphic(new FontIcon(Feather.LIST));
        panelToggle.setAccessibleText("Steps panel");
        panelToggle.getStyleClass().add(Styles.BUTTON_ICON);
        panelToggle.setOnAction(event -> panelChosen = true);
        controls = Panes.row(forms, units, panelToggle);
        rule.setId("rule");
        rule.setMinHeight(42);
        HBox footer = Panes.footer(Panes.growing(new VBox(2, rule, Panes.row(player, count))));
        main = new VBox(pane, footer);
        main.setMinWidth(500);
        panel = new VBox(title, about, Panes.growing(steps), new WordEditor(model, sentence));
        panel.getStyleClass().addAll("side-panel", "flattening-panel");
        panel.setMinWidth(230);
        player.position().addListener((position, before, now) -> {
            stepping = true;
            draw();
        });
        Changes.on(this::draw, form, chunked);
        panelWanted.addListener((wanted, before, now) -> arrange());
    }

    /** The choices of how the tree is drawn, for the bar above the page. */
    Node controls() {
        return controls;
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        Setup all = setup;
        Shown one = shown;
        if (all == null || one == null) {
            return Optional.empty();
        }
        FlatteningDrawing now = new FlatteningDrawing(
                drawing.example(),
                drawing.reordering(),
                drawing.form(),
                drawing.chunked(),
                Math.rint(drawing.position()),
                drawing.pointsOut());
        return Optional.of(Exports.of(
                "reorder",
                all,
                one,
                now,
                example -> FlatteningDrawing.finished(
                        example, all.method().reorder(Parse.of(example.tree())), now.form(), now.chunked())));
    }

    @Override
    public void leave() {
        player.pause();
    }

    @Override
    public void show(Setup next, @Nullable Shown sentence) {
        Optional<Node> lack = Page.lack(sentence, next.method().reorderer().needsParse(), actions);
        boolean wasShowing = shown != null;
        setup = next;
        shown = lack.isEmpty() ? sentence : null;
        controls.setDisable(shown == null);
        lack.ifPresent(root::setCenter);
        if (lack.isPresent() || sentence == null) {
            player.pause();
            return;
        }
        Reordering reordering = next.method().reorder(Parse.of(sentence.tree()));
        boolean same = reordering.equals(drawing.reordering());
        drawing = FlatteningDrawing.finished(sentence.example(), reordering, form.get(), false);
        title.setText(next.method().reorderer().title());
        about.setText(next.method().reorderer().description());
        Panes.present(units, next.method().reorderer().language() == BuiltInParser.JAPANESE);
        offerPhrases(reordering.phrases() != null);
        if (!same) {
            steps.show(reordering);
            player.reset(reordering.steps().size(), reordering.steps().size());
            stepping = false;
        }
        if (!panelChosen) {
            panelWanted.set(sentence.tree().size() <= LONG_SENTENCE);
        }
        if (!wasShowing) {
            arrange();
        }
        draw();
    }

    private void offerPhrases(boolean offered) {
        Panes.present(forms.lookup("#phrases"), offered);
        ObservableList<String> styles = forms.lookup("#tree").getStyleClass();
        styles.removeAll(Styles.CENTER_PILL, Styles.RIGHT_PILL);
        styles.add(offered ? Styles.CENTER_PILL : Styles.RIGHT_PILL);
        if (!offered && form.get() == TreeForm.PHRASES) {
            form.set(TreeForm.ARCS);
        }
    }

    private void arrange() {
        if (shown != null) {
            root.setCenter(panelWanted.get() ? new SidedPane(main, panel, HPos.RIGHT, panelWidth) : main);
        }
    }

    private void play(int step) {
        player.jump(step);
        player.glide(step + 1);
    }

    private void draw() {
        if (shown == null) {
            return;
        }
        int all = drawing.reordering().steps().size();
        drawing = new FlatteningDrawing(
                drawing.example(),
                drawing.reordering(),
                form.get(),
                chunked.get() && units.isVisible(),
                player.position().get(),
                stepping);
        pane.show(drawing, drawing.example().pair(), Look.Form.ROWS);
        pane.canvas()
                .setAccessibleText(String.join(" ", drawing.reordering().input()) + ", reordered as "
                        + String.join(" ", drawing.reordering().words()));
        int reached = (int) Math.ceil(drawing.position());
        steps.mark(stepping ? reached - 1 : -1);
        count.setText(all == 0 ? "No steps" : "Step " + reached + " of " + all);
        rule.setText(drawing.step().map(Step::explanation).orElseGet(() -> summary(all, reached)));
        rule.getStyleClass().removeAll("hint");
        if (drawing.step().isEmpty()) {
            rule.getStyleClass().add("hint");
        }
    }

    private String summary(int all, int reached) {
        Tokenization needed = Scripts.suggest(drawing.reordering().input());
        if (needed == Tokenization.JAPANESE || needed == Tokenization.CHINESE) {
            return "This sentence is not cut into words. Paste it into the field above, or import its corpus with a tokeniser.";
        }
        if (all == 0) {
            return "No rule applies to this sentence, so it keeps its order.";
        }
        return reached == 0
                ? "The original order. Step on to apply one rule at a time."
                : "Reordered in " + Wording.count(all, "step") + ". Play goes through the rules one node at a time."
                        + (drawing.example().links().isEmpty()
                                ? ""
                                : " Kendall's τ is 1 in the translation's order, and −1 in its reverse.");
    }

    private static String nameOf(TreeForm form) {
        return switch (form) {
            case ARCS -> "Arcs";
            case TREE -> "Tree";
            case PHRASES -> "Phrases";
        };
    }

    private static String tipOf(TreeForm form) {
        return switch (form) {
            case ARCS -> "Arrows from heads to dependents";
            case TREE -> "Each dependent a level below its head";
            case PHRASES -> "The binary tree, with the nodes that are swapped and those that are exempt";
        };
    }
}
