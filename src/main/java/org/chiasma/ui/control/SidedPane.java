package org.chiasma.ui.control;

import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.HPos;
import javafx.scene.layout.Region;

/** A main part with a panel on one side, which keeps its width when the window is resized and can be dragged wider. */
public final class SidedPane extends Region {
    private static final double GRIP = 5;

    private final Region main;
    private final Region side;
    private final Region divider = new Region();
    private final boolean onLeft;
    private final DoubleProperty width;

    /** The panel gives way, down to its own minimum, to the main part's minimum width. */
    public SidedPane(Region main, Region side, HPos position, DoubleProperty width) {
        this.main = main;
        this.side = side;
        this.onLeft = position == HPos.LEFT;
        this.width = width;
        divider.getStyleClass().add("divider");
        divider.setOnMouseDragged(event -> {
            double x = sceneToLocal(event.getSceneX(), 0).getX();
            width.set(allowed(onLeft ? x : getWidth() - x));
            requestLayout();
        });
        getChildren().addAll(onLeft ? List.of(side, main, divider) : List.of(main, side, divider));
        setMinSize(0, 0);
    }

    @Override
    protected void layoutChildren() {
        double sideWidth = snapSizeX(allowed(width.get()));
        double edge = onLeft ? sideWidth : getWidth() - sideWidth;
        (onLeft ? side : main).resizeRelocate(0, 0, edge, getHeight());
        (onLeft ? main : side).resizeRelocate(edge, 0, getWidth() - edge, getHeight());
        divider.resizeRelocate(edge - 1, 0, GRIP, getHeight());
    }

    private double allowed(double wanted) {
        return Math.max(side.minWidth(-1), Math.min(wanted, getWidth() - main.getMinWidth()));
    }
}
