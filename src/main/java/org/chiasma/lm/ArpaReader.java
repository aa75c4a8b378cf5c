package org.chiasma.lm;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chiasma.task.Progress;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.Parsed;
import org.chiasma.text.Tokenization;
import org.chiasma.text.Vocabulary;
import org.chiasma.text.internal.Wording;

/** Reads the ARPA format as KenLM, SRILM and IRSTLM write it. */
public final class ArpaReader {
    /** What KenLM gives an unknown word when the model says nothing. */
    private static final float NO_UNKNOWN = -100;

    /** The header is believed as far as the file's size bears it out; beyond, the table grows with what is there. */
    private static final int MOST_RESERVED = 4_000_000;

    private static final int FEWEST_BYTES_AN_NGRAM = 8;

    private static final int LINES_A_REPORT = 1 << 14;
    private static final Pattern COUNT = Pattern.compile("ngram\\s+(\\d{1,3})\\s*=\\s*(\\d{1,18})");
    private static final String WHOLE = "Give the whole ARPA file, as lm train, lmplz or ngram-count wrote it.";

    private final LineReader lines;
    private final Progress progress;
    private final List<String> spellings = new ArrayList<>(Markers.SPELLINGS);
    private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** The last line that is not blank; empty at the end of the file. */
    private String line = "";

    private ArpaReader(LineReader lines, Progress progress) {
        this.lines = lines;
        this.progress = progress;
        ids.defaultReturnValue(-1);
    }

    public static Parsed<LanguageModel> read(Path file, Progress progress) throws InputException {
        return read(file, "", progress);
    }

    /** Reads the file in the named encoding, or detects it if the name is empty. */
    public static Parsed<LanguageModel> read(Path file, String encoding, Progress progress) throws InputException {
        refuseBinary(file);
        try (LineReader lines = LineReader.open(file, encoding)) {
            return new ArpaReader(lines, progress)
                    .model(Math.min(MOST_RESERVED, file.toFile().length() / FEWEST_BYTES_AN_NGRAM));
        }
    }

    private static void refuseBinary(Path file) throws InputException {
        byte[] magic = "mmap lm ".getBytes(UTF_8);
        byte[] opening = {};
        if (Files.isRegularFile(file) && Files.isReadable(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                opening = in.readNBytes(magic.length);
            } catch (IOException failure) {
                throw new InputException(
                        file.toString(), 0, "The file cannot be read: " + failure.getMessage() + ".", "");
            }
        }
        if (Arrays.equals(opening, magic)) {
            throw new InputException(
                    file.toString(), 0, "This is a KenLM binary model.", "Give the ARPA file that it was built from.");
        }
    }

    private Parsed<LanguageModel> model(long room) throws InputException {
        List<Long> counts = header();
        long total = counts.stream().mapToLong(Long::longValue).sum();
        NgramTable table = new NgramTable(counts.size(), (int) Math.min(total + 1, room));
        for (int length = 1; length <= counts.size(); length++) {
            expect("\\" + length + "-grams:");
            long found = 0;
            while (next() && !atHeading()) {
                entry(table, length);
                found++;
            }
            if (found != counts.get(length - 1)) {
                throw lines.error(
                        "The header promises " + Wording.count(counts.get(length - 1), length + "-gram")
                                + ", but there are " + found + ".",
                        WHOLE);
            }
            if (length == 1) {
                checkMarkers(table);
            }
        }
        expect("\\end\\");
        diagnostics.addAll(0, lines.diagnostics());
        return new Parsed<>(new LanguageModel(new Vocabulary(spellings), table), diagnostics);
    }

    private List<Long> header() throws InputException {
        do {
            if (!next()) {
                String cause = lines.lineNumber() == 0
                        ? "The file has no data."
                        : "There is no \\data\\ line, so this is not an ARPA file.";
                throw new InputException(lines.name(), 0, cause, "Make a model with chiasma lm train.");
            }
        } while (!line.strip().equals("\\data\\"));
        List<Long> counts = new ArrayList<>();
        while (next() && (counts.isEmpty() || !atHeading())) {
            Matcher count = COUNT.matcher(line.strip());
            if (!count.matches() || Integer.parseInt(count.group(1)) != counts.size() + 1) {
                throw lines.error(
                        "\"ngram " + (counts.size() + 1) + "=COUNT\" was expected, not " + Wording.quote(line) + ".",
                        WHOLE);
            }
            counts.add(Long.parseLong(count.group(2)));
            if (counts.size() > LanguageModel.MAX_ORDER
                    || counts.stream().mapToLong(Long::longValue).sum() >= NgramTable.MOST) {
                throw lines.error(
                        "The limits are order " + LanguageModel.MAX_ORDER + " and "
                                + Wording.count(NgramTable.MOST, "n-gram") + ".",
                        "Prune the model.");
            }
        }
        if (counts.isEmpty()) {
            throw lines.error("The file ends before its first count.", WHOLE);
        }
        return counts;
    }

    private void entry(NgramTable table, int length) throws InputException {
        List<String> fields = Tokenization.SPACES.split(line);
        if (fields.size() != length + 1 && fields.size() != length + 2) {
            throw lines.error(
                    "A " + length + "-gram is a log probability, " + Wording.count(length, "word")
                            + " and perhaps a back-off weight, but this line has "
                            + Wording.count(fields.size(), "field") + ".",
                    WHOLE);
        }
        int context = NgramTable.EMPTY;
        for (int place = 1; place < length; place++) {
            context = table.ensure(context, id(fields.get(place)));
        }
        int word = length == 1 ? introduce(fields.get(1)) : id(fields.get(length));
        if (table.find(context, word) != NgramTable.MISSING) {
            throw lines.error("This n-gram is listed twice.", "Remove one of the two.");
        }
        float probability = number(fields.get(0));
        // IRSTLM rounds some certain events to just above 0.
        if (probability > 1e-3) {
            throw lines.error("The log probability " + fields.get(0) + " is above 0.", WHOLE);
        }
        table.add(
                context,
                word,
                Math.min(0, probability),
                fields.size() > length + 1 ? number(fields.get(length + 1)) : 0);
    }

    private int introduce(String spelling) {
        int id = Markers.SPELLINGS.contains(spelling) ? Markers.SPELLINGS.indexOf(spelling) : ids.getInt(spelling);
        if (id < 0) {
            id = spellings.size();
            spellings.add(spelling);
        }
        ids.put(spelling, id);
        return id;
    }

    private int id(String spelling) throws InputException {
        int id = ids.getInt(spelling);
        if (id < 0) {
            throw lines.error("The word " + Wording.quote(spelling) + " is not among the 1-grams.", WHOLE);
        }
        return id;
    }

    private float number(String text) throws InputException {
        float value;
        try {
            value = text.equalsIgnoreCase("-inf") ? NO_UNKNOWN : Float.parseFloat(text);
        } catch (NumberFormatException notNumber) {
            value = Float.NaN;
        }
        if (!Float.isFinite(value)) {
            throw lines.error(Wording.quote(text) + " is not a number.", WHOLE);
        }
        return value;
    }

    private void checkMarkers(NgramTable table) throws InputException {
        for (int marker : List.of(Markers.BEGIN, Markers.END)) {
            if (table.find(NgramTable.EMPTY, marker) == NgramTable.MISSING) {
                throw lines.error(
                        "The 1-grams lack " + Markers.SPELLINGS.get(marker) + ".",
                        "Train the model with sentence boundaries.");
            }
        }
        if (table.find(NgramTable.EMPTY, Markers.UNKNOWN) == NgramTable.MISSING) {
            table.add(NgramTable.EMPTY, introduce("<unk>"), NO_UNKNOWN, 0);
            diagnostics.add(Diagnostic.warning(
                    lines.name(), 0, "The model has no <unk>, so an unknown word gets the log probability -100.", ""));
        }
    }

    private boolean atHeading() {
        return line.stripLeading().startsWith("\\");
    }

    private void expect(String heading) throws InputException {
        if (!line.strip().equals(heading)) {
            throw lines.error(
                    heading + " was expected, but "
                            + (line.isEmpty() ? "the file ends." : "there is " + Wording.quote(line) + "."),
                    WHOLE);
        }
    }

    private boolean next() throws InputException {
        String read;
        do {
            if (lines.lineNumber() % LINES_A_REPORT == 0) {
                progress.report(lines.fraction());
            }
            read = lines.readLine();
        } while (read != null && read.isBlank());
        line = read == null ? "" : read;
        return read != null;
    }
}
