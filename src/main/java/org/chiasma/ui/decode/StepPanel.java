package org.chiasma.ui.decode;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.figure.decode.Narration;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.FeatureValues;
import org.chiasma.translate.Step;
import org.chiasma.translate.Weights;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.MixedText;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.WordFlow;
import org.chiasma.ui.rules.Glossary;
import org.chiasma.ui.rules.RuleDesk;

/** One step in words and numbers: its rule, what it covers and gives, and what each feature adds to the score. */
final class StepPanel extends HBox {
    private static final double ROW = 18.5;
    private static final int FEWEST_ROWS = 9;
    private static final int MOST_ROWS = 12;

    /** A page that is so high has room for every feature, and for the picture of a long sentence too. */
    static final double HIGH_PAGE = 700;

    private static final int MOST_ROWS_IF_HIGH = 18;
    private static final String HEADINGS =
            "What this step gives each feature, with probabilities as logarithms; the feature's weight; their product; and its sum over the steps so far";

    private final RuleDesk desk;
    private final VBox words = new VBox(3);
    private final GridPane terms = new GridPane(9, 0);

    StepPanel(RuleDesk desk) {
        this.desk = desk;
        terms.setId("step-terms");
        terms.getColumnConstraints().add(new ColumnConstraints());
        for (int column = 1; column <= 4; column++) {
            ColumnConstraints numbers = new ColumnConstraints();
            numbers.setHalignment(HPos.RIGHT);
            numbers.setMinWidth(44);
            terms.getColumnConstraints().add(numbers);
        }
        ScrollPane left = Panes.growing(Panes.scrolling(words));
        ScrollPane right = Panes.scrolling(terms);
        left.setPrefWidth(0);
        right.setPrefViewportWidth(346);
        right.setMinWidth(346);
        getChildren().addAll(left, right);
        getStyleClass().add("step-panel");
        setMinHeight(USE_PREF_SIZE);
        setMaxHeight(USE_PREF_SIZE);
    }

    /** Shows the last of the first {@code taken} steps; {@code page} is the height of the whole page. */
    void show(Ranking ranking, int taken, double page) {
        Derivation derivation = ranking.chosen();
        Weights weights = ranking.weights();
        int most = page < HIGH_PAGE ? MOST_ROWS : MOST_ROWS_IF_HIGH;
        setPrefHeight(14 + ROW * Math.max(FEWEST_ROWS, Math.min(most, weights.size() + 2)));
        if (taken == 0) {
            words.getChildren()
                    .setAll(
                            Labels.heading("Before the first step"),
                            Labels.hint(
                                    "Nothing is covered yet. Step with the buttons or the arrow keys, or click a part of the picture."));
            fill(weights, FeatureValues.sum(List.of(), weights.size()), FeatureValues.sum(List.of(), weights.size()));
            return;
        }
        Step step = derivation.steps().get(taken - 1);
        Label rule = MixedText.show(Labels.wrapped("", "rule-text"), Narration.rule(derivation, taken - 1));
        rule.setId("step-rule");
        words.getChildren().setAll(Labels.heading(Narration.kind(step)), rule);
        if (RuleLinks.isListed(step)) {
            Hyperlink open = Buttons.describe(
                    Buttons.link("Rule and rivals", () -> RuleLinks.show(desk, ranking.decoded(), step)),
                    "open-rule",
                    "Show it in the Rules view, with the training pairs that it comes from");
            Hyperlink off = Buttons.describe(
                    Buttons.link("Switch off", () -> RuleLinks.switchOff(desk, ranking.decoded(), step)),
                    "switch-off",
                    "Translate again without this rule");
            off.setDisable(!desk.changeable().get());
            words.getChildren().add(new HBox(16, open, off));
        }
        WordFlow soFar = new WordFlow(derivation.wordsAt(taken - 1));
        soFar.setId("target-so-far");
        words.getChildren()
                .addAll(
                        Labels.heading("Covers"),
                        new WordFlow(derivation
                                .source()
                                .subList(step.span().start(), step.span().end())),
                        Labels.heading("Target so far"),
                        soFar);
        fill(weights, step.values(), FeatureValues.sum(derivation.steps().subList(0, taken), weights.size()));
    }

    /** A feature is listed once it has had a value. */
    private void fill(Weights weights, FeatureValues own, FeatureValues soFar) {
        terms.getChildren().clear();
        row("heading", "Feature", "value", "weight", "adds", "so far");
        List<String> labels = weights.labels();
        List<Integer> listed = IntStream.range(0, weights.size())
                .filter(index -> own.get(index) != 0 || soFar.get(index) != 0)
                .boxed()
                .sorted(Comparator.comparing(index -> own.get(index) == 0))
                .toList();
        row(
                "score-main",
                "model score",
                "",
                "",
                Narration.score(weights.score(own)),
                Narration.score(weights.score(soFar)));
        for (int index : listed) {
            double weight = weights.get(index);
            row(
                    own.get(index) == 0 ? "term-name" : "term-value",
                    labels.get(index),
                    Narration.number(own.get(index)),
                    "× " + Narration.score(weight),
                    Narration.score(weight * own.get(index)),
                    Narration.score(weight * soFar.get(index)));
        }
    }

    private void row(String style, String... cells) {
        int row = terms.getChildren().size() / cells.length;
        for (int column = 0; column < cells.length; column++) {
            Label cell = column == 0 ? Labels.styled(cells[0], style) : Labels.rigid(cells[column], style);
            Labels.tipOnDemand(cell, row == 0 ? HEADINGS : Glossary.explain(cells[0]));
            terms.add(cell, column, row);
        }
    }
}
