package org.chiasma.ui.control;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.chiasma.figure.layout.Look;
import org.chiasma.ui.state.Changes;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Buttons and choices in the window's style, each with a tooltip and an accessible name. */
public final class Buttons {
    private Buttons() {}

    public static Button text(String id, String text, String tip, Runnable action) {
        Button button = describe(new Button(text), id, tip);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button labelled(String id, String text, Feather icon, String tip, Runnable action) {
        Button button = text(id, text, tip, action);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    public static Button export(Runnable action) {
        return labelled("export", "Export...", Feather.DOWNLOAD, "Save or copy this figure", action);
    }

    /** The button that a user most likely wants. */
    public static Button primary(String id, String text, String tip, Runnable action) {
        Button button = text(id, text, tip, action);
        button.getStyleClass().add(Styles.ACCENT);
        return button;
    }

    public static Button icon(String id, Feather icon, String tip, Runnable action) {
        Button button = labelled(id, "", icon, tip, action);
        button.setAccessibleText(tip);
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, "quiet");
        return button;
    }

    public static ToggleButton toggle(String id, String text, String tip, BooleanProperty on) {
        ToggleButton button = describe(new ToggleButton(text), id, tip);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.selectedProperty().bindBidirectional(on);
        return button;
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setWrapText(true);
        link.setOnAction(event -> action.run());
        return link;
    }

    /** Joined buttons of which one is always down. Each has its text, in small letters with hyphens, as its id. */
    public static <T> HBox segments(
            Property<T> value, List<T> choices, Function<T, String> text, Function<T, String> tip) {
        HBox row = new HBox();
        row.setAlignment(Pos.CENTER_LEFT);
        for (T choice : choices) {
            String id = text.apply(choice).toLowerCase(Locale.ROOT).replace(' ', '-');
            ToggleButton button = describe(new ToggleButton(text.apply(choice)), id, tip.apply(choice));
            button.setMinWidth(Region.USE_PREF_SIZE);
            int index = choices.indexOf(choice);
            String inner = index == choices.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL;
            button.getStyleClass().add(index == 0 ? Styles.LEFT_PILL : inner);
            Runnable show = () -> button.setSelected(choice.equals(value.getValue()));
            button.setOnAction(event -> {
                value.setValue(choice);
                show.run();
            });
            Changes.on(show, value);
            row.getChildren().add(button);
        }
        return row;
    }

    /** The choice between the matrix and linked rows. */
    public static HBox forms(Property<Look.Form> form) {
        return segments(
                form,
                List.of(Look.Form.values()),
                choice -> choice == Look.Form.MATRIX ? "Matrix" : "Links",
                choice -> choice == Look.Form.MATRIX
                        ? "Source words down the side, target words along the top"
                        : "Two rows of words with lines between them");
    }

    /** The choice between one picture for all layers and a panel for each. */
    public static HBox arrangements(Property<Boolean> sideBySide, String panelsTip) {
        return segments(
                sideBySide,
                List.of(false, true),
                split -> split ? "Side by side" : "Overlay",
                split -> split ? panelsTip : "All layers in one picture");
    }

    /** A drop-down list whose items are shown as {@code text} gives them. */
    public static <T> ComboBox<T> choice(String id, String tip, List<T> choices, Function<T, String> text) {
        ComboBox<T> box = describe(new ComboBox<>(FXCollections.observableArrayList(choices)), id, tip);
        box.setAccessibleText(tip);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T choice) {
                return choice == null ? "" : text.apply(choice);
            }

            @Override
            public T fromString(String shown) {
                return box.getItems().stream()
                        .filter(choice -> text.apply(choice).equals(shown))
                        .findFirst()
                        .orElseThrow();
            }
        });
        box.getSelectionModel().selectFirst();
        return box;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static <C extends Control> C describe(C control, String id, String tip) {
        control.setId(id);
        control.setTooltip(Labels.tooltip(tip));
        control.setAccessibleHelp(tip);
        return control;
    }
}
