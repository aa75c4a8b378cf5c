package org.chiasma.figure.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.chiasma.figure.export.Drawings.UNSCALED;
import static org.chiasma.figure.export.Drawings.bytes;
import static org.chiasma.figure.export.ExportSettings.DEFAULTS;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Palette;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class FigureExportTest {
    private static final List<String> WORDS = List.of("読ん", "我们", "الكتاب", "<s>&amp;", "]]>", "(\\)", "𠮷");
    private static final Drawing MIXED = Drawings.of(String.join(" ", WORDS) + " / slanting words");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(ExportFormat.class)
    void theBytesAreTheSameOnEveryRunAndInEveryLocale(ExportFormat format) throws IOException {
        byte[] first = bytes(MIXED, DEFAULTS, format);
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            assertThat(bytes(MIXED, DEFAULTS, format)).isEqualTo(first);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void svgHoldsEveryWordAsTextOverItsOutline() throws Exception {
        Document svg = svg(MIXED, DEFAULTS);
        assertThat(texts(svg)).containsAll(WORDS);
        assertThat(svg.getElementsByTagName("text")
                        .item(0)
                        .getPreviousSibling()
                        .getPreviousSibling()
                        .getNodeName())
                .isEqualTo("path");
    }

    @Test
    void svgIsWellFormedWithCharactersThatXmlForbids() throws Exception {
        Drawing drawing =
                Drawings.sketched(sketch -> sketch.write("a\u0001\uD800b", 0, 0, Lettering.WORD, Mark.Anchor.LEFT));
        assertThat(texts(svg(drawing, DEFAULTS))).containsExactly("a\uFFFD\uFFFDb");
    }

    @Test
    void svgStatesItsSizeOnPaper() throws Exception {
        Document svg = svg(MIXED, DEFAULTS.withWidthCm(2.54));
        assertThat(svg.getDocumentElement().getAttribute("width")).isEqualTo("72pt");
    }

    @Test
    void pdfWordsCanBeFoundAndItsOnlyFontIsEmbedded() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(bytes(MIXED, DEFAULTS, ExportFormat.PDF))) {
            PDFTextStripper reader = new PDFTextStripper();
            reader.setSortByPosition(true);
            assertThat(reader.getText(pdf)).contains(WORDS).contains("slanting");
            PDResources resources = pdf.getPage(0).getResources();
            assertThat(resources.getFontNames()).hasSize(1);
            PDFont font = resources.getFont(resources.getFontNames().iterator().next());
            assertThat(font.isEmbedded()).isTrue();
            assertThat(font.isDamaged()).isFalse();
        }
    }

    @Test
    void pdfLooksLikeThePng() throws IOException {
        ExportSettings settings = DEFAULTS.withDpi(200);
        BufferedImage png = png(MIXED, settings);
        try (PDDocument pdf = Loader.loadPDF(bytes(MIXED, settings, ExportFormat.PDF))) {
            BufferedImage page = new PDFRenderer(pdf).renderImageWithDPI(0, 200);
            assertThat(page.getWidth()).isCloseTo(png.getWidth(), within(1));
            assertThat(page.getHeight()).isCloseTo(png.getHeight(), within(1));
            double difference = 0;
            double ink = 0;
            for (int y = 0; y < png.getHeight() - 1; y++) {
                for (int x = 0; x < png.getWidth() - 1; x++) {
                    difference += Math.abs(darkness(png, x, y) - darkness(page, x, y));
                    ink += darkness(png, x, y);
                }
            }
            assertThat(difference).isLessThan(0.2 * ink);
        }
    }

    @Test
    void pngRecordsItsResolution() throws IOException {
        byte[] png = bytes(MIXED, DEFAULTS.withDpi(254), ExportFormat.PNG);
        ByteBuffer chunk = ByteBuffer.wrap(png).position(new String(png, ISO_8859_1).indexOf("pHYs") + 4);
        assertThat(List.of(chunk.getInt(), chunk.getInt(), (int) chunk.get())).containsExactly(10_000, 10_000, 1);
    }

    @Test
    void inkIsMixedWithAWhiteBackground() throws IOException {
        Drawing half =
                Drawings.sketched(sketch -> sketch.fill(new Rectangle2D.Double(0, 0, 20, 20), Role.LAYER_2.ink(0.5)));
        BufferedImage image = png(half, UNSCALED.withDpi(72));
        assertThat(image.getRGB(0, 0)).isEqualTo(Color.WHITE.getRGB());
        int green = new Color(Palette.LIGHT.rgb(Role.LAYER_2)).getGreen();
        assertThat(new Color(image.getRGB(10, 10)).getGreen()).isCloseTo((green + 255) / 2, within(1));
    }

    @Test
    void greyscaleHasNoColour() throws IOException {
        assertThat(isGrey(png(MIXED, DEFAULTS.withDpi(72)))).isFalse();
        assertThat(isGrey(png(MIXED, DEFAULTS.withDpi(72).withGreyscale(true)))).isTrue();
        try (PDDocument pdf = Loader.loadPDF(bytes(MIXED, DEFAULTS.withGreyscale(true), ExportFormat.PDF))) {
            assertThat(isGrey(new PDFRenderer(pdf).renderImage(0))).isTrue();
        }
    }

    @Test
    void tikzNamesShapesAndColoursAndSetsWordsAsNodes() throws IOException {
        Drawing drawing = Drawings.sketched(sketch -> {
            sketch.fill(new RoundRectangle2D.Double(0, 0, 200, 100, 6, 6), Role.GOLD.ink(0.25));
            sketch.draw(new Ellipse2D.Double(10, 10, 20, 20), new Pen(Role.LAYER_1.ink(), 2, Pen.Dash.DASHED));
            sketch.write(new Mark.Text("50%", 100, 50, Lettering.WORD, Mark.Anchor.RIGHT, 90));
        });
        assertThat(Drawings.tikz(drawing, UNSCALED))
                .startsWith("% Needs \\usepackage{tikz}")
                .contains(
                        "\\definecolor{chiasmaBackground}{HTML}{FFFFFF}",
                        "\\fill[chiasmaGold, opacity=0.25] [rounded corners=3bp] (1.5,1.5) rectangle (201.5,101.5);",
                        "\\draw[chiasmaLayer1, line width=2bp, dash pattern=on 3bp off 3.8bp] (21.5,21.5) circle[radius=10bp];",
                        "\\node[chiasmaText, anchor=base east, rotate=90] at (106.18,51.5) {50\\%};")
                .doesNotContain("\\documentclass");
    }

    @Test
    void aStandaloneTikzFileAsksForAUnicodeEngineOnlyWhenItsWordsDo() throws IOException {
        ExportSettings standalone = DEFAULTS.withStandalone(true);
        assertThat(Drawings.tikz(Drawings.of("Größe a / x y"), standalone))
                .startsWith("% Compile with pdfLaTeX")
                .doesNotContain("fontspec")
                .endsWith("\\end{document}\n");
        assertThat(Drawings.tikz(MIXED, standalone))
                .startsWith("% Compile with XeLaTeX or LuaLaTeX")
                .contains("fontspec", "\\newfontfamily\\chiasmaCJK", "\\newfontfamily\\chiasmaArabic");
    }

    @Test
    void theExtensionChoosesTheFormat() throws IOException {
        FigureExport.write(MIXED, Look.Form.MATRIX, DEFAULTS, folder.resolve("a.PDF"));
        FigureExport.write(MIXED, Look.Form.MATRIX, DEFAULTS, folder.resolve("a.svg.gz"));
        assertThat(Files.readString(folder.resolve("a.PDF"), ISO_8859_1)).startsWith("%PDF-1.4");
        try (GZIPInputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("a.svg.gz")))) {
            assertThat(in.readAllBytes()).isEqualTo(bytes(MIXED, DEFAULTS, ExportFormat.SVG));
        }
    }

    @Test
    void aRefusedExportLeavesNoFile() {
        ExportSettings huge = DEFAULTS.withFontSize(72).withDpi(2400);
        assertThatThrownBy(() -> FigureExport.write(MIXED, Look.Form.MATRIX, huge, folder.resolve("a.png")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Lower the resolution");
        assertThatThrownBy(() -> FigureExport.write(MIXED, Look.Form.MATRIX, DEFAULTS, folder.resolve("a.jpg")))
                .hasMessageContaining(".svg, .pdf, .png, .tex");
        assertThat(folder).isEmptyDirectory();
    }

    private static Document svg(Drawing drawing, ExportSettings settings) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes(drawing, settings, ExportFormat.SVG)));
    }

    private static List<String> texts(Document svg) {
        NodeList texts = svg.getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(index -> texts.item(index).getTextContent())
                .toList();
    }

    private static BufferedImage png(Drawing drawing, ExportSettings settings) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(bytes(drawing, settings, ExportFormat.PNG)));
    }

    private static int darkness(BufferedImage image, int x, int y) {
        return 255 - new Color(image.getRGB(x, y)).getGreen();
    }

    private static boolean isGrey(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .mapToObj(Color::new)
                .allMatch(pixel -> pixel.getRed() == pixel.getGreen() && pixel.getGreen() == pixel.getBlue());
    }
}
