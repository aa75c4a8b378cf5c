package org.chiasma.ui.control;

import java.util.List;
import java.util.Locale;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.chiasma.figure.layout.Words;
import org.chiasma.text.Scripts;

/** Text in the window's style, and numbers as it shows them. */
public final class Labels {
    private Labels() {}

    public static Label styled(String text, String... classes) {
        Label label = new Label(text);
        label.getStyleClass().addAll(classes);
        return label;
    }

    /** Text that wraps and is never cut short. */
    public static Label wrapped(String text, String... classes) {
        Label label = styled(text, classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A short text that is never squeezed. */
    public static Label rigid(String text, String... classes) {
        Label label = styled(text, classes);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    public static Label hint(String text) {
        return wrapped(text, "hint");
    }

    public static Label heading(String text) {
        return styled(text, "heading");
    }

    /** Shows a sentence in a label, running in its script's direction. */
    public static Label sentence(Label label, List<String> words) {
        label.setText(words.isEmpty() ? "(empty)" : Words.visible(words));
        direct(label, words);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    /** Lays a node out in the direction of these words, with a font that suits it. */
    public static void direct(Node node, List<String> words) {
        boolean rightToLeft = Scripts.isRightToLeft(words);
        node.setNodeOrientation(rightToLeft ? NodeOrientation.RIGHT_TO_LEFT : NodeOrientation.LEFT_TO_RIGHT);
        node.setStyle(rightToLeft ? "-fx-font-family: \"" + Theme.RIGHT_TO_LEFT_FONT + "\";" : "");
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(360);
        tooltip.setShowDelay(Duration.millis(450));
        tooltip.setShowDuration(Duration.seconds(30));
        return tooltip;
    }

    /** Gives a control a tooltip when the pointer first enters it: one is too costly to make for every line of a panel. */
    public static void tipOnDemand(Control control, String text) {
        control.setOnMouseEntered(event -> control.setTooltip(tooltip(text)));
    }

    /** A fraction as a percentage with one decimal and no sign. */
    public static String percent(double fraction) {
        return String.format(Locale.ROOT, "%.1f", 100 * fraction);
    }

    public static String number(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
