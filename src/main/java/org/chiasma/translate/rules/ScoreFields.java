package org.chiasma.translate.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.chiasma.text.InputException;
import org.chiasma.text.LineReader;
import org.chiasma.text.internal.Wording;

/** Reads the numbers on a table's lines, and names the table's scores as it meets them. */
final class ScoreFields {
    /** Scores are stored densely, so a grammar with thousands of sparse features would not fit. */
    static final int MAX_SCORES = 200;

    private final LineReader reader;
    private final RuleFormat format;
    private final RuleTableBuilder builder;
    private final WordIds columns = new WordIds();
    private final TokenCache<Integer> named = new TokenCache<>(this::column);
    private final IntArrayList unnamed = new IntArrayList();
    private float[] values = new float[0];
    private int firstLine;

    ScoreFields(LineReader reader, RuleFormat format, RuleTableBuilder builder) {
        this.reader = reader;
        this.format = format;
        this.builder = builder;
    }

    /** The scores of a line of Moses', from token {@code from} of the field; valid until the next call. */
    float[] probabilities(Fields line, int field, int from) throws InputException {
        int count = line.size(field) - from;
        if (firstLine == 0) {
            firstLine = reader.lineNumber();
            checkLimit(count);
            IntStream.range(0, count).forEach(k -> column(mosesName(k, count)));
        }
        if (count == 0) {
            throw reader.error("This rule has no scores.", "Check that the file is a complete " + format.title() + ".");
        }
        if (count != values.length) {
            throw reader.error(
                    "This rule has " + Wording.count(count, "score") + ", but that on line " + firstLine + " has "
                            + values.length + ".",
                    "Give every rule the same scores.");
        }
        for (int k = 0; k < count; k++) {
            values[k] = probability(reader, line, field, from + k);
        }
        return values;
    }

    /** The features of a line of a grammar; one that the line leaves out is 0. Valid until the next call. */
    float[] features(Fields line, int field) throws InputException {
        Arrays.fill(values, 0);
        int position = 0;
        for (int index = 0; index < line.size(field); index++) {
            boolean hasName = line.isNamed(field, index);
            float value = number(reader, line, field, index, hasName);
            if (!hasName && position == unnamed.size()) {
                unnamed.add(column((format == RuleFormat.JOSHUA ? "tm_pt_" : "PhraseModel_") + position));
            }
            int column = hasName ? line.name(field, index, named) : unnamed.getInt(position++);
            checkLimit(values.length);
            values[column] = !hasName && format == RuleFormat.JOSHUA ? 0 - value : value;
        }
        return values;
    }

    static float probability(LineReader reader, Fields line, int field, int index) throws InputException {
        float value = number(reader, line, field, index, false);
        if (value < 0) {
            throw reader.error(
                    Wording.quote(line.token(field, index)) + " is negative, so it is not a probability.",
                    "Moses' tables hold probabilities and not their logs.");
        }
        return value;
    }

    static float number(LineReader reader, Fields line, int field, int index, boolean hasName) throws InputException {
        float value = (float) line.number(field, index, hasName);
        if (!Float.isFinite(value)) {
            throw reader.error(
                    Wording.quote(line.token(field, index)) + " stands where a finite number should.",
                    "Write numbers as 0.25 or 2.5e-01, and a word ||| as &#124;&#124;&#124;.");
        }
        return value;
    }

    private String mosesName(int k, int count) {
        int standard = RuleTable.STANDARD_SCORES.size();
        if (format == RuleFormat.LEXICON) {
            return "p(e|f)";
        }
        return count >= standard && k < standard ? RuleTable.STANDARD_SCORES.get(k) : "score" + (k + 1);
    }

    private int column(String name) {
        int column = columns.id(name);
        if (column == values.length) {
            builder.addScore(name);
            values = Arrays.copyOf(values, column + 1);
        }
        return column;
    }

    private void checkLimit(int count) throws InputException {
        if (count > MAX_SCORES) {
            throw reader.error(
                    "The table has more than the limit of " + MAX_SCORES + " different scores.",
                    "Remove its sparse features.");
        }
    }
}
