package org.chiasma.translate.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.text.Vocabulary;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Step;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.translate.rules.RuleTable;

/**
 * The rules of a system. Its tables are alternatives: a rule of any of them may be used anywhere.
 *
 * @param limits by table, how many of the best rules for one source side are used; 0 for all
 * @param glue which table has a chart decoder's glue rules; -1 for the phrase-based decoder
 * @param switchedOff by table, rules that are never used
 */
public record Grammar(
        DecoderKind kind,
        List<RuleTable> tables,
        TargetWords words,
        List<Integer> limits,
        int glue,
        List<Set<Integer>> switchedOff) {
    /** The source sides of the glue rules, which are also their target sides. */
    public static final Map<Step.Kind, String> GLUE_SIDES =
            Map.of(Step.Kind.BEGIN, "<s>", Step.Kind.GLUE, "[X,1] [X,2]", Step.Kind.END, "[X,1] </s>");

    public Grammar withLimit(int limit) {
        return new Grammar(kind, tables, words, Collections.nCopies(tables.size(), limit), glue, switchedOff);
    }

    /** The same with these rules of each table, and no others, switched off. */
    public Grammar without(IntFunction<Set<RuleKey>> rules) {
        List<Set<Integer>> found = IntStream.range(0, tables.size())
                .mapToObj(table -> rules.apply(table).stream()
                        .flatMap(key ->
                                Arrays.stream(tables.get(table).find(key)).boxed())
                        .collect(Collectors.toSet()))
                .toList();
        return new Grammar(kind, tables, words, limits, glue, found);
    }

    /** The numbers in {@code table} of the glue rule of this kind. */
    public static int[] findGlue(RuleTable table, Step.Kind kind) {
        String side = requireNonNull(GLUE_SIDES.get(kind));
        return table.find(RuleKey.of(side, side));
    }

    /** The trie node after one more source word, or -1. */
    public int afterWord(int table, int node, Input input, int position) {
        int word = input.sourceId(table, position);
        return word == Vocabulary.UNKNOWN || table == glue
                ? -1
                : tables.get(table).child(node, word);
    }

    /** The trie node after one more gap, or -1. */
    public int afterGap(int table, int node) {
        return table == glue ? -1 : tables.get(table).child(node, RuleTable.GAP);
    }

    /** The rules with the source side of a trie node that are not switched off. */
    public IntStream rules(int table, int node) {
        IntStream all = IntStream.range(
                tables.get(table).firstRule(node), tables.get(table).endRule(node));
        Set<Integer> off = switchedOff.get(table);
        return off.isEmpty() ? all : all.filter(rule -> !off.contains(rule));
    }

    /** Whether some rule translates a word on its own. If none does, it may be copied. */
    public boolean knows(Input input, int position) {
        return IntStream.range(0, tables.size()).anyMatch(table -> {
            int node = afterWord(table, RuleTable.ROOT, input, position);
            return node >= 0 && rules(table, node).findAny().isPresent();
        });
    }

    /** A rule's target side in the symbols of {@link Option}. */
    public int[] target(int table, int rule) {
        return words.renumber(table, tables.get(table).target(rule));
    }
}
