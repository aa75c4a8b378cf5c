package org.chiasma.translate.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.chiasma.task.Progress;

/** Filters and sorts the rules of one table, as lists of their numbers. Immutable. */
public final class RuleBrowser {
    /** The name of the measure that says how often a rule was seen. */
    public static final String COUNT = "count";

    private final RuleTable table;
    private final RulePatterns patterns;

    public RuleBrowser(RuleTable table, Progress progress) {
        this.table = table;
        this.patterns = new RulePatterns(table, progress);
    }

    public RuleTable table() {
        return table;
    }

    /** The table's scores as it stores them, and then the count if it has one. */
    public List<Measure> measures() {
        List<Measure> measures = new ArrayList<>();
        for (int score = 0; score < table.scoreCount(); score++) {
            int k = score;
            measures.add(new Measure(table.scoreNames().get(k), rule -> table.value(rule, k)));
        }
        if (table.countColumns() == 3) {
            measures.add(new Measure(COUNT, rule -> table.count(rule, 2)));
        }
        return measures;
    }

    /** The score by which rivals are best ranked: p(e|f) if the table has it, else its first. */
    public Optional<Measure> mainScore() {
        return measures().stream()
                .min(Comparator.comparing(measure -> !measure.name().equals("p(e|f)")));
    }

    /** The shapes that occur. */
    public List<RuleShape> shapes() {
        return patterns.shapes();
    }

    /** The patterns that occur, such as {@code X1 w X2 → X2 w X1}, with their numbers of rules, the commonest first. */
    public Map<String, Integer> patterns() {
        return patterns.counts();
    }

    /** The rules that match {@code query} and that {@code also} accepts, in the table's order. */
    public int[] select(RuleQuery query, IntPredicate also, Progress progress) {
        SideSearch source = new SideSearch(query.source(), table.sourceWords(), false);
        IntPredicate rest = tests(query).and(also);
        IntArrayList found = new IntArrayList();
        int first = 0;
        while (first < table.size()) {
            progress.checkCancelled();
            int end = table.endRule(table.node(first));
            if (source.acceptsAll() || source.accepts(table.source(first))) {
                for (int rule = first; rule < end; rule++) {
                    if (rest.test(rule)) {
                        found.add(rule);
                    }
                }
            }
            first = end;
        }
        return found.toIntArray();
    }

    /** Rules with equal values stay in the table's order, and those without one come last. */
    public static int[] sortedBy(Measure measure, int[] rules, boolean descending) {
        long[] keys = new long[rules.length];
        for (int at = 0; at < rules.length; at++) {
            float value = measure.of(rules[at]);
            int bits = Float.floatToIntBits(descending ? 0 - value : value + 0f);
            // With the other bits of a negative float flipped, floats compare as their ints do.
            keys[at] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | rules[at];
        }
        LongArrays.radixSort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    /** Sorts, alphabetically and with gaps first, rules that are in the table's order. */
    public int[] sortedBySource(int[] rules, boolean descending, Progress progress) {
        int[] starts = IntStream.rangeClosed(0, rules.length)
                .filter(at -> at == 0 || at == rules.length || table.node(rules[at]) != table.node(rules[at - 1]))
                .toArray();
        int[] order = SideSort.order(
                table.sourceWords(), starts.length - 1, side -> table.source(rules[starts[side]]), progress);
        IntArrayList sorted = new IntArrayList(rules.length);
        for (int side : descending ? IntArrays.reverse(order) : order) {
            sorted.addElements(sorted.size(), rules, starts[side], starts[side + 1] - starts[side]);
        }
        return sorted.toIntArray();
    }

    public int[] sortedByTarget(int[] rules, boolean descending, Progress progress) {
        int[] order = SideSort.order(table.targetWords(), rules.length, at -> table.target(rules[at]), progress);
        Arrays.setAll(order, at -> rules[order[at]]);
        return descending ? IntArrays.reverse(order) : order;
    }

    /** What the query asks of a rule besides its source side, the cheapest test first. */
    private IntPredicate tests(RuleQuery query) {
        IntPredicate all = query.pattern().isBlank() ? rule -> true : patterns.matching(query.pattern());
        if (query.shape().isPresent()) {
            RuleShape shape = query.shape().get();
            all = all.and(rule -> patterns.shape(rule) == shape);
        }
        for (RuleQuery.Range range : query.ranges()) {
            all = all.and(rule ->
                    range.measure().of(rule) >= range.least() && range.measure().of(rule) <= range.most());
        }
        SideSearch target = new SideSearch(query.target(), table.targetWords(), true);
        return target.acceptsAll() ? all : all.and(rule -> target.accepts(table.target(rule)));
    }
}
