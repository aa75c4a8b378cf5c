package org.chiasma.ui.rules;

import java.util.List;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.chiasma.task.Workers;
import org.chiasma.text.Corpus;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.extract.KeyPhrases;
import org.chiasma.translate.rules.Measure;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.jspecify.annotations.Nullable;

/** Filters the open table by the C-values of its source sides, with a slider that shows how many rules are left. */
final class KeyPhraseBar {
    /** The slider's position x stands for the threshold 10^x - 1. */
    private static final double FIRST_POSITION = Math.log10(1 + 1);

    final BooleanProperty on = new SimpleBooleanProperty();
    final ObjectProperty<Lens> lens = new SimpleObjectProperty<>(Lens.NONE);

    private final RulesModel model;
    private final Slider slider = Buttons.describe(
            new Slider(),
            "key-threshold",
            "Keeps the rules whose source side is long, frequent and not just part of longer ones. One-word sides always stay.");
    private final Label threshold = Labels.rigid("");
    private final Label left = Labels.rigid("", "hint");
    private final HBox bar;
    private final ToolWork work;
    private @Nullable OpenTable scored;
    private @Nullable KeyPhrases phrases;

    KeyPhraseBar(RulesModel model) {
        this.model = model;
        this.work = new ToolWork(model.session, () -> on.set(false));
        slider.setAccessibleText("The least C-value");
        slider.setBlockIncrement(0.1);
        threshold.setPrefWidth(125);
        left.setId("key-left");
        left.setPrefWidth(205);
        bar = Panes.toolbar(threshold, Panes.growing(slider), left);
        bar.getStyleClass().add("rule-tool");
        Changes.on(this::score, on, model.state);
        Changes.on(this::narrow, slider.valueProperty());
    }

    Node node() {
        return bar;
    }

    private void score() {
        Panes.present(bar, on.get());
        OpenTable open = model.open().orElse(null);
        if (!Objects.equals(open, scored)) {
            phrases = null;
        }
        work.cancel();
        narrow();
        if (on.get() && open != null && phrases == null) {
            Corpus current = model.session.contents().corpus();
            work.start(
                    "Finding key phrases",
                    progress -> {
                        Corpus text =
                                open.hasText() ? model.shelf.text(open.entry()).corpus() : current;
                        return KeyPhrases.of(open.table(), text.source(), Workers.available(), progress);
                    },
                    found -> {
                        scored = open;
                        phrases = found;
                        slider.setMax(Math.max(1, Math.log10(1 + found.thresholdFor(0)) + 0.01));
                        slider.setValue(FIRST_POSITION);
                        narrow();
                    });
        }
    }

    private void narrow() {
        KeyPhrases found = phrases;
        slider.setDisable(found == null);
        if (found == null || scored == null || !on.get()) {
            threshold.setText("C-value");
            left.setText("Counting...");
            lens.set(Lens.NONE);
            return;
        }
        String shown = Cells.number(Math.round(10 * (Math.pow(10, slider.getValue()) - 1)) / 10.0);
        double least = Double.parseDouble(shown.replace(",", ""));
        int size = found.sizeAt(least);
        threshold.setText("C-value ≥ " + shown);
        left.setText(Wording.count(size, "rule") + " left ("
                + Labels.percent(size / (double) Math.max(1, scored.table().size())) + "%)");
        lens.set(new Lens(
                scored.table(), rule -> found.keeps(rule, least), List.of(new Measure("C-value", found::cValue))));
    }
}
