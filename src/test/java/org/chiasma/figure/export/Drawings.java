package org.chiasma.figure.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.chiasma.Examples.links;
import static org.chiasma.Examples.pair;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.layout.Comparison;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;

/** Drawings to export, and short ways to export them. */
final class Drawings {
    /** One unit of a figure is one point. */
    static final ExportSettings UNSCALED = ExportSettings.DEFAULTS.withFontSize(13);

    private Drawings() {}

    static Drawing of(String pair) {
        return new Comparison(
                pair(pair), links("0-0 1p1"), List.of(new Comparison.Entry("layer", links("0-0 1-0"), null)), false);
    }

    /** A drawing without a legend, independent of the layouts. */
    static Drawing sketched(Consumer<Sketch> marks) {
        return new Drawing() {
            @Override
            public Figure figure(Look look) {
                Sketch sketch = new Sketch(look.metrics());
                marks.accept(sketch);
                return sketch.finish();
            }

            @Override
            public Figure legend(Look look, double maxWidth) {
                return Figure.EMPTY;
            }
        };
    }

    static Sheet sheet(Drawing drawing, ExportSettings settings) {
        return Sheet.of(drawing, Look.Form.MATRIX, settings);
    }

    static byte[] bytes(Drawing drawing, ExportSettings settings, ExportFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FigureExport.write(sheet(drawing, settings), format, out);
        return out.toByteArray();
    }

    static String tikz(Drawing drawing, ExportSettings settings) throws IOException {
        return new String(bytes(drawing, settings, ExportFormat.TIKZ), UTF_8);
    }
}
