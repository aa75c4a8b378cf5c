package org.chiasma.project.aligning;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.chiasma.align.AlignedPair;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;

/** For each pair of a corpus, how sure an aligner was, in thousandths, and whether it used its fallback. */
public final class Confidences {
    private static final String FALLBACK = " fallback";
    private static final Pattern LINE = Pattern.compile("(0\\.\\d{3}|1\\.000)(" + FALLBACK + ")?");

    private final short[] thousandths;
    private final BitSet fallbacks = new BitSet();

    private Confidences(int size) {
        thousandths = new short[size];
    }

    static Confidences of(List<AlignedPair> pairs) {
        Confidences confidences = new Confidences(pairs.size());
        for (int pair = 0; pair < pairs.size(); pair++) {
            confidences.thousandths[pair] =
                    (short) Math.round(1000 * pairs.get(pair).confidence());
            confidences.fallbacks.set(pair, pairs.get(pair).fallback());
        }
        return confidences;
    }

    /** From 0 to 1. */
    public double of(int pair) {
        return thousandths[pair] / 1000.0;
    }

    public boolean usedFallback(int pair) {
        return fallbacks.get(pair);
    }

    /** Writes a line a pair: {@code 0.875}, or {@code 0.412 fallback}. */
    public void write(Path file) throws IOException {
        AtomicFile.writeText(file, out -> {
            for (int pair = 0; pair < thousandths.length; pair++) {
                out.write(BigDecimal.valueOf(thousandths[pair], 3) + (usedFallback(pair) ? FALLBACK : "") + "\n");
            }
        });
    }

    /** Reads what {@link #write} wrote for a corpus of {@code size} pairs. */
    public static Confidences read(Path file, int size) throws IOException {
        String remedy = "Restore the file, or train the aligner again.";
        if (!Files.isRegularFile(file)) {
            throw new InputException(file.toString(), 0, "The file is missing.", remedy);
        }
        Confidences confidences = new Confidences(size);
        try (LineReader in = LineReader.openExact(file)) {
            for (int pair = 0; pair < size; pair++) {
                String line = in.readLine();
                if (line == null || !LINE.matcher(line).matches()) {
                    throw new InputException(file.toString(), pair + 1, "A confidence is missing or damaged.", remedy);
                }
                confidences.thousandths[pair] =
                        (short) (line.charAt(0) == '1' ? 1000 : Integer.parseInt(line, 2, 5, 10));
                confidences.fallbacks.set(pair, line.endsWith(FALLBACK));
            }
        }
        return confidences;
    }
}
