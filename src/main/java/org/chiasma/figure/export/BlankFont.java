package org.chiasma.figure.export;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;

/**
 * The font of a PDF's invisible text: every character is one blank glyph, and a table gives its Unicode value. It is an
 * embedded TrueType font, because publishers refuse Type 3 fonts and fonts that are not embedded. The glyph is the
 * space of the Liberation Sans that comes with PDFBox.
 */
final class BlankFont {
    private static final String DONOR = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final String NAME = "CHIASM+Blank";

    /** The space follows the glyph for undefined characters in the subset. */
    private static final short SPACE_GLYPH = 1;

    /** In thousandths of the font size. */
    private static final int ADVANCE = 500;

    private static final int SYMBOLIC = 4;
    private static final int MOST_CODES = 0xFFFF;
    private static final int ENTRIES_PER_BLOCK = 100;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private static final String CMAP_START = """
            /CIDInit /ProcSet findresource begin 12 dict begin begincmap
            /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
            /CMapName /Adobe-Identity-UCS def /CMapType 2 def
            1 begincodespacerange <0000> <FFFF> endcodespacerange
            """;
    private static final String CMAP_END = "endcmap CMapName currentdict /CMap defineresource pop end end\n";

    private final COSDictionary dictionary = typed(COSName.FONT);

    /** From character to code. Codes count from 1 in order of first use. */
    private final Map<Integer, Integer> codes = new LinkedHashMap<>();

    static double width(String text, double size) {
        return text.codePointCount(0, text.length()) * size * ADVANCE / 1000;
    }

    /** Pages may refer to this at once; {@link #embed} fills it in. */
    COSDictionary dictionary() {
        return dictionary;
    }

    /** The text's codes in hexadecimal. When the codes are used up, further characters get 0 and cannot be found. */
    String encode(String text) {
        StringBuilder hex = new StringBuilder();
        for (int character : text.codePoints().toArray()) {
            if (codes.size() < MOST_CODES) {
                codes.putIfAbsent(character, codes.size() + 1);
            }
            hex.append(HEX.toHexDigits(codes.getOrDefault(character, 0).shortValue()));
        }
        return hex.toString();
    }

    void embed(PDDocument document) throws IOException {
        COSDictionary system = new COSDictionary();
        system.setString(COSName.REGISTRY, "Adobe");
        system.setString(COSName.ORDERING, "Identity");
        system.setInt(COSName.SUPPLEMENT, 0);
        COSDictionary glyphs = typed(COSName.FONT);
        glyphs.setItem(COSName.SUBTYPE, COSName.CID_FONT_TYPE2);
        glyphs.setName(COSName.BASE_FONT, NAME);
        glyphs.setItem(COSName.CIDSYSTEMINFO, system);
        glyphs.setItem(COSName.FONT_DESC, descriptor(document));
        glyphs.setInt(COSName.DW, ADVANCE);
        glyphs.setItem(COSName.CID_TO_GID_MAP, stream(document, everyCodeToSpace()));
        dictionary.setItem(COSName.SUBTYPE, COSName.TYPE0);
        dictionary.setName(COSName.BASE_FONT, NAME);
        dictionary.setItem(COSName.ENCODING, COSName.IDENTITY_H);
        dictionary.setItem(COSName.DESCENDANT_FONTS, new COSArray(List.of(glyphs)));
        dictionary.setItem(COSName.TO_UNICODE, stream(document, unicodeTable().getBytes(US_ASCII)));
    }

    private static COSDictionary descriptor(PDDocument document) throws IOException {
        byte[] program = program();
        PDStream file = stream(document, program);
        file.getCOSObject().setInt(COSName.LENGTH1, program.length);
        COSDictionary descriptor = typed(COSName.FONT_DESC);
        descriptor.setName(COSName.FONT_NAME, NAME);
        descriptor.setInt(COSName.FLAGS, SYMBOLIC);
        descriptor.setItem(COSName.FONT_BBOX, COSArray.ofCOSIntegers(List.of(0, -220, ADVANCE, 880)));
        descriptor.setInt(COSName.ITALIC_ANGLE, 0);
        descriptor.setInt(COSName.ASCENT, 880);
        descriptor.setInt(COSName.DESCENT, -220);
        descriptor.setInt(COSName.CAP_HEIGHT, 730);
        descriptor.setInt(COSName.STEM_V, 80);
        descriptor.setItem(COSName.FONT_FILE2, file);
        return descriptor;
    }

    private static byte[] program() throws IOException {
        try (InputStream donor = requireNonNull(PDDocument.class.getResourceAsStream(DONOR));
                TrueTypeFont whole = new TTFParser().parse(new RandomAccessReadBuffer(donor))) {
            TTFSubsetter subset = new TTFSubsetter(whole, List.of("head", "hhea", "loca", "maxp", "glyf", "hmtx"));
            subset.add(' ');
            ByteArrayOutputStream program = new ByteArrayOutputStream();
            subset.writeToStream(program);
            return program.toByteArray();
        }
    }

    private byte[] everyCodeToSpace() {
        ByteBuffer map = ByteBuffer.allocate(Short.BYTES * (codes.size() + 1));
        while (map.hasRemaining()) {
            map.putShort(SPACE_GLYPH);
        }
        return map.array();
    }

    private String unicodeTable() {
        List<String> entries = codes.entrySet().stream()
                .map(entry -> "<" + HEX.toHexDigits(entry.getValue().shortValue()) + "> <"
                        + HEX.formatHex(Character.toString(entry.getKey()).getBytes(UTF_16BE)) + ">\n")
                .toList();
        StringBuilder table = new StringBuilder(CMAP_START);
        for (int first = 0; first < entries.size(); first += ENTRIES_PER_BLOCK) {
            List<String> block = entries.subList(first, Math.min(entries.size(), first + ENTRIES_PER_BLOCK));
            table.append(block.size() + " beginbfchar\n" + String.join("", block) + "endbfchar\n");
        }
        return table + CMAP_END;
    }

    private static COSDictionary typed(COSName type) {
        COSDictionary typed = new COSDictionary();
        typed.setItem(COSName.TYPE, type);
        return typed;
    }

    private static PDStream stream(PDDocument document, byte[] content) throws IOException {
        return new PDStream(document, new ByteArrayInputStream(content), COSName.FLATE_DECODE);
    }
}
