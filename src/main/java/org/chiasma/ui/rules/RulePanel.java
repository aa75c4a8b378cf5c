package org.chiasma.ui.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.chiasma.align.Links;
import org.chiasma.figure.layout.Look;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.rules.Rule;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Selection;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.jspecify.annotations.Nullable;

/** The selected rule, drawn, above one of its training pairs. */
final class RulePanel {
    final RulePicture picture;

    private final Session session;
    private final ReadOnlyObjectProperty<TrainingPairs.Place> place;
    private final Label title = Labels.rigid("", "title");
    private final Hyperlink rivals;
    private final Label facts = Labels.wrapped("", "hint", "rule-facts");
    private final Label pairTitle = Labels.rigid("", "title");
    private final HBox ways;
    private final HBox pairHeading;
    private final DrawingPane matrix;
    private final VBox root;

    RulePanel(
            Session session,
            ReadOnlyObjectProperty<TrainingPairs.Place> place,
            Runnable showRivals,
            Consumer<Links> showPair) {
        this.session = session;
        this.place = place;
        this.picture = new RulePicture("rule-figure", session.settings());
        this.matrix = new DrawingPane("training-figure", session.settings(), new Selection());
        rivals = Buttons.describe(
                Buttons.link("", showRivals), "rivals", "Lists the rules with this source side, best first");
        facts.setId("rule-facts");
        pairTitle.setId("training-title");
        ways = Panes.row(
                way(
                        "pair-rules",
                        "All its rules",
                        "Lists every rule that this pair yields",
                        () -> showPair.accept(place.get().drawing().links())),
                way(
                        "pair-align",
                        "Open in Align",
                        "Shows this pair in the Align view",
                        () -> session.selection().show(ViewId.ALIGN)));
        ways.setSpacing(14);
        HBox heading = Panes.row(title, Panes.spring(), rivals);
        heading.getStyleClass().add("rule-heading");
        pairHeading = Panes.row(pairTitle, Panes.spring(), ways);
        pairHeading.getStyleClass().addAll("rule-heading", "ruled");
        root = new VBox(heading, picture.node(), facts, pairHeading, matrix);
        root.getStyleClass().add("rule-panel");
        root.setMinWidth(320);
        Changes.on(this::drawPair, place, session.state());
    }

    Region node() {
        return root;
    }

    Optional<Exportable> matrix() {
        return Optional.ofNullable(place.get())
                .map(shown -> Exportable.single("training-pair", Look.Form.MATRIX, shown.drawing()));
    }

    /** Shows a rule; -1 stands for none. */
    void show(@Nullable OpenTable open, int number) {
        rivals.setVisible(false);
        if (open == null || number < 0) {
            title.setText("No rule is selected");
            facts.setText("");
            picture.show(null);
            return;
        }
        RuleTable table = open.table();
        Rule rule = table.rule(number);
        int others = table.endRule(table.node(number)) - table.firstRule(table.node(number)) - 1;
        title.setText("Rule " + Labels.number(number + 1L));
        rivals.setText(Wording.count(others, "rival"));
        rivals.setVisible(others > 0);
        facts.setText(facts(rule));
        picture.show(rule);
    }

    private static String facts(Rule rule) {
        List<String> lines = new ArrayList<>();
        List<String> counts = rule.counts().stream().map(Cells::number).toList();
        if (counts.size() == 3) {
            lines.add("Count " + counts.get(2) + "; of its source side " + counts.get(1) + ", of its target side "
                    + counts.get(0) + ".");
        }
        List<String> shares = rule.orientations().stream()
                .map(share -> Math.round(100 * share) + "%")
                .toList();
        for (int first = 0; first < shares.size(); first += 3) {
            lines.add((first == 0 ? "Previous phrase: " : "Next phrase: ") + shares.get(first) + " monotone, "
                    + shares.get(first + 1) + " swap, " + shares.get(first + 2) + " apart.");
        }
        return String.join("\n", lines);
    }

    private Hyperlink way(String id, String text, String tip, Runnable go) {
        return Buttons.describe(
                Buttons.link(text, () -> {
                    session.selection().show(place.get().occurrence().pair());
                    go.run();
                }),
                id,
                tip);
    }

    private void drawPair() {
        TrainingPairs.Place shown = place.get();
        pairHeading.setVisible(shown != null);
        matrix.setVisible(shown != null);
        if (shown != null) {
            pairTitle.setText("Pair " + Labels.number(shown.occurrence().pair() + 1L));
            ways.setVisible(shown.isIn(session.contents()));
            matrix.show(shown.drawing(), shown.pair(), Look.Form.MATRIX);
        }
    }
}
