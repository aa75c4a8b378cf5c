package org.chiasma.reorder;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.Parsed;
import org.chiasma.text.Tokenization;
import org.chiasma.text.internal.Wording;

/** The {@link Origins} of a reordered text: a line for each sentence, an item for each of its words. */
public final class OriginsFile {
    /** Stands for a word that was added. */
    static final String ADDED = "-";

    private static final Pattern POSITION = Pattern.compile("[0-9]{1,4}");
    private static final String REMEDY = "Use the file that reorder --origins wrote.";

    private OriginsFile() {}

    public static void write(List<Origins> sentences, Writer out) throws IOException {
        for (Origins origins : sentences) {
            out.write(origins + "\n");
        }
    }

    public static Parsed<List<Origins>> read(Path file) throws InputException {
        List<Origins> sentences = new ArrayList<>();
        try (LineReader lines = LineReader.open(file)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                sentences.add(parse(Tokenization.SPACES.split(line), lines));
            }
            if (sentences.isEmpty()) {
                throw lines.error("The file has no data.", REMEDY);
            }
            return new Parsed<>(sentences, lines.diagnostics());
        }
    }

    private static Origins parse(List<String> items, LineReader lines) throws InputException {
        int[] positions = new int[items.size()];
        BitSet seen = new BitSet();
        for (int place = 0; place < positions.length; place++) {
            String item = items.get(place);
            if (item.equals(ADDED)) {
                positions[place] = Origins.ADDED;
                continue;
            }
            if (!POSITION.matcher(item).matches()) {
                throw lines.error(
                        Wording.quote(item) + " is neither a position below 10,000 nor " + ADDED + ".", REMEDY);
            }
            positions[place] = Integer.parseInt(item);
            if (seen.get(positions[place])) {
                throw lines.error("The position " + item + " comes twice.", REMEDY);
            }
            seen.set(positions[place]);
        }
        return new Origins(positions);
    }
}
