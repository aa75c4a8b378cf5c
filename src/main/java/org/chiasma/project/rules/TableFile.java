package org.chiasma.project.rules;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.chiasma.project.Draft;
import org.chiasma.task.Progress;
import org.chiasma.text.AtomicFile;
import org.chiasma.translate.rules.ReorderingTable;
import org.chiasma.translate.rules.RuleFormat;
import org.chiasma.translate.rules.RuleTable;
import org.chiasma.translate.rules.RuleWriter;
import org.chiasma.translate.rules.Spelling;

/** Writes a table into a run's draft. */
final class TableFile {
    static final String KEY = "rules";

    private static final int BUFFER = 1 << 16;

    private TableFile() {}

    /** Compresses at the quickest level: the usual one would take longer than the extraction. */
    static TableOffer write(String name, RuleTable table, RuleFormat format, Draft draft, Progress progress)
            throws IOException {
        Path partial = draft.folder().path().resolve(KEY + ".part");
        int[] all = IntStream.range(0, table.size()).toArray();
        AtomicFile.writeBytes(partial, raw -> {
            QuickGzip compressed = new QuickGzip(raw);
            Writer out = new BufferedWriter(new OutputStreamWriter(compressed, StandardCharsets.UTF_8), BUFFER);
            RuleWriter.write(
                    table, all, out, format, Spelling.ESCAPED, progress.part(0, table.hasOrientations() ? 0.6 : 1));
            out.flush();
            compressed.finish();
        });
        Path file = Files.move(partial, partial.resolveSibling(KEY + ".gz"));
        TableOffer offer = TableOffer.of(KEY, name, file, Spelling.ESCAPED).withFormat(format);
        if (!table.hasOrientations()) {
            return offer;
        }
        Path reordering = file.resolveSibling("reordering.gz");
        ReorderingTable.write(table, reordering, Spelling.ESCAPED, progress.part(0.6, 1));
        return offer.withReordering(reordering);
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, BUFFER);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
