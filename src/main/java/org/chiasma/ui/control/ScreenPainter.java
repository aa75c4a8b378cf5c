package org.chiasma.ui.control;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Palette;
import org.chiasma.figure.Role;
import org.chiasma.figure.TextMetrics;
import org.chiasma.text.Scripts;

/** Draws figures on a JavaFX canvas, and measures text as it draws it. */
public final class ScreenPainter implements TextMetrics {
    private static final int MEASURED_WORDS = 20_000;

    /** In pixels; a thinner line of a figure that is scaled far down would fade away. */
    private static final double THINNEST_LINE = 0.75;

    private record Face(String family, double size, boolean bold) {}

    private record Run(String text, Lettering lettering) {}

    private final Text ruler = new Text();
    private final Map<Face, Font> fonts = new HashMap<>();
    private final Map<Run, Double> widths = new HashMap<>();

    @Override
    public double width(String text, Lettering lettering) {
        if (widths.size() > MEASURED_WORDS) {
            widths.clear();
        }
        return widths.computeIfAbsent(new Run(text, lettering), run -> {
            ruler.setFont(font(text, lettering));
            ruler.setText(text);
            return ruler.getLayoutBounds().getWidth();
        });
    }

    /** Draws marks under the context's present transform. */
    public void paint(GraphicsContext context, List<Mark> marks, Palette palette) {
        double hairline = THINNEST_LINE / context.getTransform().getMxx();
        context.setLineCap(StrokeLineCap.ROUND);
        context.setLineJoin(StrokeLineJoin.ROUND);
        for (Mark mark : marks) {
            if (mark instanceof Mark.Fill fill) {
                context.setFill(Theme.colour(fill.ink(), palette));
                trace(context, fill.shape());
                context.fill();
            } else if (mark instanceof Mark.Line line) {
                context.setStroke(Theme.colour(line.pen().ink(), palette));
                context.setLineWidth(
                        Math.max(line.pen().width(), line.pen().ink().role() == Role.GRID ? 0 : hairline));
                context.setLineDashes(line.pen().pattern());
                trace(context, line.shape());
                context.stroke();
            } else {
                write(context, (Mark.Text) mark, palette);
            }
        }
    }

    private void write(GraphicsContext context, Mark.Text text, Palette palette) {
        context.save();
        context.translate(text.x(), text.y());
        context.rotate(-text.angle());
        context.setFont(font(text.text(), text.lettering()));
        context.setFill(Theme.colour(text.lettering().role().ink(), palette));
        context.fillText(
                text.text(), -text.anchor().share() * width(text.text(), text.lettering()), text.baselineDrop());
        context.restore();
    }

    private Font font(String text, Lettering lettering) {
        String family = Scripts.isRightToLeft(List.of(text)) ? Theme.RIGHT_TO_LEFT_FONT : Theme.FONT;
        return fonts.computeIfAbsent(
                new Face(family, lettering.size(), lettering.bold()),
                face -> Font.font(face.family(), face.bold() ? FontWeight.BOLD : FontWeight.NORMAL, face.size()));
    }

    private static void trace(GraphicsContext context, Shape shape) {
        double[] at = new double[6];
        PathIterator path = shape.getPathIterator(null);
        context.setFillRule(
                path.getWindingRule() == PathIterator.WIND_EVEN_ODD ? FillRule.EVEN_ODD : FillRule.NON_ZERO);
        context.beginPath();
        for (; !path.isDone(); path.next()) {
            switch (path.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> context.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> context.lineTo(at[0], at[1]);
                case PathIterator.SEG_QUADTO -> context.quadraticCurveTo(at[0], at[1], at[2], at[3]);
                case PathIterator.SEG_CUBICTO -> context.bezierCurveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                default -> context.closePath();
            }
        }
    }
}
