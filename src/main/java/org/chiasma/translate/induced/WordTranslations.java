package org.chiasma.translate.induced;

import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.chiasma.itg.Inspectable;
import org.chiasma.itg.Inspectable.LexicalRule;
import org.chiasma.text.SentencePair;

/** The token ITG as two conditional word lexicons. The empty string stands for ε. */
final class WordTranslations {
    /** For two words that the token ITG never linked. */
    private static final double LEAST = 1e-6;

    private final List<LexicalRule> rules;
    private final Map<String, Object2DoubleOpenHashMap<String>> joint = new HashMap<>();
    private final Object2DoubleOpenHashMap<String> sourceTotals = new Object2DoubleOpenHashMap<>();
    private final Object2DoubleOpenHashMap<String> targetTotals = new Object2DoubleOpenHashMap<>();

    WordTranslations(Inspectable tokenItg) {
        rules = tokenItg.lexicon();
        for (LexicalRule rule : rules) {
            joint.computeIfAbsent(rule.source(), word -> new Object2DoubleOpenHashMap<>())
                    .put(rule.target(), rule.probability());
            sourceTotals.addTo(rule.source(), rule.probability());
            targetTotals.addTo(rule.target(), rule.probability());
        }
    }

    /** The rules of a source word that have at least a share of its probability, most probable first. */
    List<LexicalRule> likely(double share) {
        return rules.stream()
                .filter(rule -> !rule.source().isEmpty())
                .filter(rule -> rule.probability() >= share * sourceTotals.getDouble(rule.source()))
                .toList();
    }

    /** The product, over the target words, of the best probability given a source word or ε. */
    double forward(SentencePair rule) {
        return weight(
                rule.target(),
                rule.source(),
                (word, given) -> joint(given, word) / sourceTotals.getOrDefault(given, 1));
    }

    /** The same for the source words. */
    double backward(SentencePair rule) {
        return weight(
                rule.source(),
                rule.target(),
                (word, given) -> joint(word, given) / targetTotals.getOrDefault(given, 1));
    }

    private static double weight(
            List<String> words, List<String> others, ToDoubleBiFunction<String, String> conditional) {
        double weight = 1;
        for (String word : words) {
            double best = Math.max(LEAST, conditional.applyAsDouble(word, ""));
            for (String other : others) {
                best = Math.max(best, conditional.applyAsDouble(word, other));
            }
            weight *= best;
        }
        return weight;
    }

    private double joint(String source, String target) {
        Object2DoubleOpenHashMap<String> row = joint.get(source);
        return row == null ? 0 : row.getDouble(target);
    }
}
