package org.chiasma.ui.induction;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.chiasma.figure.Focus;
import org.chiasma.figure.induction.FamilyDrawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.itg.induction.Genealogy;
import org.chiasma.itg.induction.Kin;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.FigureCanvas;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Selection;
import org.chiasma.ui.state.Settings;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A family tree whose boxes can be opened by a click, or by the arrow keys and Enter. */
final class FamilyPane extends VBox {
    /** The boxes are not words of the selected pair, so they have a selection of their own. */
    private final Selection boxes = new Selection();

    private final DrawingPane pane;
    private final Node footer;
    private final Consumer<Kin> opened;
    private @Nullable FamilyDrawing drawing;

    FamilyPane(String id, Settings settings, Consumer<Kin> opened, Node... controls) {
        this.opened = opened;
        pane = new DrawingPane(id, settings, boxes);
        footer = Panes.footer(controls);
        FigureCanvas canvas = pane.canvas();
        canvas.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
                open(canvas.at(event));
            }
        });
        canvas.addEventHandler(KeyEvent.KEY_PRESSED, this::press);
        setMinWidth(0);
    }

    Optional<FamilyDrawing> drawing() {
        return Optional.ofNullable(drawing);
    }

    void show(Kin kin, Genealogy genealogy) {
        FamilyDrawing next = new FamilyDrawing(kin, !genealogy.course().method().isTopDown());
        if (next.equals(drawing)) {
            return;
        }
        drawing = next;
        boxes.hovered().set(Focus.NONE);
        boxes.pinned().set(Focus.NONE);
        pane.canvas().fit();
        pane.show(next, kin.words(), Look.Form.ROWS);
        pane.canvas().setAccessibleText("The family tree of " + RuleList.text(kin.words()));
        if (!getChildren().contains(pane)) {
            getChildren().setAll(pane, footer);
        }
    }

    void explain(String title, String text) {
        drawing = null;
        getChildren().setAll(Panes.growing(new EmptyState(Feather.SCISSORS, title, text)));
    }

    private void press(KeyEvent event) {
        if (drawing == null || event.isAltDown() || event.isShortcutDown()) {
            return;
        }
        if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
            int row = FamilyDrawing.row(boxes.pinned().get()) + (event.getCode() == KeyCode.UP ? -1 : 1);
            boxes.hovered().set(Focus.NONE);
            boxes.pinned()
                    .set(FamilyDrawing.focus(
                            Math.max(0, Math.min(drawing.root().flattened().size() - 1, row))));
            event.consume();
        } else if (event.getCode() == KeyCode.ENTER) {
            open(boxes.pinned().get());
            event.consume();
        }
    }

    private void open(Focus box) {
        if (drawing != null && FamilyDrawing.row(box) >= 0) {
            opened.accept(drawing.root().flattened().get(FamilyDrawing.row(box)));
        }
    }
}
