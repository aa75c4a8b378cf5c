package org.chiasma.translate.rules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.Parsed;
import org.chiasma.text.internal.Wording;
import org.jspecify.annotations.Nullable;

/** Moses' msd-bidirectional-fe reordering tables: {@code source ||| target ||| six probabilities}. */
public final class ReorderingTable {
    private final RuleTable table;
    private final Orientations orientations = new Orientations();
    private final TokenCache<Integer> sourceIds;
    private final TokenCache<Integer> targetIds;
    private @Nullable RuleIndex index;
    private int expected;

    private ReorderingTable(RuleTable table, Spelling spelling) {
        this.table = table;
        this.sourceIds = new TokenCache<>(token -> table.sourceWords().id(spelling.word(token)));
        this.targetIds = new TokenCache<>(token -> table.targetWords().id(spelling.word(token)));
    }

    /** The phrase table with the file's orientations. Lines for pairs that it does not have are passed over. */
    public static Parsed<RuleTable> join(RuleTable table, Path file, RuleOptions options, Progress progress)
            throws InputException {
        ReorderingTable joined = new ReorderingTable(table, options.spelling());
        try (LineReader reader = LineReader.open(file, options.encoding())) {
            Fields line = new Fields();
            while (RuleReader.next(reader, line, progress)) {
                joined.add(reader, line);
            }
            if (reader.lineNumber() == 0 && table.size() > 0) {
                throw reader.error("The file has no data.", "Restore the reordering table, or do without it.");
            }
            List<Diagnostic> diagnostics = new ArrayList<>(reader.diagnostics());
            long lacking = IntStream.range(0, table.size())
                    .filter(rule -> !joined.orientations.has(rule))
                    .count();
            if (lacking > 0) {
                diagnostics.add(Diagnostic.warning(
                        reader.name(),
                        0,
                        "There is no line for " + Wording.count(lacking, "phrase pair")
                                + ", whose order will cost nothing.",
                        "Check that both tables come from one training run."));
            }
            return new Parsed<>(table.with(joined.orientations), diagnostics);
        }
    }

    /** Writes a line for each rule that has orientations. */
    public static void write(RuleTable table, Path file, Spelling spelling, Progress progress) throws IOException {
        RuleWriter writer = new RuleWriter(table, RuleFormat.MOSES, spelling);
        int[] rules = IntStream.range(0, table.size())
                .filter(table.orientations()::has)
                .toArray();
        AtomicFile.writeText(file, out -> RuleWriter.writeLines(rules, writer::appendOrientations, out, progress));
    }

    private void add(LineReader reader, Fields line) throws InputException {
        if (line.count() < 3 || line.size(2) != Orientations.WIDTH) {
            throw reader.error(
                    "This line is not a source phrase, a target phrase and six probabilities.",
                    "Only msd-bidirectional-fe reordering tables can be used.");
        }
        int rule = rule(line);
        if (rule >= 0) {
            float[] row = new float[Orientations.WIDTH];
            for (int k = 0; k < row.length; k++) {
                row[k] = ScoreFields.probability(reader, line, 2, k);
            }
            orientations.set(rule, row);
            expected = rule + 1;
        }
    }

    private int rule(Fields line) {
        int node = RuleTable.ROOT;
        for (int position = 0; position < line.size(0); position++) {
            int word = line.token(0, position, sourceIds);
            node = word < 0 ? -1 : table.child(node, word);
            if (node < 0) {
                return -1;
            }
        }
        int[] target = new int[line.size(1)];
        for (int position = 0; position < target.length; position++) {
            target[position] = line.token(1, position, targetIds);
            if (target[position] < 0) {
                return -1;
            }
        }
        // The two tables are mostly in one order, which needs no index.
        if (expected < table.size() && table.node(expected) == node && table.hasTarget(expected, target)) {
            return expected;
        }
        if (index == null) {
            index = new RuleIndex(table);
        }
        return index.find(node, target);
    }
}
