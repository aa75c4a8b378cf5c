package org.chiasma.ui;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.dialog.LicencesDialog;
import org.chiasma.ui.state.ViewId;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Help menu and the texts that it opens. */
final class HelpMenu {
    private final Stage stage;
    private final MenuBar bar;

    HelpMenu(Stage stage, MenuBar bar) {
        this.stage = stage;
        this.bar = bar;
    }

    Menu menu() {
        return new Menu(
                "_Help",
                null,
                Menus.item("Getting around", "F1", () -> tell("Getting around", guide())),
                Menus.item("Keys and mouse", "Shift+F1", () -> tell("Keys and mouse", new KeySheet(bar))),
                new SeparatorMenuItem(),
                Menus.item("Third-party licences", "", () -> LicencesDialog.show(stage)),
                Menus.item("About Chiasma", "", () -> tell("About Chiasma", about())));
    }

    private static Node guide() {
        GridPane views = new GridPane(12, 4);
        for (ViewId view : ViewId.values()) {
            views.addRow(
                    views.getRowCount(),
                    new FontIcon(view.icon()),
                    Labels.rigid(view.title(), Styles.TEXT_BOLD),
                    Labels.wrapped(view.purpose()));
        }
        // The launchers say where it is; the jar alone comes without it.
        String manual = System.getProperty("chiasma.manual", "docs of Chiasma's source");
        VBox guide = new VBox(
                12,
                Labels.wrapped("""
                        Bring in a corpus with the File menu, and train aligners on it with the Run menu. Each alignment is a layer: tick up to four under the figure to compare them, and sort the list by disagreement to find where they differ. Point at a cell or a word to see why it is linked.

                        The views on the left share the selected pair and words."""),
                views,
                Labels.hint("The manual is in the folder " + manual + "; begin with tour.md."));
        guide.setId("guide");
        guide.setPrefWidth(620);
        return guide;
    }

    private Node about() {
        String version = Objects.requireNonNullElse(HelpMenu.class.getPackage().getImplementationVersion(), "");
        VBox text = Dialogs.message("Chiasma " + version, """
                A workbench for word alignment, parsing and statistical translation, under the Apache License 2.0.

                The sample corpora are model-written, and their gold and trees are model-labelled.""");
        text.getChildren()
                .add(Labels.hint("Java %s, JavaFX %s, %s %s"
                        .formatted(
                                System.getProperty("java.version"),
                                System.getProperty("javafx.version"),
                                System.getProperty("os.name"),
                                System.getProperty("os.arch"))));
        ImageView icon = new ImageView(stage.getIcons().get(0));
        icon.setFitWidth(64);
        icon.setFitHeight(64);
        return new HBox(16, icon, Panes.growing(text));
    }

    private void tell(String title, Node content) {
        Dialogs.of(stage, title, content, ButtonType.CLOSE).show();
    }
}
