package org.chiasma.figure.decode;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;

/** Two drawings, each under its name, the first above the second. */
public record Captioned(String firstName, Drawing first, String secondName, Drawing second) implements Drawing {
    @Override
    public Figure figure(Look look) {
        Figure one = captioned(firstName, Role.LAYER_2, first, look);
        Figure other = captioned(secondName, Role.LAYER_1, second, look);
        boolean beside = (one.width() + other.width()) / Math.max(one.height(), other.height()) < 1.5 * look.aspect();
        return Figure.tiled(List.of(one, other), beside ? 2 : 1, 24);
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        return Stream.of(first, second)
                .map(drawing -> drawing.legend(look, maxWidth))
                .max(Comparator.comparingInt(key -> key.marks().size()))
                .orElseThrow();
    }

    private static Figure captioned(String name, Role role, Drawing drawing, Look look) {
        Sketch sketch = new Sketch(look.metrics());
        sketch.write(name, 0, -12, new Lettering(13, true, role), Mark.Anchor.LEFT);
        sketch.place(drawing.figure(look), 0, 0);
        return sketch.finish();
    }
}
