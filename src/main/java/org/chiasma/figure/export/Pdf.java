package org.chiasma.figure.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** A PDF with a page for each sheet. It is PDF 1.4, which every TeX engine includes without a warning. */
final class Pdf implements Closeable {
    /** Pages beyond this many bytes wait in a temporary file. */
    private static final long IN_MEMORY = 64 << 20;

    private final PDDocument document = new PDDocument(MemoryUsageSetting.setupMixed(IN_MEMORY).streamCache);
    private final BlankFont font = new BlankFont();
    private final CRC32 checksum = new CRC32();

    void add(Sheet sheet) throws IOException {
        PdfPage drawn = new PdfPage(sheet, font);
        byte[] content = drawn.content().getBytes(US_ASCII);
        checksum.update(content);
        PDPage page = new PDPage(new PDRectangle((float) sheet.widthPoints(), (float) sheet.heightPoints()));
        page.setContents(new PDStream(document, new ByteArrayInputStream(content), COSName.FLATE_DECODE));
        page.setResources(drawn.resources());
        document.addPage(page);
    }

    void write(OutputStream out) throws IOException {
        font.embed(document);
        document.getDocumentInformation().setCreator("Chiasma");
        // PDFBox would otherwise make the identifier from the time.
        document.setDocumentId(checksum.getValue());
        document.save(out, CompressParameters.NO_COMPRESSION);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
