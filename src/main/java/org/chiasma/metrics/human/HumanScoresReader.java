package org.chiasma.metrics.human;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.InputException;
import org.chiasma.text.Parsed;
import org.chiasma.text.TableFile;
import org.chiasma.text.internal.Tally;
import org.chiasma.text.internal.Wording;

/**
 * Reads human scores: a table of system and score, a table of system, line and score, or WMT's files of direct
 * assessments. Several scores of the same thing are averaged.
 */
public final class HumanScoresReader {
    private static final Set<String> MISSING = Set.of("", "-", "na", "n/a", "#n/a", "nan", "none", "null");
    private static final Pattern WMT_NUMBER = Pattern.compile("\\.\\d+$");
    private static final Pattern WMT_FILE = Pattern.compile("ad-(sys|seg)-scores-.*");

    /** The key of a score that is of a whole system. */
    private static final int WHOLE = -1;

    private final Path file;
    private final ScoreColumns columns;
    private final Map<String, Integer> segmentLines;
    private final Map<String, Map<Integer, DoubleSummaryStatistics>> scores = new HashMap<>();
    private final Tally missing = new Tally();

    private HumanScoresReader(Path file, ScoreColumns columns, Map<String, Integer> segmentLines) {
        this.file = file;
        this.columns = columns;
        this.segmentLines = segmentLines;
    }

    /**
     * Reads tables, or folders with WMT's {@code ad-sys-scores-*} and {@code ad-seg-scores-*} of one language pair.
     *
     * @param column the header of the scores to take; if empty, the likeliest, which in WMT's files is the z-score
     * @param encoding detected if empty
     */
    public static Parsed<HumanScores> read(List<Path> paths, String column, String encoding) throws IOException {
        HumanScores all = HumanScores.NONE;
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Path path : paths) {
            for (Path file : Files.isDirectory(path) ? wmtFiles(path) : List.of(path)) {
                all = all.with(readTable(file, column, encoding, diagnostics));
            }
        }
        return new Parsed<>(all, diagnostics);
    }

    private static List<Path> wmtFiles(Path folder) throws IOException {
        try (Stream<Path> listed = Files.list(folder)) {
            List<Path> files = listed.filter(file ->
                            WMT_FILE.matcher(file.getFileName().toString()).matches())
                    .sorted()
                    .toList();
            long pairs = files.stream()
                    .map(file -> file.getFileName().toString().substring("ad-sys".length()))
                    .distinct()
                    .count();
            if (pairs != 1) {
                throw new InputException(
                        folder.toString(),
                        0,
                        "This folder has WMT's ad-sys-scores or ad-seg-scores for "
                                + Wording.count(pairs, "language pair") + ".",
                        "Name the file of human scores itself.");
            }
            return files;
        }
    }

    private static HumanScores readTable(Path file, String column, String encoding, List<Diagnostic> diagnostics)
            throws InputException {
        Parsed<List<TableFile.Row>> table = TableFile.read(file, encoding);
        diagnostics.addAll(table.diagnostics());
        List<TableFile.Row> rows = table.value();
        if (rows.isEmpty()) {
            throw noData(file);
        }
        ScoreColumns columns = ScoreColumns.of(file.toString(), rows, column);
        boolean hasIds = columns.wmt()
                && rows.get(columns.firstRow() - 1)
                        .cell(Math.max(0, columns.line()))
                        .equalsIgnoreCase("SID");
        HumanScoresReader reader = new HumanScoresReader(file, columns, hasIds ? SegmentIds.beside(file) : Map.of());
        for (TableFile.Row row : rows.subList(columns.firstRow(), rows.size())) {
            reader.add(row, hasIds);
        }
        if (reader.scores.isEmpty()) {
            throw noData(file);
        }
        if (reader.missing.count() > 0) {
            String cause = "Left out " + Wording.count(reader.missing.count(), "row") + " without a score.";
            diagnostics.add(Diagnostic.warning(file.toString(), reader.missing.firstLine(), cause, ""));
        }
        reader.nearlySameNames().ifPresent(diagnostics::add);
        return reader.means();
    }

    private static InputException noData(Path file) {
        return new InputException(file.toString(), 0, "The file has no data.", "Choose a table of human scores.");
    }

    private void add(TableFile.Row row, boolean hasIds) throws InputException {
        String cell = row.cell(columns.score());
        if (MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
            missing.add(row.line());
            return;
        }
        double score = ScoreColumns.number(cell)
                .orElseThrow(() -> error(
                        row,
                        "The score " + Wording.quote(cell) + " is not a number.",
                        "Correct it, or leave the cell empty."));
        String written = row.cell(columns.system());
        if (written.isEmpty()) {
            throw error(row, "This score names no system.", "Give every row its system.");
        }
        String system = columns.wmt() ? WMT_NUMBER.matcher(written).replaceFirst("") : written;
        scores.computeIfAbsent(system, name -> new HashMap<>())
                .computeIfAbsent(sentence(row, hasIds), sentence -> new DoubleSummaryStatistics())
                .accept(score);
    }

    private int sentence(TableFile.Row row, boolean hasIds) throws InputException {
        if (columns.line() == ScoreColumns.ABSENT) {
            return WHOLE;
        }
        if (!hasIds) {
            return SegmentIds.lineNumber(file, row, columns.line()) - 1;
        }
        Integer line = segmentLines.get(row.cell(columns.line()));
        if (line == null) {
            throw error(
                    row,
                    "The segment " + Wording.quote(row.cell(columns.line())) + " is not in " + SegmentIds.FILE + ".",
                    "Add its line there.");
        }
        return line - 1;
    }

    /** A slip in one row's name would take that score from its system in silence. */
    private Optional<Diagnostic> nearlySameNames() {
        Map<String, String> byLetters = new HashMap<>();
        for (String name : new TreeSet<>(scores.keySet())) {
            String letters = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String other = byLetters.put(letters.replaceFirst("\\.$", ""), name);
            if (other != null) {
                String cause = Wording.quote(other) + " and " + Wording.quote(name) + " were read as two systems.";
                return Optional.of(Diagnostic.warning(file.toString(), 0, cause, "If they are one, spell them alike."));
            }
        }
        return Optional.empty();
    }

    private HumanScores means() {
        Map<String, Double> systems = new HashMap<>();
        Map<String, Map<Integer, Double>> sentences = new HashMap<>();
        scores.forEach((system, judged) -> judged.forEach((sentence, given) -> {
            if (sentence == WHOLE) {
                systems.put(system, given.getAverage());
            } else {
                sentences.computeIfAbsent(system, name -> new HashMap<>()).put(sentence, given.getAverage());
            }
        }));
        return new HumanScores(systems, sentences);
    }

    private InputException error(TableFile.Row row, String cause, String remedy) {
        return new InputException(file.toString(), row.line(), cause, remedy);
    }
}
