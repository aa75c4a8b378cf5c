package org.chiasma.translate.rules;

import java.util.List;

/** The two sides of a rule, without its scores and labels: what two tables have in common when they share a rule. */
public record RuleKey(List<Symbol> source, List<Symbol> target) {
    public RuleKey {
        source = unlabelled(source);
        target = unlabelled(target);
    }

    /** The key of sides that are written as for {@link Symbol#parse}. */
    public static RuleKey of(String source, String target) {
        return new RuleKey(Symbol.parse(source), Symbol.parse(target));
    }

    @Override
    public String toString() {
        return Rule.text(source) + " → " + Rule.text(target);
    }

    private static List<Symbol> unlabelled(List<Symbol> side) {
        return side.stream()
                .map(symbol -> symbol instanceof Symbol.Gap gap ? new Symbol.Gap(gap.index(), Label.X) : symbol)
                .toList();
    }
}
