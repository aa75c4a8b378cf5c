package org.chiasma.translate.rules;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.chiasma.align.Links;

/**
 * One rule of a table, for display and for making small tables.
 *
 * @param links between words, by their 0-based positions among the symbols of the two sides
 * @param values the scores on the table's {@link Scale}: for a Moses table, probabilities and not their logs
 * @param counts of the target side, the source side and the pair, as far as the table has them
 * @param orientations six probabilities in the order of {@link RuleTable#orientation}, or none
 * @param label the left-hand side
 */
public record Rule(
        List<Symbol> source,
        List<Symbol> target,
        Links links,
        List<Float> values,
        List<Float> counts,
        List<Float> orientations,
        Label label) {
    public Rule {
        source = List.copyOf(source);
        target = List.copyOf(target);
        values = List.copyOf(values);
        counts = List.copyOf(counts);
        orientations = List.copyOf(orientations);
    }

    /** A rule with nothing but its sides, written as for {@link Symbol#parse}, and its values. */
    public static Rule of(String source, String target, double... values) {
        List<Float> floats =
                Arrays.stream(values).mapToObj(value -> (float) value).toList();
        return new Rule(Symbol.parse(source), Symbol.parse(target), Links.NONE, floats, List.of(), List.of(), Label.X);
    }

    public Rule withLinks(Links wordLinks) {
        return new Rule(source, target, wordLinks, values, counts, orientations, label);
    }

    public Rule withOrientations(double... probabilities) {
        List<Float> floats =
                Arrays.stream(probabilities).mapToObj(value -> (float) value).toList();
        return new Rule(source, target, links, values, counts, floats, label);
    }

    public String sourceText() {
        return text(source);
    }

    public String targetText() {
        return text(target);
    }

    /** What tells this rule from the others of its table, and finds it in another. */
    public RuleKey key() {
        return new RuleKey(source, target);
    }

    static String text(List<Symbol> side) {
        return side.stream().map(Symbol::text).collect(Collectors.joining(" "));
    }
}
