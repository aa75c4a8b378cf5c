package org.chiasma.ui.decode;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.chiasma.figure.decode.Narration;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Search;
import org.chiasma.translate.Weights;
import org.chiasma.translate.system.Decoder;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.rules.Glossary;
import org.chiasma.ui.state.Changes;
import org.jspecify.annotations.Nullable;

/** The beam, the limit, and a slider for each weight. */
final class SettingsPanel extends VBox {
    static final int WIDEST_BEAM = 50_000;

    private final DecodeModel model;
    private final TextField beam =
            field("beam-size", "Hypotheses taken for each stack or cell, up to " + Labels.number(WIDEST_BEAM));
    private final TextField limit =
            field("reordering-limit", "The longest jump, or the most words under a node; empty for no limit");
    private final Label limitName = Labels.rigid("", "term-name");
    private final Button again;
    private final GridPane grid = new GridPane(6, 0);
    private final Map<Integer, Slider> sliders = new HashMap<>();
    private @Nullable Decoded decoded;
    private boolean filling;

    SettingsPanel(DecodeModel model) {
        super(6);
        this.model = model;
        limit.setPromptText("none");
        again = Buttons.text(
                "decode-again", "Decode again", "Search again with these weights and settings", this::decodeAgain);
        Button reset =
                Buttons.text("reset-weights", "Reset", "Back to the system's own weights and settings", model::reset);
        Stream.of(again, reset).forEach(button -> button.getStyleClass().add(Styles.SMALL));
        ColumnConstraints names = new ColumnConstraints(98);
        ColumnConstraints middle = new ColumnConstraints(40, 40, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true);
        grid.getColumnConstraints()
                .addAll(names, middle, new ColumnConstraints(44, 44, 44, Priority.NEVER, HPos.RIGHT, false));
        grid.getStyleClass().add("weights");
        ScrollPane scroll = Panes.growing(Panes.scrolling(grid));
        scroll.getStyleClass().add("side-scroll");
        getChildren()
                .addAll(
                        Panes.row(Labels.rigid("Beam", "term-name"), beam, Panes.spring(), limitName, limit),
                        Panes.row(Labels.heading("Weights"), Panes.spring(), reset, again),
                        scroll);
        Changes.on(this::update, model.ranking);
    }

    private void update() {
        Ranking ranking = model.ranking.get();
        if (ranking == null) {
            return;
        }
        Decoder decoder = ranking.decoded().decoder();
        again.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("default"), !ranking.weights().equals(decoder.weights()));
        if (ranking.decoded().equals(decoded)) {
            return;
        }
        if (decoded == null || !decoded.run().equals(ranking.decoded().run())) {
            build(ranking.weights());
        }
        decoded = ranking.decoded();
        filling = true;
        sliders.forEach((index, slider) -> slider.setValue(ranking.weights().get(index)));
        filling = false;
        beam.setText(Integer.toString(decoder.search().beam()));
        limit.setText(
                decoder.search().reorderingLimit() == Search.UNLIMITED
                        ? ""
                        : Integer.toString(decoder.search().reorderingLimit()));
        limitName.setText(decoder.kind() == DecoderKind.PHRASE ? "Distortion" : "Span limit");
    }

    private void build(Weights weights) {
        grid.getChildren().clear();
        sliders.clear();
        int[] tuned =
                IntStream.range(0, weights.size()).filter(weights.tuned()::get).toArray();
        double reach = 2
                * Math.max(
                        0.05,
                        Arrays.stream(tuned)
                                .mapToDouble(index -> Math.abs(weights.get(index)))
                                .max()
                                .orElse(0));
        for (int index : tuned) {
            String name = weights.labels().get(index);
            Slider slider = Buttons.describe(
                    new Slider(-reach, reach, weights.get(index)), "weight-" + index, Glossary.explain(name));
            slider.setAccessibleText("Weight of " + name);
            slider.setBlockIncrement(reach / 50);
            slider.getStyleClass().add(Styles.SMALL);
            Label value = Labels.rigid("", "term-value");
            Changes.on(() -> value.setText(Narration.score(slider.getValue())), slider.valueProperty());
            slider.valueProperty().addListener((position, before, now) -> {
                if (!filling) {
                    model.weigh(index, now.doubleValue());
                }
            });
            Label label = Labels.styled(name, "term-name");
            Labels.tipOnDemand(label, Glossary.explain(name));
            grid.addRow(sliders.size(), label, slider, value);
            sliders.put(index, slider);
        }
    }

    private void decodeAgain() {
        int usual = decoded == null ? 1 : decoded.decoder().search().beam();
        int size =
                beam.getText().isEmpty() ? usual : Math.max(1, Math.min(WIDEST_BEAM, Integer.parseInt(beam.getText())));
        model.decodeAgain(
                new Search(size, limit.getText().isEmpty() ? Search.UNLIMITED : Integer.parseInt(limit.getText())));
    }

    private TextField field(String id, String tip) {
        TextField field = Buttons.describe(new TextField(), id, tip);
        field.setAccessibleText(tip);

        field.setPrefWidth(56);
        field.getStyleClass().add("number-field");
        field.setTextFormatter(
                new TextFormatter<String>(change -> change.getControlNewText().matches("[0-9]{0,9}") ? change : null));
        field.setOnAction(event -> decodeAgain());
        return field;
    }
}
