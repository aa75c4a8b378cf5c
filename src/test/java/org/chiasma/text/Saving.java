package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;

/** The ways in which editors and systems save the same text. */
public enum Saving {
    CLEAN,
    BYTE_ORDER_MARK,
    CRLF,
    NO_FINAL_NEWLINE,
    UTF_16_AS_NOTEPAD,
    UTF_16LE_UNMARKED,
    UTF_16BE_UNMARKED,
    UTF_32,
    GZIP,
    SHIFT_JIS,
    EUC_JP,
    ISO_2022_JP;

    /** The bytes of {@code text}, which ends with a line feed and has only ASCII and Japanese. */
    public byte[] apply(String text) throws IOException {
        return switch (this) {
            case CLEAN -> text.getBytes(UTF_8);
            case BYTE_ORDER_MARK -> ("\uFEFF" + text).getBytes(UTF_8);
            case CRLF -> text.replace("\n", "\r\n").getBytes(UTF_8);
            case NO_FINAL_NEWLINE -> text.substring(0, text.length() - 1).getBytes(UTF_8);
            case UTF_16_AS_NOTEPAD -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE);
            case UTF_16LE_UNMARKED -> text.getBytes(StandardCharsets.UTF_16LE);
            case UTF_16BE_UNMARKED -> text.getBytes(StandardCharsets.UTF_16BE);
            case UTF_32 -> ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE"));
            case GZIP -> gzip(text.getBytes(UTF_8));
            case SHIFT_JIS, EUC_JP, ISO_2022_JP -> text.getBytes(Encodings.named(name(), ""));
        };
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
