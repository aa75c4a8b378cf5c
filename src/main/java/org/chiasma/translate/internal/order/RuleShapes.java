package org.chiasma.translate.internal.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import org.chiasma.align.Links;
import org.chiasma.translate.Step;
import org.chiasma.translate.internal.Option;
import org.chiasma.translate.rules.RuleTable;

/**
 * What a feature makes of each rule's links, worked out when the rule is first used. Millions of rules have some
 * thousands of shapes, and share one result for each. Safe on several threads.
 */
final class RuleShapes<T> {
    /** {@code links} join words, and each gap to its partner. */
    private record Shape(int length, Links links) {}

    private final List<RuleTable> tables;
    private final BiFunction<Integer, Links, T> reading;
    private final Map<Shape, T> byShape = new ConcurrentHashMap<>();
    private final List<AtomicReferenceArray<T>> byRule = new ArrayList<>();

    /** For the steps that have no table's rule. */
    private final Map<Step.Kind, T> byKind = new EnumMap<>(Step.Kind.class);

    /** {@code reading} is given the number of a rule's source symbols, and its links. */
    RuleShapes(List<RuleTable> tables, BiFunction<Integer, Links, T> reading) {
        this.tables = tables;
        this.reading = reading;
        tables.forEach(table -> byRule.add(new AtomicReferenceArray<>(table.size())));
        for (Step.Kind kind : Step.Kind.values()) {
            byKind.put(
                    kind,
                    read(
                            switch (kind) {
                                case BEGIN, RULE -> new Shape(0, Links.NONE);
                                case UNKNOWN, END -> new Shape(1, Links.of(0, 0));
                                case GLUE, STRAIGHT -> new Shape(2, Links.of(0, 0, 1, 1));
                                case INVERTED -> new Shape(2, Links.of(0, 1, 1, 0));
                            }));
        }
    }

    T of(Option option) {
        if (option.kind != Step.Kind.RULE) {
            return Objects.requireNonNull(byKind.get(option.kind));
        }
        AtomicReferenceArray<T> known = byRule.get(option.table);
        T result = known.get(option.rule);
        if (result == null) {
            result = read(shape(option));
            known.set(option.rule, result);
        }
        return result;
    }

    private T read(Shape shape) {
        return byShape.computeIfAbsent(shape, key -> reading.apply(key.length(), key.links()));
    }

    /** A rule with neither a link nor a gap counts as linked by its first word, and so as one piece in order. */
    private Shape shape(Option option) {
        RuleTable table = tables.get(option.table);
        int[] source = table.source(option.rule);
        Links.Builder all = new Links.Builder().addAll(table.links(option.rule));
        int gap = -1;
        for (int symbol = 0; symbol < source.length; symbol++) {
            if (source[symbol] == RuleTable.GAP) {
                all.add(symbol, IntArrayList.wrap(option.target).indexOf(gap--));
            }
        }
        Links links = all.build();
        return new Shape(source.length, links.isEmpty() ? Links.of(0, 0) : links);
    }
}
