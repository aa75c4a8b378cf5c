package org.chiasma.translate.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chiasma.task.Progress;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.Parsed;

/** Reads a table in any {@link RuleFormat}. Moses' sparse features and properties, after the counts, are passed over. */
public final class RuleReader {
    private static final int LINES_TO_DETECT = 200;
    private static final int LINES_TO_SET_A_PATTERN = 10;
    private static final int REPORT_MASK = (1 << 12) - 1;

    private RuleReader() {}

    public static Parsed<ReadRules> read(Path file, RuleOptions options, Progress progress) throws InputException {
        try (LineReader reader = LineReader.open(file, options.encoding())) {
            LineLayout layout = layout(reader, options);
            RuleLines rules = new RuleLines(reader, layout, options);
            Fields fields = new Fields();
            int total = 0;
            int fewestFields = Integer.MAX_VALUE;
            while (next(reader, fields, progress)) {
                rules.add(fields);
                if (reader.isUnfinished() && total >= LINES_TO_SET_A_PATTERN && fields.count() < fewestFields) {
                    throw reader.error(
                            "The file seems cut short: this line has no end, and fewer fields than all before it.",
                            "Copy the file again, or end the line if it is whole.");
                }
                fewestFields = Math.min(fewestFields, fields.count());
                total++;
            }
            List<Diagnostic> diagnostics = new ArrayList<>(reader.diagnostics());
            if (total == 0) {
                diagnostics.add(
                        Diagnostic.warning(reader.name(), 0, "The file has no data, so there are no rules.", ""));
            }
            if (layout.guessed()) {
                diagnostics.add(Diagnostic.note(
                        reader.name(),
                        0,
                        "This was read as a " + layout.format().title() + ", which is a guess.",
                        "Features without names are costs to Joshua and scores to cdec; --format chooses."));
            }
            return new Parsed<>(new ReadRules(rules.table(), layout.format(), total), diagnostics);
        }
    }

    static LineLayout layout(LineReader reader, RuleOptions options) throws InputException {
        List<Fields> head = reader.peek(LINES_TO_DETECT).stream()
                .map(Fields::of)
                .filter(line -> !line.isBlank())
                .toList();
        return LineLayout.of(head, options.format());
    }

    /** Cuts the next line that is not blank into {@code fields}; false at the end of the file. */
    static boolean next(LineReader reader, Fields fields, Progress progress) throws InputException {
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            if ((reader.lineNumber() & REPORT_MASK) == 0) {
                progress.report(reader.fraction());
            }
            fields.cut(line);
            if (!fields.isBlank()) {
                return true;
            }
        }
        return false;
    }
}
