package org.chiasma.ui.metrics;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.figure.internal.metrics.SentenceOrder;
import org.chiasma.figure.internal.report.Numbers;
import org.chiasma.metrics.MetricOptions;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.jspecify.annotations.Nullable;

/** A sentence's RIBES and BLEU with their factors, and a slider for the exponent of RIBES' precision. */
final class ScoreTiles extends VBox {
    private final MetricOptions options;
    private final Label ribes = Labels.rigid("", "tile-score");
    private final Label bleu = Labels.rigid("", "tile-score");
    private final HBox ribesFactors = new HBox(14);
    private final HBox bleuFactors = new HBox(10);
    private final Label formula = Labels.rigid("", "card-note");
    private final Slider alpha;
    private @Nullable SentenceOrder order;

    ScoreTiles(MetricOptions options) {
        this.options = options;
        alpha = Buttons.describe(
                new Slider(0, 1, options.alpha()),
                "alpha",
                "The exponent of precision, for this sentence's score only");
        alpha.setAccessibleText("The exponent of precision");
        alpha.setBlockIncrement(0.125);
        alpha.setMinWidth(60);
        alpha.getStyleClass().add(Styles.SMALL);
        ribes.setId("sentence-ribes");
        bleu.setId("sentence-bleu");
        formula.setMinWidth(150);
        getChildren()
                .add(CardsPane.evenly(List.of(
                        tile("RIBES", ribes, ribesFactors, Panes.row(formula, Panes.growing(alpha))),
                        tile(
                                "BLEU",
                                bleu,
                                bleuFactors,
                                Labels.styled("BP × the smoothed precisions' geometric mean", "card-note")))));
        Changes.on(this::rescore, alpha.valueProperty());
    }

    void show(SentenceOrder shown) {
        order = shown;
        bleu.setText(Numbers.fixed(shown.bleu().score(), 1));
        ribesFactors.getChildren().setAll(factors(shown.ribesFactors()));
        bleuFactors.getChildren().setAll(factors(shown.bleuFactors()));
        rescore();
    }

    private void rescore() {
        double exponent = Math.rint(200 * alpha.getValue()) / 200;
        formula.setText("NKT × P^" + Numbers.fixed(exponent, 3) + " × BP^" + Numbers.fixed(options.beta(), 1));
        if (order != null) {
            ribes.setText(Numbers.fixed(order.ribes(exponent, options.beta()), 3));
        }
    }

    private static VBox tile(String name, Label score, HBox factors, Node below) {
        HBox top = Panes.row(new VBox(Labels.rigid(name, "tile-name"), score), Panes.spring(), factors);
        top.setSpacing(2);
        VBox tile = new VBox(top, below);
        tile.getStyleClass().addAll("metric-card", "tile-card");
        return tile;
    }

    private static List<VBox> factors(List<Map.Entry<String, String>> factors) {
        return factors.stream()
                .map(factor -> new VBox(
                        4,
                        Labels.rigid(factor.getKey(), "factor-name"),
                        Labels.rigid(factor.getValue(), "factor-value")))
                .toList();
    }
}
