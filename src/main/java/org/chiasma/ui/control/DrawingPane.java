package org.chiasma.ui.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Palette;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;
import org.chiasma.text.SentencePair;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Selection;
import org.chiasma.ui.state.Settings;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A drawing of a sentence pair above its legend and zoom buttons, lit by a selection. */
public final class DrawingPane extends VBox {
    private static final double ZOOM_STEP = 1.4;

    private final ScreenPainter painter = new ScreenPainter();
    private final Selection selection;
    private final ObservableValue<Palette> palette;
    private final BooleanProperty mirror = new SimpleBooleanProperty();
    private final FigureCanvas canvas;
    private final Canvas legend = new Canvas();
    private final HBox zoomButtons;
    private @Nullable Drawing drawing;
    private SentencePair pair = SentencePair.of("", "");
    private Look.Form form = Look.Form.MATRIX;
    private Function<Figure, List<Mark>> extraHighlights = figure -> List.of();

    public DrawingPane(String id, Settings settings, Selection selection) {
        this.selection = selection;
        this.palette = Theme.palette(settings);
        this.canvas = Panes.growing(new FigureCanvas(painter, palette));
        canvas.setId(id);
        canvas.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        mirror.bind(settings.mirror());
        zoomButtons = new HBox(
                Buttons.icon("zoom-out", Feather.ZOOM_OUT, "Zoom out (−)", () -> canvas.zoom(1 / ZOOM_STEP)),
                Buttons.icon("zoom-in", Feather.ZOOM_IN, "Zoom in (+ or the wheel)", () -> canvas.zoom(ZOOM_STEP)),
                Buttons.icon("zoom-fit", Feather.MAXIMIZE, "Fit the pane (0)", canvas::fit));
        zoomButtons.setAlignment(Pos.BOTTOM_RIGHT);
        // The figure has keys for them, and must keep the keyboard when one is clicked.
        zoomButtons.getChildren().forEach(button -> button.setFocusTraversable(false));
        HBox key = Panes.row(legend, Panes.spring(), zoomButtons);
        key.getStyleClass().add("legend-strip");
        key.setMinWidth(0);
        getChildren().addAll(canvas, key);
        getStyleClass().add("drawing-pane");
        Panes.growing(this).setMinWidth(0);
        Changes.on(this::layOut, mirror, palette, widthProperty(), heightProperty());
        Changes.on(this::light, selection.hovered(), selection.pinned());
        selection.pinned().addListener((pinned, before, cell) -> canvas.reveal(cell));
        canvas.addEventHandler(
                MouseEvent.MOUSE_MOVED, event -> selection.hovered().set(canvas.at(event)));
        canvas.addEventHandler(
                MouseEvent.MOUSE_EXITED, event -> selection.hovered().set(Focus.NONE));
        canvas.addEventHandler(KeyEvent.KEY_TYPED, this::zoomByKey);
    }

    public FigureCanvas canvas() {
        return canvas;
    }

    /** Shows a drawing. The zoom is kept as long as the pair and the form stay the same. */
    public void show(Drawing shown, SentencePair of, Look.Form as) {
        if (!of.equals(pair) || as != form) {
            canvas.fit();
        }
        drawing = shown;
        pair = of;
        form = as;
        canvas.setAccessibleText(
                "Alignment of " + String.join(" ", of.source()) + " with " + String.join(" ", of.target()));
        layOut();
    }

    /** Makes a click pin what is under the pointer, the arrow keys move the pin, and Escape lift it. */
    public void pinOnClick() {
        canvas.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.isStillSincePress()) {
                selection
                        .pinned()
                        .set(canvas.at(event).equals(selection.pinned().get()) ? Focus.NONE : canvas.at(event));
            }
        });
        canvas.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                selection.pinned().set(Focus.NONE);
            } else {
                moveCursor(event);
            }
        });
    }

    /** Moves the pinned cell if the event is an arrow key, and says whether it was. */
    public boolean moveCursor(KeyEvent event) {
        if (!event.getCode().isArrowKey() || event.isAltDown() || event.isShortcutDown() || pair.hasEmptySide()) {
            return false;
        }
        Focus from = selection.pinned().get();
        int down = (event.getCode() == KeyCode.DOWN ? 1 : 0) - (event.getCode() == KeyCode.UP ? 1 : 0);
        int right = (event.getCode() == KeyCode.RIGHT ? 1 : 0) - (event.getCode() == KeyCode.LEFT ? 1 : 0);
        int target = from.target() + (look().mirrors(pair.target()) ? -right : right);
        selection.hovered().set(Focus.NONE);
        selection.pinned().set(Focus.cell(within(from.source() + down, pair.source()), within(target, pair.target())));
        event.consume();
        return true;
    }

    /** Adds the view's own highlights to those of the selection, and draws them anew. */
    public void highlight(Function<Figure, List<Mark>> marks) {
        extraHighlights = marks;
        light();
    }

    private static int within(int position, List<String> words) {
        return Math.max(0, Math.min(words.size() - 1, position));
    }

    private Look look() {
        return new Look(form, mirror.get(), Math.max(1, getWidth()) / Math.max(1, getHeight() - 40), painter);
    }

    private void layOut() {
        Drawing shown = drawing;
        if (shown == null) {
            return;
        }
        canvas.show(shown.figure(look()), form == Look.Form.MATRIX ? pair : SentencePair.of("", ""));
        Figure key = shown.legend(look(), Math.max(200, getWidth() - zoomButtons.prefWidth(-1) - 50));
        legend.setWidth(Math.ceil(key.width()) + 2);
        legend.setHeight(Math.ceil(key.height()));
        legend.getGraphicsContext2D().clearRect(0, 0, legend.getWidth(), legend.getHeight());
        painter.paint(legend.getGraphicsContext2D(), key.marks(), palette.getValue());
        light();
    }

    private void light() {
        Figure figure = canvas.figure();
        Focus focus = selection.focus();
        List<Mark> marks = new ArrayList<>(Highlights.of(figure, focus));
        marks.addAll(Highlights.frame(
                figure, selection.pinned().get(), selection.pinned().get()));
        marks.addAll(extraHighlights.apply(figure));
        canvas.highlight(marks, Words.of(selection.hovered().get(), pair));
    }

    private void zoomByKey(KeyEvent event) {
        switch (event.getCharacter()) {
            case "+", "=" -> canvas.zoom(ZOOM_STEP);
            case "-" -> canvas.zoom(1 / ZOOM_STEP);
            case "0" -> canvas.fit();
            default -> {
                return;
            }
        }
        canvas.reveal(selection.pinned().get());
    }
}
