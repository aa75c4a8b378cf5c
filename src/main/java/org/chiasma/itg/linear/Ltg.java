package org.chiasma.itg.linear;

import java.util.List;
import java.util.Map;

/**
 * A weighted linear transduction grammar in normal form (Saers, Nivre and Wu 2010). It has no inverted rules, yet gives
 * the same transductions as a {@link Litg}.
 *
 * @param stops for each nonterminal A that has the rule A → ε/ε, its probability
 */
public record Ltg(String start, List<Rule> rules, Map<String, Double> stops) {
    public Ltg {
        rules = List.copyOf(rules);
        stops = Map.copyOf(stops);
    }

    /** The rule {@code head → before child after}, read from left to right in both languages. */
    public record Rule(String head, Biterminal before, String child, Biterminal after, double probability) {}
}
