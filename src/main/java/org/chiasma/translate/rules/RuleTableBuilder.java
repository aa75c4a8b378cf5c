package org.chiasma.translate.rules;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiasma.align.Links;
import org.chiasma.task.Progress;
import org.chiasma.text.Vocabulary;
import org.chiasma.translate.rules.internal.Column;

/** Collects rules in any order, as records or, more quickly, as symbols. It makes one table. */
public final class RuleTableBuilder {
    private static final int REPORT_MASK = (1 << 14) - 1;

    private final List<String> scoreNames = new ArrayList<>();
    private final Scale scale;
    private final WordIds sourceWords = new WordIds();
    private final WordIds targetWords = new WordIds();
    private final RuleColumns columns = new RuleColumns();
    private final Orientations orientations = new Orientations();
    private final Object2IntOpenHashMap<Links> linkNumbers = new Object2IntOpenHashMap<>(Map.of(Links.NONE, 0));
    private final Object2IntOpenHashMap<List<Label>> labelNumbers = new Object2IntOpenHashMap<>();

    /** The last source side and the node of each of its prefixes, which the next side mostly shares. */
    private int[] lastSource = new int[0];

    private final IntArrayList lastPath = IntArrayList.of(RuleTable.ROOT);
    private boolean grouped = true;
    private boolean built;

    public RuleTableBuilder(List<String> scoreNames, Scale scale) {
        this.scale = scale;
        scoreNames.forEach(this::addScore);
    }

    /** Adds the rule that {@link Rule#of} makes. */
    public RuleTableBuilder add(String source, String target, double... values) {
        return add(Rule.of(source, target, values));
    }

    public RuleTableBuilder add(Rule rule) {
        List<Label> labels = new ArrayList<>(List.of(rule.label()));
        for (Symbol symbol : rule.source()) {
            if (symbol instanceof Symbol.Gap gap) {
                if (gap.index() != labels.size() - 1) {
                    throw new IllegalArgumentException("Source gaps must be numbered in order: " + rule.key());
                }
                labels.add(gap.label());
            }
        }
        int[] source = rule.source().stream()
                .mapToInt(symbol -> symbol instanceof Symbol.Gap ? RuleTable.GAP : sourceWord(symbol.text()))
                .toArray();
        int[] target = rule.target().stream()
                .mapToInt(symbol -> symbol instanceof Symbol.Gap gap ? -1 - gap.index() : targetWord(symbol.text()))
                .toArray();
        add(source, target, rule.links(), new FloatArrayList(rule.values()).toFloatArray());
        return labels(labels)
                .counts(new FloatArrayList(rule.counts()).toFloatArray())
                .orientations(new FloatArrayList(rule.orientations()).toFloatArray());
    }

    /** The symbol of a source word. Words are numbered from 0 as they are first asked for. */
    public int sourceWord(String word) {
        return sourceWords.id(word);
    }

    public int targetWord(String word) {
        return targetWords.id(word);
    }

    /** Adds a rule in the symbols of {@link RuleTable}. The arrays are not kept. */
    public RuleTableBuilder add(int[] source, int[] target, Links links, float[] values) {
        check(source, target, links, values);
        int rule = size();
        addSource(rule, source);
        for (int symbol : target) {
            columns.targetSymbols.add(symbol);
        }
        columns.targetStarts.set(rule + 1, columns.targetSymbols.size());
        for (int k = 0; k < values.length; k++) {
            columns.values.get(k).setFloat(rule, values[k]);
        }
        columns.links.set(rule, number(links, linkNumbers, columns.distinctLinks));
        return this;
    }

    /** Gives the last rule the counts of its target side, its source side and the pair, or the first of them. */
    public RuleTableBuilder counts(float... counts) {
        int rule = lastRule();
        for (int k = 0; k < counts.length; k++) {
            if (k == columns.counts.size()) {
                columns.counts.add(new Column());
            }
            columns.counts.get(k).setFloat(rule, counts[k]);
        }
        return this;
    }

    /** Gives the last rule its six orientation probabilities, if there are any. */
    public RuleTableBuilder orientations(float... probabilities) {
        if (probabilities.length > 0) {
            orientations.set(lastRule(), probabilities);
        }
        return this;
    }

    public int size() {
        return columns.nodes.size();
    }

    public RuleTable build() {
        return build(sourceWords.vocabulary(), targetWords.vocabulary());
    }

    /** Gives the last rule its left-hand side and then the labels of its source gaps. */
    RuleTableBuilder labels(List<Label> labels) {
        for (Label label : labels) {
            if (!label.equals(Label.X)) {
                columns.labels.set(lastRule(), number(List.copyOf(labels), labelNumbers, columns.distinctLabels));
                columns.hierarchical = true;
                break;
            }
        }
        return this;
    }

    /** Notes the line that the last rule was read from. */
    RuleTableBuilder line(int number) {
        if (number > 0) {
            columns.lines.set(lastRule(), number);
        }
        return this;
    }

    /** Adds a score, which is 0 for the rules so far. */
    void addScore(String name) {
        scoreNames.add(name);
        columns.values.add(new Column());
    }

    /** These rules of a table, in this order as far as grouping allows. */
    static RuleTable copy(RuleTable table, int[] rules, Progress progress) {
        RuleTableBuilder copy = new RuleTableBuilder(table.scoreNames(), table.scale());
        table.sourceWords().words().forEach(copy::sourceWord);
        table.targetWords().words().forEach(copy::targetWord);
        float[] values = new float[table.scoreCount()];
        float[] counts = new float[table.countColumns()];
        for (int rule : rules) {
            if ((copy.size() & REPORT_MASK) == 0) {
                progress.report(copy.size() / (double) rules.length);
            }
            for (int k = 0; k < values.length; k++) {
                values[k] = table.value(rule, k);
            }
            for (int k = 0; k < counts.length; k++) {
                counts[k] = table.count(rule, k);
            }
            copy.add(table.source(rule), table.target(rule), table.links(rule), values)
                    .labels(table.columns()
                            .distinctLabels
                            .get(table.columns().labels.get(rule)))
                    .line(table.columns().lines.get(rule))
                    .counts(counts)
                    .orientations(table.orientations().row(rule));
        }
        return copy.build(table.sourceWords(), table.targetWords());
    }

    private RuleTable build(Vocabulary source, Vocabulary target) {
        built = true;
        RuleTable table = new RuleTable(source, target, scoreNames, scale, columns, orientations);
        if (grouped) {
            return table;
        }
        long[] keys = new long[size()];
        Arrays.setAll(keys, rule -> (long) table.firstRule(table.node(rule)) << 32 | rule);
        Arrays.sort(keys);
        return copy(table, Arrays.stream(keys).mapToInt(key -> (int) key).toArray(), Progress.silent());
    }

    private int lastRule() {
        if (built || size() == 0) {
            throw new IllegalStateException("No rule is being added");
        }
        return size() - 1;
    }

    private void addSource(int rule, int[] source) {
        int shared = Arrays.mismatch(source, lastSource);
        if (shared >= 0) {
            lastSource = source.clone();
            lastPath.size(shared + 1);
            for (int position = shared; position < source.length; position++) {
                lastPath.add(columns.sources.extend(lastPath.topInt(), source[position]));
            }
        }
        int node = lastPath.topInt();
        int end = columns.ranges.get(2 * node + 1);
        if (end == 0) {
            columns.ranges.set(2 * node, rule);
        }
        grouped &= end == 0 || end == rule;
        columns.ranges.set(2 * node + 1, rule + 1);
        columns.nodes.add(node);
    }

    private void check(int[] source, int[] target, Links links, float[] values) {
        if (built) {
            throw new IllegalStateException("The table has been built");
        }
        int gaps = 0;
        for (int symbol : source) {
            gaps += symbol == RuleTable.GAP ? 1 : 0;
            Objects.checkIndex(symbol + 1, sourceWords.size() + 1);
        }
        long unmatched = (1L << gaps) - 1;
        int targetGaps = 0;
        for (int symbol : target) {
            Objects.checkIndex(symbol + gaps, targetWords.size() + gaps);
            unmatched &= symbol < 0 ? ~(1L << (-1 - symbol)) : -1L;
            targetGaps += symbol < 0 ? 1 : 0;
        }
        if (unmatched != 0 || targetGaps != gaps) {
            throw new IllegalArgumentException("Each gap must be on both sides, once");
        }
        if (values.length != scoreNames.size() || !links.fits(source.length, target.length)) {
            throw new IllegalArgumentException("A rule needs " + scoreNames.size() + " values, and links within it");
        }
        columns.hierarchical |= gaps > 0;
    }

    private static <T> int number(T value, Object2IntOpenHashMap<T> numbers, List<T> distinct) {
        int number = numbers.getOrDefault(value, -1);
        if (number < 0) {
            number = distinct.size();
            numbers.put(value, number);
            distinct.add(value);
        }
        return number;
    }
}
