package org.chiasma.translate.rules;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.chiasma.align.Links;
import org.chiasma.task.Progress;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.rules.internal.Decimals;

/**
 * Writes a table in any {@link RuleFormat}. Scores keep their meaning: a probability p is ln p for cdec and the cost -ln
 * p for Joshua, and a grammar's score s is e^s for Moses.
 */
public final class RuleWriter {
    private static final int BATCH = 1 << 12;
    private static final String BAR = " ||| ";

    private final RuleTable table;
    private final RuleFormat format;
    private final List<String> sourceTokens;
    private final List<String> targetTokens;
    private final List<String> featureNames;

    RuleWriter(RuleTable table, RuleFormat format, Spelling spelling) {
        this.table = table;
        this.format = format;
        this.sourceTokens = table.sourceWords().words().stream()
                .map(word -> spelling.token(word, format))
                .toList();
        this.targetTokens = table.targetWords().words().stream()
                .map(word -> spelling.token(word, format))
                .toList();
        this.featureNames = IntStream.range(0, table.scoreCount())
                .mapToObj(this::featureName)
                .toList();
    }

    /** Writes all the rules, in the Moses format that can hold them and with escapes: a table of Chiasma's own. */
    public static void write(RuleTable table, Path file, Progress progress) throws IOException {
        write(
                table,
                IntStream.range(0, table.size()).toArray(),
                file,
                RuleFormat.mosesFor(table),
                Spelling.ESCAPED,
                progress);
    }

    /**
     * Writes some rules, in the order given.
     *
     * @throws InputException if the format cannot hold one of them
     */
    public static void write(
            RuleTable table, int[] rules, Path file, RuleFormat format, Spelling spelling, Progress progress)
            throws IOException {
        AtomicFile.writeText(file, out -> write(table, rules, out, format, spelling, progress));
    }

    /** The same to a stream, which gets nothing if a rule is refused. */
    public static void write(
            RuleTable table, int[] rules, Writer out, RuleFormat format, Spelling spelling, Progress progress)
            throws IOException {
        RuleWriter writer = new RuleWriter(table, format, spelling);
        for (int rule : rules) {
            writer.check(rule);
        }
        writeLines(rules, writer::append, out, progress);
    }

    /** Copies the lines of some rules from the file that {@code table} was read from, in the order given and letter for letter. */
    public static void copyLines(
            RuleTable table, int[] rules, Path file, String encoding, Writer out, Progress progress)
            throws IOException {
        BitSet wanted = new BitSet();
        Arrays.stream(rules).forEach(rule -> wanted.set(table.columns().lines.get(rule)));
        // Only lines that come before their turn are held.
        Int2ObjectMap<String> early = new Int2ObjectOpenHashMap<>();
        int next = 0;
        try (LineReader reader = LineReader.open(file, encoding)) {
            while (reader.lineNumber() + 1 < wanted.length()) {
                String line = reader.readLine();
                if (line == null) {
                    throw reader.error("The file was changed while it was being read.", "Try again.");
                }
                if (wanted.get(reader.lineNumber())) {
                    early.put(reader.lineNumber(), line);
                }
                while (next < rules.length
                        && early.containsKey(table.columns().lines.get(rules[next]))) {
                    out.append(early.remove(table.columns().lines.get(rules[next++])))
                            .append('\n');
                }
                if (reader.lineNumber() % BATCH == 0) {
                    progress.report(reader.fraction());
                }
            }
        }
    }

    static void writeLines(int[] rules, ObjIntConsumer<StringBuilder> line, Writer out, Progress progress)
            throws IOException {
        StringBuilder text = new StringBuilder();
        for (int from = 0; from < rules.length; from += BATCH) {
            progress.report(from / (double) rules.length);
            text.setLength(0);
            for (int at = from; at < Math.min(rules.length, from + BATCH); at++) {
                line.accept(text, rules[at]);
                text.append('\n');
            }
            out.append(text);
        }
    }

    void appendOrientations(StringBuilder line, int rule) {
        appendSides(line, rule, table.source(rule), table.target(rule));
        line.append(" |||");
        for (float probability : table.orientations().row(rule)) {
            Decimals.append(line.append(' '), probability);
        }
    }

    private void check(int rule) throws InputException {
        String lacks = "";
        if (format == RuleFormat.MOSES && table.isHierarchical() && hasGap(rule)) {
            lacks = "gaps";
        } else if (format == RuleFormat.LEXICON
                && (table.source(rule).length > 1 || table.targetLength(rule) > 1 || hasGap(rule))) {
            lacks = "phrases";
        } else if (format == RuleFormat.LEXICON
                && table.scoreCount() != 1
                && !table.scoreNames().contains("p(e|f)")) {
            lacks = "scores other than p(e|f)";
        } else if (!format.isGrammar() && table.scale() == Scale.SCORE && !fitsProbabilities(rule)) {
            lacks = "scores above 88";
        }
        if (!lacks.isEmpty()) {
            throw new InputException(
                    "",
                    0,
                    "A " + format.title() + " cannot hold " + lacks + ", as in the rule "
                            + Wording.quote(table.rule(rule).key().toString()) + ".",
                    "Choose another format, or filter such rules out.");
        }
    }

    private boolean hasGap(int rule) {
        return Arrays.stream(table.target(rule)).anyMatch(symbol -> symbol < 0);
    }

    private boolean fitsProbabilities(int rule) {
        return IntStream.range(0, table.scoreCount()).allMatch(k -> table.value(rule, k) <= 88);
    }

    private void append(StringBuilder line, int rule) {
        int[] source = table.source(rule);
        int[] target = table.target(rule);
        if (format == RuleFormat.LEXICON) {
            line.append(target.length == 0 ? RuleFormat.EMPTY_WORD : targetTokens.get(target[0]))
                    .append(' ');
            line.append(source.length == 0 ? RuleFormat.EMPTY_WORD : sourceTokens.get(source[0]))
                    .append(' ');
            Decimals.append(line, value(rule, Math.max(0, table.scoreNames().indexOf("p(e|f)"))));
            return;
        }
        if (format.isGrammar()) {
            line.append('[').append(table.label(rule).name()).append(']').append(BAR);
        }
        appendSides(line, rule, source, target);
        line.append(" |||");
        for (int k = 0; k < table.scoreCount(); k++) {
            Decimals.append(line.append(' ').append(featureNames.get(k)), value(rule, k));
        }
        // Links after unnamed features mark a grammar as cdec's, whose signs are the opposite of Joshua's.
        if (!format.isGrammar()
                || (format == RuleFormat.CDEC && !table.links(rule).isEmpty())) {
            appendLinks(line.append(" |||"), rule, source, target);
        }
        if (!format.isGrammar()) {
            line.append(" |||");
            for (int k = 0; k < table.countColumns(); k++) {
                Decimals.append(line.append(' '), table.count(rule, k));
            }
            line.append(" ||| |||");
        }
    }

    private void appendSides(StringBuilder line, int rule, int[] source, int[] target) {
        int gaps = 0;
        for (int symbol : source) {
            line.append(symbol < 0 ? gap(rule, gaps++) : sourceTokens.get(symbol))
                    .append(' ');
        }
        if (format == RuleFormat.MOSES_HIERARCHICAL) {
            line.append('[').append(table.label(rule).source()).append("] ");
        }
        line.append("|||");
        for (int symbol : target) {
            line.append(' ').append(symbol < 0 ? gap(rule, -1 - symbol) : targetTokens.get(symbol));
        }
        if (format == RuleFormat.MOSES_HIERARCHICAL) {
            line.append(" [").append(table.label(rule).target()).append(']');
        }
    }

    private String gap(int rule, int k) {
        Label label = table.gapLabel(rule, k);
        return format.isGrammar()
                ? new Symbol.Gap(k, label).text()
                : "[" + label.source() + "][" + label.target() + "]";
    }

    /** Moses orders a phrase pair's links by target position, and a rule's, with those of its gaps, by source. */
    private void appendLinks(StringBuilder line, int rule, int[] source, int[] target) {
        Links links = table.links(rule);
        if (format == RuleFormat.MOSES) {
            for (int position = 0; position < target.length; position++) {
                for (int link = 0; link < links.size(); link++) {
                    if (links.target(link) == position) {
                        line.append(' ').append(links.source(link)).append('-').append(position);
                    }
                }
            }
            return;
        }
        int link = 0;
        int gaps = 0;
        for (int position = 0; position < source.length; position++) {
            if (source[position] < 0 && !format.isGrammar()) {
                line.append(' ').append(position).append('-');
                line.append(IntArrayList.wrap(target).indexOf(-1 - gaps++));
            }
            for (; link < links.size() && links.source(link) == position; link++) {
                line.append(' ').append(position).append('-').append(links.target(link));
            }
        }
    }

    private float value(int rule, int k) {
        if (!format.isGrammar()) {
            float value = table.value(rule, k);
            return table.scale() == Scale.PROBABILITY ? value : (float) StrictMath.exp(value);
        }
        boolean cost = format == RuleFormat.JOSHUA && featureNames.get(k).isEmpty();
        return cost ? 0 - table.score(rule, k) : table.score(rule, k);
    }

    /** What stands before a value: nothing, or its name and an equals sign. */
    private String featureName(int k) {
        String name = table.scale() == Scale.PROBABILITY
                ? "PhraseModel_" + k
                : table.scoreNames().get(k).replaceFirst("^tm_pt_(?=\\d+$)", "PhraseModel_");
        if (!format.isGrammar() || (format == RuleFormat.JOSHUA && isPositional(k))) {
            return "";
        }
        return name.replaceAll("\\s", "_") + "=";
    }

    /** Whether this score and all before it have nothing but their places for names. */
    private boolean isPositional(int k) {
        return table.scale() == Scale.PROBABILITY
                || IntStream.rangeClosed(0, k)
                        .allMatch(at -> table.scoreNames().get(at).matches("(tm_pt|PhraseModel)_" + at));
    }
}
