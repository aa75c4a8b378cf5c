package org.chiasma.ui.rules;

import java.util.Optional;
import javafx.scene.Node;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.rules.RuleDrawing;
import org.chiasma.text.SentencePair;
import org.chiasma.translate.rules.Rule;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Selection;
import org.chiasma.ui.state.Settings;
import org.jspecify.annotations.Nullable;

/** The drawing of one rule, at a height that suits it. */
final class RulePicture {
    private static final double HEIGHT = 165;

    private final DrawingPane pane;
    private @Nullable Rule shown;

    RulePicture(String id, Settings settings) {
        pane = new DrawingPane(id, settings, new Selection());
        pane.setMinHeight(HEIGHT);
        pane.setMaxHeight(HEIGHT);
        show(null);
    }

    Node node() {
        return pane;
    }

    void show(@Nullable Rule rule) {
        shown = rule;
        pane.setVisible(rule != null);
        if (rule != null) {
            pane.show(new RuleDrawing(rule), SentencePair.of(rule.sourceText(), rule.targetText()), Look.Form.ROWS);
        }
    }

    Optional<Exportable> exportable() {
        return Optional.ofNullable(shown).map(rule -> Exportable.single("rule", Look.Form.ROWS, new RuleDrawing(rule)));
    }
}
