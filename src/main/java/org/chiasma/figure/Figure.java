package org.chiasma.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;

/**
 * A finished layout that reaches from (0, 0) to its width and height.
 *
 * @param marks in drawing order
 * @param regions what the pointer can find; of two that name the same part of a focus, the later wins
 */
public record Figure(double width, double height, List<Mark> marks, List<Region> regions) {
    public static final Figure EMPTY = new Figure(0, 0, List.of(), List.of());

    /** An area that answers to the pointer and lights up. A matrix cell is where a row's and a column's overlap. */
    public record Region(Focus focus, Shape area) {
        Region moved(double dx, double dy) {
            return new Region(
                    focus, AffineTransform.getTranslateInstance(dx, dy).createTransformedShape(area));
        }
    }

    public Figure {
        marks = List.copyOf(marks);
        regions = List.copyOf(regions);
    }

    /** What lies under a point. */
    public Focus at(double x, double y) {
        Focus found = Focus.NONE;
        for (Region region : regions) {
            if (region.area().contains(x, y)) {
                found = found.with(region.focus());
            }
        }
        return found;
    }

    /** The regions that light up for a focus. */
    public List<Region> lit(Focus focus) {
        return regions.stream().filter(region -> focus.lights(region.focus())).toList();
    }

    /** The figures in rows of {@code columns}, each centred in its column and at the top of its row. */
    public static Figure tiled(List<Figure> figures, int columns, double gap) {
        double width = figures.stream().mapToDouble(Figure::width).max().orElse(0);
        Sketch sketch = new Sketch((text, lettering) -> 0);
        double top = 0;
        for (int first = 0; first < figures.size(); first += columns) {
            double tallest = 0;
            for (int index = first; index < Math.min(figures.size(), first + columns); index++) {
                Figure figure = figures.get(index);
                sketch.place(figure, (index - first) * (width + gap) + (width - figure.width) / 2, top);
                tallest = Math.max(tallest, figure.height);
            }
            top += tallest + gap;
        }
        return sketch.finish();
    }
}
