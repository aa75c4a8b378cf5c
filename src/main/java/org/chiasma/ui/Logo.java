package org.chiasma.ui;

import javafx.scene.SnapshotParameters;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import org.chiasma.figure.Palette;
import org.chiasma.figure.Role;
import org.chiasma.ui.control.Theme;

/** The application's icon: the crossing A B / B A. */
final class Logo {
    private Logo() {}

    static Image image(int size) {
        Canvas canvas = new Canvas(size, size);
        GraphicsContext context = canvas.getGraphicsContext2D();
        context.scale(size / 64.0, size / 64.0);
        context.setFill(Theme.colour(Role.BACKGROUND.ink(), Palette.DARK));
        context.fillRoundRect(2, 2, 60, 60, 26, 26);
        context.setLineWidth(6);
        context.setLineCap(StrokeLineCap.ROUND);
        for (int strand = 0; strand < 2; strand++) {
            double from = strand == 0 ? 18 : 46;
            context.setStroke(Theme.colour(Role.layer(strand).ink(), Palette.DARK));
            context.beginPath();
            context.moveTo(from, 15);
            context.bezierCurveTo(from, 32, 64 - from, 32, 64 - from, 49);
            context.stroke();
        }
        SnapshotParameters transparent = new SnapshotParameters();
        transparent.setFill(Color.TRANSPARENT);
        return canvas.snapshot(transparent, null);
    }
}
