package org.chiasma.ui.control;

import java.awt.geom.RoundRectangle2D;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Palette;
import org.chiasma.figure.Role;
import org.chiasma.text.SentencePair;
import org.chiasma.ui.state.Changes;

/** Shows a figure with a layer of highlights above it. The wheel zooms, and dragging pans. */
public final class FigureCanvas extends Region {
    private static final double LEGIBLE_SCALE = 0.7;

    private final ScreenPainter painter;
    private final ObservableValue<Palette> palette;
    private final Canvas picture = new Canvas();
    private final Canvas overlay = new Canvas();
    private final Viewport viewport = new Viewport();
    private Figure figure = Figure.EMPTY;
    private EdgeLabels edges = new EdgeLabels(Figure.EMPTY, SentencePair.of("", ""));
    private List<Mark> highlights = List.of();
    private String caption = "";
    private Point2D pointer = Point2D.ZERO;
    private boolean primaryDragPans = true;
    private boolean stale;

    FigureCanvas(ScreenPainter painter, ObservableValue<Palette> palette) {
        this.painter = painter;
        this.palette = palette;
        getChildren().addAll(picture, overlay);
        picture.setManaged(false);
        overlay.setManaged(false);
        setMinSize(60, 60);
        setPrefSize(400, 200);
        setFocusTraversable(true);
        getStyleClass().add("figure-canvas");
        Changes.on(this::repaint, palette, widthProperty(), heightProperty());
        setOnScroll(this::scroll);
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        addEventFilter(MouseEvent.ANY, this::follow);
    }

    public Figure figure() {
        return figure;
    }

    /** What lies under the pointer. */
    public Focus at(MouseEvent event) {
        return edges.at(event.getX(), event.getY(), viewport.at(event.getX(), event.getY()));
    }

    /** Where a point of the figure is on the screen. */
    public Point2D onScreen(double x, double y) {
        return localToScreen(viewport.left() + x * viewport.scale(), viewport.top() + y * viewport.scale());
    }

    /** Where the pointer is in the figure. */
    public Point2D inFigure(MouseEvent event) {
        return new Point2D(
                (event.getX() - viewport.left()) / viewport.scale(),
                (event.getY() - viewport.top()) / viewport.scale());
    }

    /** Makes dragging with the primary button pan again. */
    public void takePrimaryDrag() {
        primaryDragPans = true;
    }

    /** Leaves dragging with the primary button to the view; the middle button still pans. */
    public void leavePrimaryDrag() {
        primaryDragPans = false;
    }

    public void zoom(double factor) {
        zoom(factor, getWidth() / 2, getHeight() / 2);
    }

    public void fit() {
        viewport.fit();
        repaint();
    }

    /** Takes the pair too if the figure is its matrix. */
    void show(Figure shown, SentencePair matrixOf) {
        figure = shown;
        edges = new EdgeLabels(shown, matrixOf);
        viewport.place(figure, getWidth(), getHeight());
        repaint();
    }

    /** Lights parts of the figure. The caption follows the pointer when the labels are too small or out of sight. */
    void highlight(List<Mark> marks, String words) {
        highlights = marks;
        caption = words;
        paintOverlay();
    }

    void reveal(Focus cell) {
        if (!viewport.isFitted() && cell.isCell()) {
            Highlights.cells(figure, cell).stream().findFirst().ifPresent(area -> viewport.reveal(area.getBounds2D()));
            repaint();
        }
    }

    @Override
    protected void layoutChildren() {
        if (stale) {
            stale = false;
            viewport.place(figure, getWidth(), getHeight());
            paint(picture, figure.marks());
            paintOverlay();
        }
    }

    private void scroll(ScrollEvent event) {
        if (Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            viewport.pan(event.getDeltaX(), 0);
            repaint();
        } else {
            zoom(Math.exp(event.getDeltaY() / 200), event.getX(), event.getY());
        }
        event.consume();
    }

    private void follow(MouseEvent event) {
        boolean pans = event.isMiddleButtonDown() || (primaryDragPans && event.isPrimaryButtonDown());
        if (event.getEventType() == MouseEvent.MOUSE_DRAGGED && pans) {
            viewport.pan(event.getX() - pointer.getX(), event.getY() - pointer.getY());
            repaint();
        } else if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            requestFocus();
        }
        pointer = new Point2D(event.getX(), event.getY());
    }

    private void zoom(double factor, double x, double y) {
        viewport.zoom(factor, x, y);
        repaint();
    }

    /** Paints once, in the next layout pass, however many changes come before it. */
    private void repaint() {
        stale = true;
        requestLayout();
    }

    private void paintOverlay() {
        paint(overlay, highlights);
        painter.paint(
                overlay.getGraphicsContext2D(),
                edges.marks(viewport, getWidth(), getHeight(), painter),
                palette.getValue());
        if (!caption.isEmpty() && isHover() && (viewport.scale() < LEGIBLE_SCALE || !viewport.isFitted())) {
            double width = painter.width(caption, Lettering.WORD) + 18;
            double x = Math.max(2, Math.min(getWidth() - width - 2, pointer.getX() + 16));
            double y = pointer.getY() < 44 ? pointer.getY() + 22 : pointer.getY() - 40;
            painter.paint(
                    overlay.getGraphicsContext2D(),
                    List.of(
                            new Mark.Fill(new RoundRectangle2D.Double(x, y, width, 26, 10, 10), Role.TEXT.ink(0.92)),
                            new Mark.Text(
                                    caption,
                                    x + 9,
                                    y + 13,
                                    new Lettering(Lettering.WORD_SIZE, false, Role.BACKGROUND),
                                    Mark.Anchor.LEFT,
                                    0)),
                    palette.getValue());
        }
    }

    private void paint(Canvas canvas, List<Mark> marks) {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext context = canvas.getGraphicsContext2D();
        context.clearRect(0, 0, getWidth(), getHeight());
        context.save();
        context.translate(viewport.left(), viewport.top());
        context.scale(viewport.scale(), viewport.scale());
        painter.paint(context, marks, palette.getValue());
        context.restore();
    }
}
