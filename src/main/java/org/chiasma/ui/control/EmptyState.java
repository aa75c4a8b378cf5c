package org.chiasma.ui.control;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What a view shows when it has nothing to show: what it is for, and the button that fills it. */
public final class EmptyState extends VBox {
    public EmptyState(Feather icon, String title, String text, Node... actions) {
        Label explanation = Labels.hint(text);
        explanation.setMaxWidth(420);
        explanation.setAlignment(Pos.CENTER);
        explanation.setTextAlignment(TextAlignment.CENTER);
        HBox buttons = Panes.row(actions);
        buttons.setAlignment(Pos.CENTER);
        FontIcon picture = new FontIcon(icon);
        picture.getStyleClass().add("picture");
        getChildren().addAll(picture, Labels.styled(title, Styles.TITLE_4), explanation, buttons);
        getStyleClass().add("empty-state");
        VBox.setVgrow(this, Priority.ALWAYS);
    }
}
