package org.chiasma.ui.reorder;

import java.awt.geom.Ellipse2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.layout.Words;
import org.chiasma.figure.syntax.Example;
import org.chiasma.figure.syntax.FlatteningDrawing;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.FigureCanvas;
import org.chiasma.ui.control.ScreenPainter;
import org.chiasma.ui.state.Selection;

/** Dragging an arc, or its word, onto a new head; a click or the arrow keys pin a word for the editor. */
final class ArcGestures {
    private static final Pen THREAD = new Pen(Role.HIGHLIGHT.ink(), 2, Pen.Dash.DASHED);
    private static final Lettering CAPTION = new Lettering(11.5, false, Role.BACKGROUND);

    private final DrawingPane pane;
    private final FigureCanvas canvas;
    private final Selection selection;
    private final Supplier<FlatteningDrawing> drawing;
    private final Consumer<DependencyTree> corrected;
    private final ScreenPainter ruler = new ScreenPainter();
    private Point2D start = Point2D.ZERO;

    /** The word whose arc is held, or -1. */
    private int held = -1;

    ArcGestures(
            DrawingPane pane,
            Selection selection,
            Supplier<FlatteningDrawing> drawing,
            Consumer<DependencyTree> corrected) {
        this.pane = pane;
        this.canvas = pane.canvas();
        this.selection = selection;
        this.drawing = drawing;
        this.corrected = corrected;
    }

    void install() {
        canvas.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> canvas.setCursor(wordAt(event) >= 0 ? Cursor.OPEN_HAND : Cursor.DEFAULT));
        canvas.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        canvas.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        canvas.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
        canvas.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
    }

    private void press(MouseEvent event) {
        held = event.getButton() == MouseButton.PRIMARY ? wordAt(event) : -1;
        start = canvas.inFigure(event);
        if (held >= 0) {
            canvas.leavePrimaryDrag();
        }
    }

    private void drag(MouseEvent event) {
        if (held < 0 || event.isStillSincePress()) {
            return;
        }
        int head = wordAt(event);
        Point2D end = canvas.inFigure(event);
        Example example = drawing.get().example();
        String word = Words.visible(example.tree().word(held).form());
        boolean lands = head >= 0 && head != held;
        String caption = lands
                ? word + " depends on "
                        + Words.visible(example.tree().word(head).form())
                : "Drop on the new head of " + word;
        canvas.setCursor(Cursor.CLOSED_HAND);
        selection.hovered().set(lands ? example.focusOn(head) : Focus.NONE);
        pane.highlight(figure -> marks(end, caption));
    }

    private void release(MouseEvent event) {
        int dependent = held;
        int head = wordAt(event);
        Example example = drawing.get().example();
        letGo();
        if (event.isStillSincePress()) {
            selection.pinned().set(canvas.at(event).equals(selection.pinned().get()) ? Focus.NONE : canvas.at(event));
        } else if (dependent >= 0 && head >= 0 && head != dependent) {
            selection.pinned().set(example.focusOn(dependent));
            corrected.accept(example.tree()
                    .attach(dependent, head, example.tree().word(dependent).label()));
        }
    }

    private void key(KeyEvent event) {
        Example example = drawing.get().example();
        boolean sideways = event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT;
        if (event.getCode() == KeyCode.ESCAPE) {
            letGo();
            selection.pinned().set(Focus.NONE);
        } else if (sideways && !event.isAltDown() && !event.isShortcutDown()) {
            int word = example.wordAt(selection.pinned().get()) + (event.getCode() == KeyCode.RIGHT ? 1 : -1);
            selection.hovered().set(Focus.NONE);
            selection
                    .pinned()
                    .set(example.focusOn(Math.max(0, Math.min(example.tree().size() - 1, word))));
            event.consume();
        }
    }

    private void letGo() {
        held = -1;
        canvas.takePrimaryDrag();
        canvas.setCursor(Cursor.DEFAULT);
        pane.highlight(figure -> List.of());
    }

    /** The word under the pointer; among chunks, the head of its chunk. */
    private int wordAt(MouseEvent event) {
        FlatteningDrawing shown = drawing.get();
        int word = shown.example().wordAt(canvas.at(event));
        if (word < 0 || !shown.chunked()) {
            return word;
        }
        ChunkTree chunks = ChunkTree.of(shown.example().tree());
        return chunks.chunk(chunks.chunkOf(word)).head();
    }

    private List<Mark> marks(Point2D end, String caption) {
        Point2D middle = start.midpoint(end);
        double width = ruler.width(caption, CAPTION) + 14;
        double left = Math.max(0, Math.min(canvas.figure().width() - width, end.getX() - width / 2));
        return List.of(
                new Mark.Line(
                        new QuadCurve2D.Double(
                                start.getX(),
                                start.getY(),
                                middle.getX(),
                                middle.getY() - 0.3 * start.distance(end),
                                end.getX(),
                                end.getY()),
                        THREAD),
                new Mark.Fill(new Ellipse2D.Double(start.getX() - 3.5, start.getY() - 3.5, 7, 7), Role.HIGHLIGHT.ink()),
                new Mark.Fill(new RoundRectangle2D.Double(left, end.getY() + 20, width, 21, 8, 8), Role.TEXT.ink(0.92)),
                new Mark.Text(caption, left + 7, end.getY() + 30, CAPTION, Mark.Anchor.LEFT, 0));
    }
}
