package org.chiasma.itg.induction;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.text.SentencePair;

/**
 * A lexical rule of an induced grammar.
 *
 * @param number the same in every round and method of one induction
 * @param uses how often the training pairs are expected to use it
 */
public record InducedRule(int number, SentencePair words, double probability, double uses) {
    static List<InducedRule> of(PhrasalGrammar grammar, RulePool pool) {
        return IntStream.range(0, grammar.size())
                .filter(place -> grammar.rule(place) >= RulePool.FIRST_LEXICAL)
                .mapToObj(place -> new InducedRule(
                        grammar.rule(place),
                        pool.text(grammar.rule(place)),
                        grammar.probability(place),
                        grammar.uses(place)))
                .sorted(Comparator.comparingDouble(InducedRule::probability).reversed())
                .toList();
    }
}
