package org.chiasma.ui;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Messages;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Tells the user things: errors in a dialog, passing news in a corner, and lasting notices in strips above the views. */
final class Notices extends VBox implements Messages {
    /** More would leave the views too little room; an older notice comes back when a newer one is closed. */
    private static final int MOST_SHOWN = 2;

    private final Map<String, String> texts = new HashMap<>();

    /** The layer that lies over the window's content and shows passing news. Clicks go through it. */
    final VBox toasts = new VBox();

    Notices() {
        toasts.getStyleClass().add("toasts");
        toasts.setMouseTransparent(true);
        toasts.setMinSize(0, 0);
    }

    @Override
    public void error(String title, Throwable failure) {
        Dialogs.error(getScene().getWindow(), title, failure);
    }

    @Override
    public void toast(String text) {
        Label toast = Labels.wrapped(text, "toast");
        toasts.getChildren().add(toast);
        PauseTransition stay = new PauseTransition(Duration.seconds(3));
        stay.setOnFinished(event -> toasts.getChildren().remove(toast));
        stay.play();
    }

    @Override
    public void notice(String topic, String text) {
        if (text.equals(Objects.requireNonNullElse(texts.put(topic, text), ""))) {
            return;
        }
        String id = "notice-" + topic;
        getChildren().removeIf(strip -> id.equals(strip.getId()));
        if (!text.isEmpty()) {
            Button close = Buttons.icon("dismiss", Feather.X, "Close this notice", () -> notice(topic, ""));
            HBox strip = Panes.row(new FontIcon(Feather.ALERT_CIRCLE), Panes.growing(Labels.wrapped(text)), close);
            strip.setId(id);
            strip.getStyleClass().add("notice");
            getChildren().add(strip);
        }
        for (int index = 0; index < getChildren().size(); index++) {
            boolean shown = index >= getChildren().size() - MOST_SHOWN;
            getChildren().get(index).setVisible(shown);
            getChildren().get(index).setManaged(shown);
        }
    }
}
