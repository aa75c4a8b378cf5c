package org.chiasma.ui.align;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.project.Layer;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.CorpusScores;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The corpus' layers, each with a box that shows it and its scores on this pair and on all the gold. */
final class LayerTable {
    private static final int SCORES = 3;

    private record Row(String id, CheckBox box, Swatch swatch, List<Label> scores, Label caveat) {}

    private final Session session;
    private final AlignModel model;
    private final CorpusScores scores;
    private final GridPane grid = new GridPane(0, 2);
    private final ScrollPane pane = Panes.scrolling(grid);
    private final Label corpusHeading = Labels.rigid("", "heading");
    private final List<Row> rows = new ArrayList<>();
    private List<String> built = List.of();

    LayerTable(Session session, AlignModel model, CorpusScores scores) {
        this.session = session;
        this.model = model;
        this.scores = scores;
        grid.getStyleClass().add("layer-table");
        pane.getStyleClass().add("layer-scroll");
        pane.setMaxHeight(172);
        pane.setMinHeight(Region.USE_PREF_SIZE);
        grid.heightProperty()
                .addListener((height, before, now) ->
                        Platform.runLater(() -> pane.setPrefHeight(Math.min(172, now.doubleValue() + 2))));
        ColumnConstraints names = new ColumnConstraints(120, 160, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true);
        grid.getColumnConstraints().add(names);
        for (int column = 0; column < 2 * SCORES; column++) {
            double width = column == SCORES ? 72 : 46;
            grid.getColumnConstraints()
                    .add(new ColumnConstraints(width, width, width, Priority.NEVER, HPos.RIGHT, false));
        }
        Changes.on(this::update, model.shown, scores.scores());
    }

    Node node() {
        return pane;
    }

    private void update() {
        AlignModel.Shown shown = model.shown.get();
        Contents contents = shown.state().contents();
        List<String> shape = Stream.concat(
                        Stream.of(shown.state().shown().reference()),
                        contents.layers().stream().map(Layer::id))
                .toList();
        if (!shape.equals(built)) {
            built = shape;
            build(contents.layers(), shown.compared().gold());
        }
        Panes.present(pane, !rows.isEmpty());
        Layer gold = shown.compared().gold();
        corpusHeading.setText(
                gold == null ? "" : "All " + Wording.count(gold.alignment().coveredCount(), "gold pair"));
        for (Row row : rows) {
            fill(row, contents.layer(row.id()).orElseThrow(), shown);
        }
    }

    private void build(List<Layer> layers, @Nullable Layer gold) {
        grid.getChildren().clear();
        rows.clear();
        grid.add(Labels.heading("Layers"), 0, 0);
        if (gold != null) {
            grid.add(Labels.rigid("This pair", "heading"), 1, 0, SCORES, 1);
            grid.add(corpusHeading, 1 + SCORES, 0, SCORES, 1);
            rows.add(add(gold, true));
        } else {
            grid.add(
                    Buttons.link(
                            "Annotate gold to score them",
                            () -> session.selection().show(ViewId.ANNOTATE)),
                    1,
                    0,
                    2 * SCORES,
                    1);
        }
        layers.stream()
                .filter(layer -> gold == null || !layer.id().equals(gold.id()))
                .forEach(layer -> rows.add(add(layer, false)));
    }

    private Row add(Layer layer, boolean reference) {
        int line = 1 + 2 * rows.size();
        CheckBox box = Buttons.describe(
                new CheckBox(layer.name()),
                "layer-" + rows.size(),
                "Show " + layer.name() + "; up to four layers can be on show");
        box.setMnemonicParsing(false);
        box.setOnAction(event -> session.show(
                box.isSelected()
                        ? session.shown().showing(layer.id())
                        : session.shown().hiding(layer.id())));
        Swatch swatch = new Swatch();
        HBox name = Panes.row(swatch, box);
        if (layer.isGold() && !reference) {
            name.getChildren()
                    .add(Buttons.icon(
                            "against",
                            Feather.TARGET,
                            "Score against this gold",
                            () -> session.show(session.shown().against(layer.id()))));
        }
        grid.add(name, 0, line);
        List<Label> cells = new ArrayList<>();
        for (int column = 0; column < 2 * SCORES; column++) {
            Label cell = reference
                    ? columnName(column % SCORES)
                    : Labels.rigid("", column % SCORES == 2 ? "score-main" : "score");
            cells.add(cell);
            grid.add(cell, 1 + column, line);
        }
        cells.get(2 * SCORES - 1).setId("aer-" + rows.size());
        Label caveat = Labels.wrapped("", "caveat");
        grid.add(caveat, 0, line + 1, 1 + 2 * SCORES, 1);
        return new Row(layer.id(), box, swatch, reference ? List.of() : cells, caveat);
    }

    private static Label columnName(int column) {
        Label name = Labels.rigid(List.of("P", "R", "AER").get(column), "hint");
        name.setTooltip(Labels.tooltip(List.of(
                        "Precision: the share of its links that are in the gold, sure or possible",
                        "Recall: the share of the sure gold links that it has",
                        "Alignment error rate; lower is better")
                .get(column)));
        return name;
    }

    private void fill(Row row, Layer layer, AlignModel.Shown shown) {
        boolean visible = shown.state().shown().shows(layer);
        int slot = shown.compared().layers().stream().map(Layer::id).toList().indexOf(layer.id());
        row.box().setSelected(visible);
        row.swatch().show(slot, shown.compared().layers().size());
        row.swatch().setVisible(visible);
        CorpusScores.Score score = scores.scores().get().get(layer.id());
        if (!row.scores().isEmpty()) {
            show(
                    row.scores().subList(0, SCORES),
                    shown.compared().counts(layer, shown.index()).orElse(null),
                    shown);
            show(row.scores().subList(SCORES, 2 * SCORES), score == null ? null : score.counts(), shown);
        }
        row.caveat().setText(score == null ? "" : String.join(" ", score.caveats()));
        Panes.present(row.caveat(), !row.caveat().getText().isEmpty());
    }

    private static void show(List<Label> cells, @Nullable LinkCounts counts, AlignModel.Shown shown) {
        String none = shown.compared().gold() == null ? "" : "–";
        cells.get(0).setText(counts == null ? none : Labels.percent(counts.precision()));
        cells.get(1).setText(counts == null ? none : Labels.percent(counts.recall()));
        cells.get(2).setText(counts == null ? none : Labels.percent(counts.aer()));
    }
}
