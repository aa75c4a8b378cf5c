package org.chiasma.text;

import java.io.Closeable;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The one way in which text files are opened. It unpacks gzip, finds the encoding, and gives lines without their ends.
 * Only LF and CR LF end a line. Bytes that are not valid are an error, never replaced. A file is read once, from start
 * to end, so it may be a pipe.
 */
public final class LineReader implements Closeable {
    /** The most bytes that a line may have. */
    public static final int MAX_LINE_BYTES = 1 << 20;

    /** Tokenising a line and saving it as UTF-8 makes it longer, but not by this factor. */
    private static final int STORED_GROWTH = 8;

    private final String name;
    private final ByteSource source;
    private final ByteLines bytes;
    private final LineDecoder decoder;
    private final boolean exact;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** Lines that were looked at and not yet read. */
    private final Queue<String> ahead = new ArrayDeque<>();

    private String opening = "";
    private int decodedLines;
    private boolean unfinished;

    private LineReader(String name, ByteSource source, boolean exact) {
        this.name = name;
        this.source = source;
        this.bytes = new ByteLines(source, exact ? STORED_GROWTH * MAX_LINE_BYTES : MAX_LINE_BYTES);
        this.decoder = new LineDecoder(name, bytes, diagnostics);
        this.exact = exact;
    }

    /** Opens a user's file and detects its encoding. */
    public static LineReader open(Path file) throws InputException {
        return open(file, "");
    }

    /** Opens a user's file in the named encoding, or detects it if the name is empty. A byte-order mark outranks it. */
    public static LineReader open(Path file, String encoding) throws InputException {
        Charset chosen = encoding.isBlank() ? null : Encodings.named(encoding, file.toString());
        LineReader reader = new LineReader(file.toString(), ByteSource.open(file), false);
        try {
            reader.opening = reader.decoder.begin(chosen);
        } catch (InputException e) {
            reader.close();
            throw e;
        }
        return reader;
    }

    /** Opens a file that Chiasma wrote: UTF-8, with nothing guessed, U+FEFF an ordinary character, and every line ended. */
    public static LineReader openExact(Path file) throws InputException {
        return new LineReader(file.toString(), ByteSource.open(file), true);
    }

    /** Reads a resource as {@link #openExact(Path)} reads a file. */
    public static LineReader openExact(InputStream in, String name) throws InputException {
        return new LineReader(name, ByteSource.of(name, in), true);
    }

    /** The next line, or null after the last. */
    public @Nullable String readLine() throws InputException {
        return ahead.isEmpty() ? decodeLine() : ahead.remove();
    }

    /** The next lines, which stay unread: {@code count} of them, or fewer if they are very long or the file ends. */
    public List<String> peek(int count) throws InputException {
        long length = ahead.stream().mapToLong(String::length).sum();
        while (ahead.size() < count && length < 2 * MAX_LINE_BYTES) {
            String line = decodeLine();
            if (line == null) {
                break;
            }
            ahead.add(line);
            length += line.length();
        }
        return ahead.stream().limit(count).toList();
    }

    /** The number of the line last read, from 1. */
    public int lineNumber() {
        return decodedLines - ahead.size();
    }

    /** Whether the line last read is the file's last and has no line end. */
    public boolean isUnfinished() {
        return unfinished && ahead.isEmpty();
    }

    /** The file as diagnostics name it. */
    public String name() {
        return name;
    }

    /** The encoding, as far as the file has been read. */
    public Charset charset() {
        return decoder.charset();
    }

    /** The share of the file that has been read; 0 for a pipe. */
    public double fraction() {
        return source.fraction();
    }

    /** The notes and warnings so far. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    /** An error in the line last read. */
    public InputException error(String cause, String remedy) {
        return new InputException(name, lineNumber(), cause, remedy);
    }

    @Override
    public void close() throws InputException {
        source.close();
    }

    /** The first characters, decoded roughly: enough to recognise markup, whose lines may be of any length. */
    String opening() {
        return opening;
    }

    /** Moves to the next line of an exact file and returns its undecoded bytes, which are valid until the next call. */
    @Nullable
    ByteBuffer readBytes() throws InputException {
        ByteLines.End end = bytes.advance();
        if (end == null) {
            return null;
        }
        if (end == ByteLines.End.LIMIT) {
            throw tooLong();
        }
        noteEnd(end);
        decodedLines++;
        return bytes.line();
    }

    /** The next stretch of XML: a line with its line feed, or part of a long line up to the end of a tag. */
    @Nullable
    String readMarkup() throws InputException {
        ByteLines.End end = bytes.advance();
        if (end == null) {
            return null;
        }
        if (end == ByteLines.End.LIMIT && !bytes.cutAfterTag()) {
            throw tooLong();
        }
        String text = decode();
        if (end != ByteLines.End.LINE_FEED) {
            return text;
        }
        decodedLines++;
        return text + "\n";
    }

    private @Nullable String decodeLine() throws InputException {
        ByteLines.End end = bytes.advance();
        if (end == null) {
            return null;
        }
        if (end != ByteLines.End.LINE_FEED && decodedLines == 0 && !exact) {
            checkLineEnds();
        }
        if (end == ByteLines.End.LIMIT) {
            throw tooLong();
        }
        noteEnd(end);
        String line = decode();
        decodedLines++;
        // Files that were joined with cat have marks at the start of later lines.
        int from = !exact && !line.isEmpty() && line.charAt(0) == Encodings.BYTE_ORDER_MARK ? 1 : 0;
        int to = line.length();
        while (to > from && line.charAt(to - 1) == '\r') {
            to--;
        }
        return line.substring(from, to);
    }

    private void noteEnd(ByteLines.End end) throws InputException {
        unfinished = end == ByteLines.End.END_OF_FILE;
        if (unfinished && exact) {
            throw inNextLine(
                    "The file is cut short: this line has no end.",
                    "Restore the file from a copy, or end the line if it is whole.");
        }
    }

    private String decode() throws InputException {
        String line = decoder.decode(decodedLines + 1);
        if (line == null) {
            String remedy =
                    exact ? "Restore the file from a copy." : "Correct it, or choose the encoding (--encoding).";
            throw inNextLine("This line has bytes that are not valid " + charset() + ".", remedy);
        }
        if (!exact && line.indexOf('\0') >= 0) {
            throw inNextLine(
                    "This line has a zero byte, so the file is binary, damaged or not " + charset() + ".",
                    "Choose a text file, or its encoding (--encoding).");
        }
        return line;
    }

    /** Called for a file without a line feed, in which a single carriage return may still be a stray one. */
    private void checkLineEnds() throws InputException {
        String text = bytes.decodeLeniently(charset());
        if (text.stripTrailing().indexOf('\r') < 0) {
            return;
        }
        String remedy = "Save the file with Unix (LF) or Windows (CR LF) line ends.";
        if (text.indexOf('\r') != text.lastIndexOf('\r')) {
            throw new InputException(name, 0, "The lines end in CR alone, as on the classic Mac OS.", remedy);
        }
        diagnostics.add(Diagnostic.warning(name, 1, "The only line has a CR in it, which is not a line end.", remedy));
    }

    private InputException tooLong() {
        int limit = (exact ? STORED_GROWTH : 1) * MAX_LINE_BYTES;
        return inNextLine(
                "This line is longer than the limit of " + (limit >> 20) + " MB.",
                "Check that this is a text file with one sentence a line.");
    }

    private InputException inNextLine(String cause, String remedy) {
        return new InputException(name, decodedLines + 1, cause, remedy);
    }
}
