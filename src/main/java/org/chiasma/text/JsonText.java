package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.Objects;

/** Feeds a JSON parser, which would collect a string of any length, and holds the text to the limits on its way. */
final class JsonText extends Reader {

    static final int MAX_DEPTH = 100;

    /** As much as a stored sentence may have, since exported gold holds its sentences. */
    static final int MAX_STRING = 8 << 20;

    private final String file;
    private final ByteSource source;
    private final String remedy;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
    private final CharBuffer decoded = CharBuffer.allocate(1 << 16).flip();
    private final CharsetDecoder decoder;
    private boolean exhausted;
    private long size;
    private int line = 1;
    private int depth;

    /** The characters so far of the string that is open, or -1. */
    private int stringLength = -1;

    private boolean escaped;

    JsonText(String file, ByteSource source, String remedy) throws InputException {
        this.file = file;
        this.source = source;
        this.remedy = remedy;
        bytes.flip();
        fill();
        byte[] head = Arrays.copyOf(bytes.array(), Math.min(bytes.limit(), 1 << 12));
        Charset marked = Encodings.marked(head);
        Charset charset = marked != null ? marked : Objects.requireNonNullElse(Encodings.unmarkedWide(head), UTF_8);
        if (!Encodings.isWide(charset)) {
            Encodings.checkText(head, file);
        }
        bytes.position(marked == null ? 0 : Encodings.mark(marked).length);
        decoder = charset.newDecoder();
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws InputException {
        if (!decoded.hasRemaining() && !decode()) {
            return -1;
        }
        int count = Math.min(length, decoded.remaining());
        decoded.get(buffer, offset, count);
        for (int at = offset; at < offset + count; at++) {
            follow(buffer[at]);
        }
        return count;
    }

    @Override
    public void close() {
        // The source belongs to the caller.
    }

    /** Returns false at the end. Bad bytes are refused once all before them is read, so that their line is known. */
    private boolean decode() throws InputException {
        fill();
        CoderResult result = decoder.decode(bytes, decoded.clear(), exhausted);
        if (!decoded.flip().hasRemaining() && result.isError()) {
            throw new InputException(
                    file,
                    line,
                    "This line has bytes that are not valid " + decoder.charset() + ".",
                    "Save the file as UTF-8, or restore it from a copy.");
        }
        return decoded.hasRemaining();
    }

    private void fill() throws InputException {
        if (exhausted) {
            return;
        }
        int kept = bytes.compact().position();
        int count = source.fill(bytes.array(), kept);
        bytes.position(0).limit(kept + count);
        exhausted = bytes.limit() < bytes.capacity();
        size += count;
        if (size > JsonFile.MAX_BYTES) {
            throw new InputException(
                    file, 0, "The file is larger than the limit of " + (JsonFile.MAX_BYTES >> 20) + " MB.", remedy);
        }
    }

    private void follow(char c) throws InputException {
        line += c == '\n' ? 1 : 0;
        if (stringLength >= 0) {
            stringLength = c == '"' && !escaped ? -1 : stringLength + 1;
            escaped = c == '\\' && !escaped;
        } else if (c == '"') {
            stringLength = 0;
        } else if (c == '[' || c == '{') {
            depth++;
        } else if (c == ']' || c == '}') {
            depth--;
        }
        if (depth > MAX_DEPTH) {
            throw new InputException(
                    file, line, "The brackets are nested deeper than the limit of " + MAX_DEPTH + ".", remedy);
        }
        if (stringLength > MAX_STRING) {
            throw new InputException(
                    file, line, "A string is longer than the limit of " + (MAX_STRING >> 20) + " MB.", remedy);
        }
    }
}
