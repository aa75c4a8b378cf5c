package org.chiasma.ui;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Messages;
import org.controlsfx.control.Notifications;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Tells the user things: errors in a dialog, passing news in a corner, and lasting notices in strips above the views. */
final class Notices extends VBox implements Messages {
    private final Map<String, String> texts = new HashMap<>();

    @Override
    public void error(String title, Throwable failure) {
        Dialogs.error(getScene().getWindow(), title, failure);
    }

    @Override
    public void toast(String text) {
        Notifications.create()
                .owner(getScene().getWindow())
                .text(text)
                .position(Pos.BOTTOM_LEFT)
                .hideCloseButton()
                .hideAfter(Duration.seconds(3))
                .show();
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
    }
}
