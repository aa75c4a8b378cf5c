package org.chiasma.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Settles a file's encoding as late as it can, decodes each line strictly, and reports every guess. */
final class LineDecoder {
    private static final String IF_WRONG = "If the text looks wrong, choose the encoding (--encoding).";

    private enum State {
        /** Every line so far was plain ASCII, which says nothing about the encoding. */
        UNDECIDED,
        /** The encoding was chosen, and no line has put it to the test. */
        UNTESTED,
        GUESSED,
        SETTLED
    }

    private final String file;
    private final ByteLines bytes;
    private final List<Diagnostic> diagnostics;
    private State state = State.SETTLED;
    private Charset charset = UTF_8;
    private @Nullable Charset declared;

    /** Decodes UTF-8 unless {@link #begin} finds otherwise. */
    LineDecoder(String file, ByteLines bytes, List<Diagnostic> diagnostics) {
        this.file = file;
        this.bytes = bytes;
        this.diagnostics = diagnostics;
    }

    Charset charset() {
        return charset;
    }

    /** Looks at the start of the file, and returns it roughly decoded. */
    String begin(@Nullable Charset choice) throws InputException {
        byte[] head = bytes.sample();
        Charset marked = Encodings.marked(head);
        Charset wide = marked == null ? Encodings.unmarkedWide(head) : null;
        if (marked != null) {
            charset = marked;
            if (choice != null && !marked.name().startsWith(choice.name())) {
                String cause = "Read as " + marked + ", not " + choice + ", because its byte-order mark says so.";
                diagnostics.add(Diagnostic.note(file, 0, cause, ""));
            }
        } else if (choice != null) {
            charset = Encodings.isWide(choice) ? Encodings.withByteOrder(choice, wide) : choice;
            state = Encodings.isWide(choice) || choice.equals(UTF_8) ? State.SETTLED : State.UNTESTED;
        } else if (wide != null) {
            charset = wide;
            noteGuess(0);
        } else {
            declared = Encodings.declared(head);
            state = State.UNDECIDED;
        }
        if (!Encodings.isWide(charset) && wide == null) {
            Encodings.checkText(head, file);
        }
        int markLength = marked == null ? 0 : Encodings.mark(marked).length;
        bytes.begin(markLength, charset);
        return new String(head, markLength, head.length - markLength, charset);
    }

    /** The current line, which has this number; null if its bytes are not valid. */
    @Nullable
    String decode(int number) throws InputException {
        if (state != State.SETTLED && !bytes.isPlainAscii()) {
            examine(number);
        }
        String line = bytes.decode(charset);
        boolean doubtful =
                line == null || (state == State.GUESSED && line.chars().anyMatch(c -> c >= 0x80 && c < 0xA0));
        Charset extended = doubtful ? EncodingGuess.extended(charset) : charset;
        String extendedLine = extended.equals(charset) ? null : bytes.decode(extended);
        if (extendedLine == null) {
            return line;
        }
        String cause =
                "This line has characters that " + charset + " lacks; from here on it was read as " + extended + ".";
        diagnostics.add(Diagnostic.note(file, number, cause, IF_WRONG));
        charset = extended;
        return extendedLine;
    }

    private void examine(int number) throws InputException {
        if (state == State.UNDECIDED) {
            charset = EncodingGuess.of(bytes.sample(), declared);
            state = charset.equals(UTF_8) || charset.equals(declared) ? State.SETTLED : State.GUESSED;
            if (state == State.GUESSED) {
                noteGuess(number);
            }
        } else if (state == State.UNTESTED) {
            state = State.SETTLED;
            if (EncodingGuess.isUtf8(bytes.sample())) {
                String cause = "Read as " + charset + ", as chosen, but the file looks like UTF-8.";
                diagnostics.add(Diagnostic.warning(file, number, cause, IF_WRONG));
            }
        } else if (EncodingGuess.isLikelyUtf8(bytes.decode(UTF_8))) {
            state = State.SETTLED;
            diagnostics.add(Diagnostic.warning(
                    file,
                    number,
                    "This line looks like UTF-8, but was read as " + charset + " like those before it.",
                    "If the file mixes encodings, convert its parts to UTF-8."));
        }
    }

    private void noteGuess(int number) {
        String cause = "The file is not UTF-8; it was read as " + charset + ", which is a guess.";
        diagnostics.add(Diagnostic.note(file, number, cause, IF_WRONG));
    }
}
