package org.chiasma.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/** What the first bytes of a file say: a byte-order mark, wide code units, a declaration, or that it is not text. */
final class Encodings {
    static final byte ESCAPE = 0x1B;
    static final char REPLACEMENT = '\uFFFD';
    static final char BYTE_ORDER_MARK = '\uFEFF';

    /** UTF-32 comes first, because its little-endian mark begins with that of UTF-16. */
    private static final List<Charset> WIDE =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private static final Pattern DECLARATION =
            Pattern.compile("\\s*<\\?xml[^>]{0,100}encoding\\s*=\\s*[\"']([A-Za-z][\\w.:-]*)");

    private static final String UNPACK = "Unpack it; only gzip is read directly.";
    private static final String EXPORT = "Save the table as CSV or the text as plain text.";
    private static final List<Signature> SIGNATURES = List.of(
            new Signature("PK\3\4", "a zip archive or an office document", "Unpack it, or save it as CSV or text."),
            new Signature("\320\317\021\340", "an Excel or Word document", EXPORT),
            new Signature("%PDF-1.", "a PDF document", "Copy its text into a plain text file."),
            new Signature("{\\rtf1", "a rich text document", EXPORT),
            new Signature("BZh91AY", "compressed with bzip2", UNPACK),
            new Signature("\3757zXZ", "compressed with xz", UNPACK),
            new Signature("7z\274\257", "a 7-Zip archive", UNPACK),
            new Signature("(\265/\375", "compressed with Zstandard", UNPACK));

    private record Signature(String start, String kind, String remedy) {}

    private Encodings() {}

    static Charset named(String name, String file) throws InputException {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        for (String spelling : List.of(wanted, wanted.replace("-", ""), wanted.replace('_', '-'))) {
            if (spelling.matches("[a-z0-9][\\w.:+-]*") && Charset.isSupported(spelling)) {
                return Charset.forName(spelling);
            }
        }
        throw new InputException(
                file,
                0,
                "There is no encoding called " + Wording.quote(name) + ".",
                "Choose one such as UTF-8, windows-1252, Shift_JIS or GB18030 (--encoding).");
    }

    /** Whether a code unit has several bytes. */
    static boolean isWide(Charset charset) {
        return charset.name().contains("UTF-16") || charset.name().contains("UTF-32");
    }

    /** The form of a wide encoding that has a byte order, which a name such as UTF-16 leaves open. */
    static Charset withByteOrder(Charset wide, @Nullable Charset detected) {
        if (WIDE.contains(wide)) {
            return wide;
        }
        return detected != null ? detected : Charset.forName(wide.name().contains("32") ? "UTF-32LE" : "UTF-16LE");
    }

    static byte[] mark(Charset charset) {
        return String.valueOf(BYTE_ORDER_MARK).getBytes(charset);
    }

    /** The encoding whose byte-order mark begins {@code head}. */
    static @Nullable Charset marked(byte[] head) {
        return Stream.concat(WIDE.stream(), Stream.of(UTF_8))
                .filter(charset -> startsWith(head, mark(charset)))
                .findFirst()
                .orElse(null);
    }

    /** UTF-16 or UTF-32 without a mark: the form in which the bytes are text, with the most ASCII characters. */
    static @Nullable Charset unmarkedWide(byte[] head) {
        if (count(head, 0) == 0) {
            return null;
        }
        int blankBytes = count(head, ' ') + count(head, '\n');
        Charset best = null;
        long mostAscii = 0;
        for (Charset charset : WIDE) {
            String text = decode(ByteBuffer.wrap(head), charset, false);
            if (text == null || text.codePoints().anyMatch(c -> isControl(c) || !Character.isDefined(c))) {
                continue;
            }
            long ascii = text.chars().filter(c -> c < 0x80).count();
            long blanks = text.chars().filter(c -> c == ' ' || c == '\n').count();
            // Narrow text with a stray zero decodes too, but its spaces and line feeds vanish into other characters.
            boolean spaced = blanks > 1 || text.endsWith("\n") || 2 * ascii > text.length();
            if (ascii > mostAscii && 4 * blanks >= blankBytes && spaced) {
                best = charset;
                mostAscii = ascii;
            }
        }
        return best;
    }

    /** The legacy encoding that an XML declaration names. */
    static @Nullable Charset declared(byte[] head) {
        Matcher declaration = DECLARATION.matcher(new String(head, 0, Math.min(head.length, 200), ISO_8859_1));
        if (!declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
            return null;
        }
        Charset charset = Charset.forName(declaration.group(1));
        return isWide(charset) || charset.equals(UTF_8) ? null : charset;
    }

    /** Refuses what is plainly not text in an encoding that extends ASCII. */
    static void checkText(byte[] head, String file) throws InputException {
        for (Signature signature : SIGNATURES) {
            if (startsWith(head, signature.start().getBytes(ISO_8859_1))) {
                throw new InputException(
                        file, 0, "This is not plain text: it is " + signature.kind() + ".", signature.remedy());
            }
        }
        int controls = 0;
        for (byte value : head) {
            controls += isControl(value) ? 1 : 0;
        }
        if (controls > 2 && controls > head.length / 20) {
            throw new InputException(file, 0, "This is a binary file, not text.", "Choose a text file.");
        }
    }

    /**
     * The text, or null if the bytes are not valid.
     *
     * @param whole false if the bytes may stop within a character
     */
    static @Nullable String decode(ByteBuffer bytes, Charset charset, boolean whole) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate((int) Math.ceil(bytes.remaining() * decoder.maxCharsPerByte()) + 2);
        return decoder.decode(bytes, text, whole).isError() ? null : text.flip().toString();
    }

    /** The text of {@code bytes[from..to)}, or null if they are not valid. Quick for valid ones. */
    static @Nullable String decodeLine(byte[] bytes, int from, int to, Charset charset) {
        String text = new String(bytes, from, to - from, charset);
        return text.indexOf(REPLACEMENT) < 0 ? text : decode(ByteBuffer.wrap(bytes, from, to - from), charset, true);
    }

    private static boolean isControl(int c) {
        return c >= 0 && c < ' ' && c != ESCAPE && !Tokenization.isSeparator((char) c);
    }

    private static int count(byte[] bytes, int wanted) {
        int count = 0;
        for (byte value : bytes) {
            count += value == wanted ? 1 : 0;
        }
        return count;
    }

    private static boolean startsWith(byte[] head, byte[] start) {
        return head.length >= start.length && Arrays.equals(head, 0, start.length, start, 0, start.length);
    }
}
