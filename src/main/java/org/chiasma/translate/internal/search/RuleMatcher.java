package org.chiasma.translate.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Span;
import org.chiasma.translate.Step;
import org.chiasma.translate.internal.Grammar;
import org.chiasma.translate.internal.Option;
import org.chiasma.translate.internal.Scorer;
import org.chiasma.translate.rules.RuleTable;

/**
 * Finds the rules whose source sides match each span, by CYK+ over the tables' tries. Spans are asked for by rising
 * length, and a gap may only stand for a span that was {@link #filled}.
 */
final class RuleMatcher {
    /** Options for one span, with the spans of their gaps in source order. */
    static final class Match {
        final List<Span> gaps;
        final Option[] options;

        Match(List<Span> gaps, Option... options) {
            this.gaps = gaps;
            this.options = options;
        }
    }

    /** The beginning of some source sides. */
    private record Dot(int table, int node, List<Span> gaps) {}

    private final Scorer scorer;
    private final Grammar grammar;
    private final Options source;
    private final Option[] joins;
    private final int widestRule;
    private final boolean[][] filled;

    /** By start, and by length. */
    private final List<List<List<Dot>>> dots = new ArrayList<>();

    /** A span of more than {@code widestRule} words is matched by the straight and the inverted rule only. */
    RuleMatcher(Scorer scorer, Options source, int widestRule) {
        this.widestRule = widestRule;
        this.scorer = scorer;
        this.grammar = scorer.grammar();
        this.source = source;
        int length = scorer.input().length();
        filled = new boolean[length][length + 1];
        joins = grammar.kind() == DecoderKind.ITG || scorer.hasBracketingGlue()
                ? new Option[] {scorer.structural(Step.Kind.STRAIGHT), scorer.structural(Step.Kind.INVERTED)}
                : new Option[0];
        List<Dot> roots = IntStream.range(0, grammar.tables().size())
                .mapToObj(table -> new Dot(table, RuleTable.ROOT, List.of()))
                .toList();
        for (int start = 0; start < length; start++) {
            dots.add(new ArrayList<>(List.of(roots)));
        }
    }

    List<Match> matches(int start, int end) {
        List<Match> matches = new ArrayList<>();
        for (int middle = start + 1; middle < end; middle++) {
            for (int join = 0; join < joins.length && filled[start][middle] && filled[middle][end]; join++) {
                matches.add(new Match(List.of(new Span(start, middle), new Span(middle, end)), joins[join]));
            }
        }
        if (end - start > widestRule) {
            return matches;
        }
        List<Dot> found = new ArrayList<>();
        for (Dot dot : dots.get(start).get(end - 1 - start)) {
            int node = grammar.afterWord(dot.table, dot.node, scorer.input(), end - 1);
            if (node >= 0) {
                found.add(new Dot(dot.table, node, dot.gaps));
            }
        }
        for (int middle = start + 1; middle < end; middle++) {
            if (filled[middle][end]) {
                addGap(start, new Span(middle, end), found);
            }
        }
        dots.get(start).add(found);
        for (Dot dot : found) {
            Option[] options = source.at(dot.table, dot.node);
            if (options.length > 0) {
                matches.add(new Match(dot.gaps, options));
            }
        }
        if (end == start + 1 && !grammar.knows(scorer.input(), start)) {
            matches.add(new Match(List.of(), scorer.copy(start)));
        }
        return matches;
    }

    /** Says that a span has a translation, after its own matches were asked for. */
    void filled(int start, int end) {
        filled[start][end] = true;
        if (end - start <= widestRule) {
            addGap(start, new Span(start, end), dots.get(start).get(end - start));
        }
    }

    private void addGap(int start, Span gap, List<Dot> found) {
        for (Dot dot : dots.get(start).get(gap.start() - start)) {
            int node = grammar.afterGap(dot.table, dot.node);
            if (node >= 0) {
                List<Span> gaps = new ArrayList<>(dot.gaps);
                gaps.add(gap);
                found.add(new Dot(dot.table, node, gaps));
            }
        }
    }
}
