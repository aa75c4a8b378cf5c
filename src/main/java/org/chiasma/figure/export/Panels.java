package org.chiasma.figure.export;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;

/** Drawings of one kind, such as the trees of several layers, each under its title. They share the fullest legend. */
public record Panels(List<Panel> panels) implements Drawing {
    private static final double GAP = 24;
    private static final Lettering TITLE = new Lettering(Lettering.WORD_SIZE, true, Role.TEXT);

    /** One of the drawings. */
    public record Panel(String title, Drawing drawing) {
        private Figure figure(Look look) {
            Figure figure = drawing.figure(look);
            Sketch sketch = new Sketch(look.metrics());
            sketch.write(title, figure.width() / 2, -TITLE.size(), TITLE, Mark.Anchor.CENTRE);
            sketch.place(figure, 0, 0);
            return sketch.finish();
        }
    }

    public Panels {
        panels = List.copyOf(panels);
    }

    @Override
    public Figure figure(Look look) {
        List<Figure> figures = panels.stream().map(panel -> panel.figure(look)).toList();
        return IntStream.rangeClosed(1, figures.size())
                .mapToObj(columns -> Figure.tiled(figures, columns, GAP))
                .min(Comparator.comparingDouble(tiled -> Math.max(tiled.width() / look.aspect(), tiled.height())))
                .orElse(Figure.EMPTY);
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        return panels.stream()
                .map(panel -> panel.drawing().legend(look, maxWidth))
                .max(Comparator.comparingInt(legend -> legend.marks().size()))
                .orElse(Figure.EMPTY);
    }
}
