package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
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

    private static final int OPENING_BYTES = 1 << 12;

    private final String name;
    private final ByteSource source;
    private final ByteLines bytes;
    private final boolean exact;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** Lines that were looked at and not yet read. */
    private final Queue<String> ahead = new ArrayDeque<>();

    private Charset charset = UTF_8;
    private @Nullable Charset declared;
    private String opening = "";
    private boolean chosen;

    /** True while every line so far has been plain ASCII, which says nothing about the encoding. */
    private boolean undecided;

    private int decodedLines;

    private LineReader(Path file, boolean exact) throws InputException {
        this.name = file.toString();
        this.source = ByteSource.open(file);
        this.bytes = new ByteLines(source, exact ? STORED_GROWTH * MAX_LINE_BYTES : MAX_LINE_BYTES);
        this.exact = exact;
    }

    /** Opens a user's file and detects its encoding. */
    public static LineReader open(Path file) throws InputException {
        return open(file, "");
    }

    /** Opens a user's file in the named encoding, or detects it if the name is empty. A byte-order mark outranks it. */
    public static LineReader open(Path file, String encoding) throws InputException {
        Charset chosen = encoding.isBlank() ? null : Encodings.named(encoding, file.toString());
        LineReader reader = new LineReader(file, false);
        try {
            reader.begin(chosen);
        } catch (InputException e) {
            reader.close();
            throw e;
        }
        return reader;
    }

    /** Opens a file that Chiasma wrote: UTF-8, with nothing guessed and U+FEFF an ordinary character. */
    public static LineReader openExact(Path file) throws InputException {
        return new LineReader(file, true);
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

    /** The file as diagnostics name it. */
    public String name() {
        return name;
    }

    /** The encoding, as far as the file has been read. */
    public Charset charset() {
        return charset;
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

    private void begin(@Nullable Charset choice) throws InputException {
        byte[] head = bytes.sample();
        Charset marked = Encodings.marked(head);
        Charset wide = marked == null ? Encodings.unmarkedWide(head) : null;
        int markLength = marked == null ? 0 : Encodings.mark(marked).length;
        if (marked != null) {
            charset = marked;
            if (choice != null && !marked.name().startsWith(choice.name())) {
                String cause = "Read as " + marked + ", not " + choice + ", because its byte-order mark says so.";
                diagnostics.add(Diagnostic.note(name, 0, cause, ""));
            }
        } else if (choice != null) {
            charset = Encodings.isWide(choice) ? Encodings.withByteOrder(choice, wide) : choice;
            chosen = true;
            undecided = !Encodings.isWide(choice);
        } else if (wide != null) {
            charset = wide;
            noteGuess(0);
        } else {
            declared = Encodings.declared(head);
            undecided = true;
        }
        if (!Encodings.isWide(charset) && wide == null) {
            Encodings.checkText(head, name);
        }
        bytes.begin(markLength, charset);
        opening = new String(head, markLength, Math.min(head.length - markLength, OPENING_BYTES), charset);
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

    private String decode() throws InputException {
        if (undecided && !bytes.isPlainAscii()) {
            decide();
        }
        String line = bytes.decode(charset);
        if (line == null) {
            charset = EncodingGuess.extended(charset);
            line = bytes.decode(charset);
        }
        if (line == null) {
            String remedy =
                    exact ? "Restore the file from a copy." : "Correct it, or choose the encoding (--encoding).";
            throw inNextLine("This line has bytes that are not valid " + charset + ".", remedy);
        }
        if (!exact && line.indexOf('\0') >= 0) {
            throw inNextLine(
                    "This line has a zero byte, so the file is binary, damaged or not " + charset + ".",
                    "Choose a text file, or its encoding (--encoding).");
        }
        return line;
    }

    private void decide() throws InputException {
        undecided = false;
        byte[] sample = bytes.sample();
        if (!chosen) {
            charset = EncodingGuess.of(sample, declared);
            if (!charset.equals(UTF_8) && !charset.equals(declared)) {
                noteGuess(decodedLines + 1);
            }
        } else if (!charset.equals(UTF_8) && EncodingGuess.isUtf8(sample)) {
            String cause = "Read as " + charset + ", as chosen, but the file looks like UTF-8.";
            diagnostics.add(Diagnostic.warning(name, decodedLines + 1, cause, Encodings.REMEDY));
        }
    }

    private void noteGuess(int line) {
        diagnostics.add(Diagnostic.note(
                name,
                line,
                "The file is not UTF-8; it was read as " + charset + ", which is a guess.",
                "If the text looks wrong, choose the encoding (--encoding)."));
    }

    /** Called for a file without a line feed, in which a single carriage return may still be a stray one. */
    private void checkLineEnds() throws InputException {
        String text = bytes.decodeLeniently(charset);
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
