package org.chiasma.ui.control;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.chiasma.figure.Palette;
import org.chiasma.figure.chart.Chart;
import org.chiasma.figure.chart.Datum;
import org.chiasma.figure.chart.Targets;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Settings;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.fx.ChartViewer;
import org.jspecify.annotations.Nullable;

/** A chart in the colours of the present theme. It says what the bar or point under the pointer stands for. */
public final class ChartPane extends StackPane {
    private final ChartViewer viewer = new ChartViewer(null, false);
    private final ObservableValue<Palette> palette;
    private final Region halo = new Region();
    private final Label caption = Labels.wrapped("", "chart-caption");
    private @Nullable Chart chart;
    private @Nullable Consumer<Datum> picked;
    private Targets.@Nullable Target pointed;

    public ChartPane(Settings settings) {
        palette = Theme.palette(settings);
        halo.getStyleClass().add("chart-halo");
        for (Region overlay : List.of(halo, caption)) {
            overlay.setManaged(false);
            overlay.setMouseTransparent(true);
        }
        getChildren().addAll(viewer, halo, caption);
        getStyleClass().add("chart-pane");
        getStylesheets()
                .add(requireNonNull(ChartPane.class.getResource("/org/chiasma/ui/chart.css"))
                        .toExternalForm());
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setMinSize(0, 0);
        viewer.setMinSize(0, 0);
        viewer.getCanvas().addOverlay(new PenReset());
        addEventFilter(MouseEvent.MOUSE_MOVED, event -> point(at(event)));
        addEventFilter(MouseEvent.MOUSE_EXITED, event -> point(null));
        Changes.on(this::draw, palette);
        Changes.on(() -> point(null), widthProperty(), heightProperty(), focusedProperty());
    }

    public void show(Chart shown) {
        chart = shown;
        draw();
    }

    /**
     * Tells {@code action} of a click on a bar or point. The arrow keys then move among them and Enter picks, and the
     * chart no longer zooms, so the wheel scrolls the page around it.
     */
    public void onPick(Consumer<Datum> action) {
        picked = action;
        viewer.setMouseTransparent(true);
        viewer.setFocusTraversable(false);
        setFocusTraversable(true);
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                point(at(event));
                pick();
            }
        });
        setOnKeyPressed(this::press);
    }

    /** Where the bars and points are now, in this pane's coordinates. */
    public Targets targets() {
        ChartRenderingInfo drawn = viewer.getRenderingInfo();
        return drawn == null ? new Targets(List.of()) : Targets.of(drawn);
    }

    private Targets.@Nullable Target at(MouseEvent event) {
        return targets().at(event.getX(), event.getY()).orElse(null);
    }

    private void press(KeyEvent event) {
        List<Targets.Target> all = targets().all();
        if (event.isAltDown() || event.isShortcutDown() || all.isEmpty()) {
            return;
        }
        if (event.getCode().isArrowKey()) {
            int step = event.getCode() == KeyCode.RIGHT || event.getCode() == KeyCode.DOWN ? 1 : -1;
            point(all.get(pointed == null ? 0 : Math.floorMod(all.indexOf(pointed) + step, all.size())));
            event.consume();
        } else if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
            pick();
            event.consume();
        }
    }

    private void pick() {
        if (picked != null && pointed != null) {
            picked.accept(pointed.datum());
        }
    }

    private void point(Targets.@Nullable Target target) {
        if (target != null && target.equals(pointed)) {
            return;
        }
        pointed = target;
        caption.setText(target == null || chart == null ? "" : chart.describe(target.datum()));
        caption.setVisible(!caption.getText().isEmpty());
        halo.setVisible(target != null);
        setCursor(target != null && picked != null ? Cursor.HAND : Cursor.DEFAULT);
        setAccessibleHelp(caption.getText());
        if (target != null) {
            light(target.area());
        }
    }

    /** Puts the halo on a target, and the caption beside it on the side that has more room. */
    private void light(Rectangle2D area) {
        boolean marker = Math.max(area.getWidth(), area.getHeight()) < 14;
        double margin = marker ? 4 : 0;
        halo.pseudoClassStateChanged(PseudoClass.getPseudoClass("marker"), marker);
        halo.resizeRelocate(
                area.getX() - margin,
                area.getY() - margin,
                area.getWidth() + 2 * margin,
                area.getHeight() + 2 * margin);
        caption.applyCss();
        double width = Math.min(Math.ceil(caption.prefWidth(-1)), Math.min(360, getWidth()));
        double height = Math.ceil(caption.prefHeight(width));
        double x = area.getCenterX() < getWidth() / 2 ? area.getMaxX() + 10 : area.getMinX() - 10 - width;
        double y = area.getMinY();
        if (area.getWidth() > getWidth() / 3 || x < 0 || x + width > getWidth()) {
            x = area.getCenterX() - width / 2;
            y = area.getCenterY() < getHeight() / 2 ? area.getMaxY() + 8 : area.getMinY() - 8 - height;
        }
        caption.resizeRelocate(
                Math.rint(Math.max(0, Math.min(getWidth() - width, x))),
                Math.rint(Math.max(0, Math.min(getHeight() - height, y))),
                width,
                height);
    }

    private void draw() {
        if (chart != null) {
            viewer.setChart(chart.chart(palette.getValue(), Theme.FONT));
            point(null);
        }
    }
}
