package org.chiasma.figure.export;

import static org.chiasma.figure.export.PathSyntax.number;
import static org.chiasma.figure.export.PathSyntax.numbers;

import com.ibm.icu.text.Bidi;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Ink;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;

/** One page's operators. A word is its outline, which needs no font, under invisible text that can be found and copied. */
final class PdfPage implements Surface {
    private static final String FONT = "Words";

    private final Sheet sheet;
    private final BlankFont font;
    private final PDResources resources = new PDResources();
    private final StringBuilder out = new StringBuilder();

    PdfPage(Sheet sheet, BlankFont font) throws IOException {
        this.sheet = sheet;
        this.font = font;
        COSDictionary fonts = new COSDictionary();
        fonts.setItem(FONT, font.dictionary());
        resources.getCOSObject().setItem(COSName.FONT, fonts);
        Figure figure = sheet.figure();
        add(matrix(new AffineTransform(sheet.scale(), 0, 0, -sheet.scale(), 0, sheet.heightPoints())) + " cm 1 J 1 j");
        fill(new Rectangle2D.Double(0, 0, figure.width(), figure.height()), Role.BACKGROUND.ink());
        draw(figure);
    }

    String content() {
        return out.toString();
    }

    PDResources resources() {
        return resources;
    }

    @Override
    public void fill(Shape shape, Ink ink) {
        use(ink, "g", "rg");
        add(PathSyntax.PDF.spell(shape));
        add(PathSyntax.isEvenOdd(shape) ? "f*" : "f");
    }

    @Override
    public void line(Shape shape, Pen pen) {
        use(pen.ink(), "G", "RG");
        add(number(pen.width()) + " w [" + numbers(pen.pattern()) + "] 0 d");
        add(PathSyntax.PDF.spell(shape));
        add("S");
    }

    /** Readers expect the characters from left to right, and turn right-to-left runs back themselves. */
    @Override
    public void text(Mark.Text text) {
        Shape outline = sheet.typeface().outline(text);
        if (Surface.isEmpty(outline)) {
            return;
        }
        fill(outline, text.lettering().role().ink());
        String visual = new Bidi(text.text(), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).writeReordered(0);
        double size = text.lettering().size();
        double stretch = sheet.typeface().width(text.text(), text.lettering()) / BlankFont.width(visual, size);
        AffineTransform place = sheet.typeface().baseline(text);
        // Readers such as Poppler break slanted text into single letters, so it is set level or upright,
        // and shortened to reach no further than the slanted word.
        double slant = Math.toRadians(Math.IEEEremainder(text.angle(), 90));
        place.rotate(slant);
        place.scale(Math.cos(slant), -1);
        add("BT 3 Tr /" + FONT + " " + number(size) + " Tf " + number(100 * stretch) + " Tz");
        add(matrix(place) + " Tm <" + font.encode(visual) + "> Tj ET");
    }

    /** A greyscale page uses the grey colour space, so that a press prints it with black ink alone. */
    private void use(Ink ink, String greyOperator, String colourOperator) {
        int percent = (int) Math.round(100 * ink.opacity());
        COSName opacity = COSName.getPDFName("Opacity" + percent);
        if (resources.getExtGState(opacity) == null) {
            PDExtendedGraphicsState state = new PDExtendedGraphicsState();
            state.setStrokingAlphaConstant(percent / 100f);
            state.setNonStrokingAlphaConstant(percent / 100f);
            resources.put(opacity, state);
        }
        float[] rgb = new Color(sheet.rgb(ink.role())).getRGBColorComponents(null);
        String colour = sheet.settings().greyscale()
                ? precise(rgb[0]) + " " + greyOperator
                : precise(rgb[0], rgb[1], rgb[2]) + " " + colourOperator;
        add("/" + opacity.getName() + " gs " + colour);
    }

    private static String matrix(AffineTransform transform) {
        double[] entries = new double[6];
        transform.getMatrix(entries);
        return precise(entries);
    }

    private static String precise(double... values) {
        return Arrays.stream(values).mapToObj(value -> number(value, 5)).collect(Collectors.joining(" "));
    }

    private void add(String line) {
        out.append(line).append('\n');
    }
}
