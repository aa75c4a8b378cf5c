package org.chiasma.ui.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.chiasma.figure.Ink;
import org.chiasma.figure.Palette;
import org.chiasma.figure.Role;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Settings;

/** Light and dark styling, and the font that has glyphs for every script in use. */
public final class Theme {
    private static final String CJK_FAMILY = "Noto Sans CJK JP";

    /** JavaFX on Linux does not fall back to Noto Sans CJK, so it has to be the main font there. */
    public static final String FONT = System.getProperty("os.name").startsWith("Linux")
                    && Font.getFamilies().contains(CJK_FAMILY)
            ? CJK_FAMILY
            : Font.getDefault().getFamily();

    /** JavaFX puts the parts of a right-to-left line in the wrong order when they come from different fonts. */
    static final String RIGHT_TO_LEFT_FONT = Font.getFamilies().contains("DejaVu Sans") && FONT.equals(CJK_FAMILY)
            ? "DejaVu Sans"
            : Font.getDefault().getFamily();

    /** With no compositor, as over VNC, what should be clear around a pop-up would be a white frame. */
    private static final String OPAQUE_POPUPS = """
            .context-menu, .combo-box-popup > .list-view, .tooltip, .popover { -fx-effect: null; }
            .context-menu, .combo-box-popup > .list-view { -fx-border-color: -color-border-default; }
            .root.popup { -fx-background-color: -color-bg-overlay; }""";

    private Theme() {}

    /** Styles a scene, and the dialogs that its window owns, for as long as it lives. */
    public static void apply(Scene scene, Settings settings) {
        Changes.on(
                () -> {
                    // An open pop-up would lose its styling.
                    List.copyOf(Window.getWindows()).stream()
                            .filter(PopupWindow.class::isInstance)
                            .forEach(Window::hide);
                    Application.setUserAgentStylesheet(
                            (settings.dark().get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
                    scene.getStylesheets()
                            .setAll(
                                    requireNonNull(Theme.class.getResource("/org/chiasma/ui/workbench.css"))
                                            .toExternalForm(),
                                    variables(palette(settings.dark().get())));
                },
                settings.dark());
    }

    /** The palette of the present theme. The settings hold it only weakly. */
    public static ObservableValue<Palette> palette(Settings settings) {
        return Bindings.createObjectBinding(() -> palette(settings.dark().get()), settings.dark());
    }

    public static Color colour(Ink ink, Palette palette) {
        int rgb = palette.rgb(ink.role());
        return Color.rgb(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF, Math.max(0, Math.min(1, ink.opacity())));
    }

    private static Palette palette(boolean dark) {
        return dark ? Palette.DARK : Palette.LIGHT;
    }

    /** A stylesheet with the font, and each figure role as a colour such as {@code -role-layer-1}. */
    private static String variables(Palette palette) {
        StringBuilder css = new StringBuilder(".root { -fx-font-family: \"" + FONT + "\";");
        for (Role role : Role.values()) {
            css.append(String.format(
                    Locale.ROOT,
                    " -role-%s: #%06x;",
                    role.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    palette.rgb(role)));
        }
        css.append('}').append(Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW) ? "" : OPAQUE_POPUPS);
        return "data:text/css;base64,"
                + Base64.getEncoder().encodeToString(css.toString().getBytes(UTF_8));
    }
}
