package org.chiasma.align.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.jspecify.annotations.Nullable;

/** A project's own storage of links: 0-based source-target Pharaoh lines, with {@code #} for a missing pair. */
public final class PharaohFile {
    private PharaohFile() {}

    /** Reads the links as they are written, with nothing inferred. */
    public static Alignment read(Path file) throws InputException {
        List<@Nullable Links> pairs = new ArrayList<>();
        try (LineReader lines = LineReader.openExact(file)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                pairs.add(PharaohLines.parse(line, lines.name(), lines.lineNumber()));
            }
        }
        return new Alignment(pairs);
    }

    public static void write(Alignment alignment, Path file) throws IOException {
        AtomicFile.writeText(file, out -> AlignmentWriter.write(alignment, LinkFormat.PHARAOH, null, out));
    }
}
