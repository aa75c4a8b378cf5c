package org.chiasma.reorder.post;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The probabilities of words, with those of rare and unknown ones drawn from the rarest words of the same shape. */
final class Emissions {
    /** A word that was seen more often keeps to its own tags. */
    private static final int TRUSTED = 10;

    /** A shape needs this many tokens of rare words, or all shapes together stand in for it. */
    private static final int LEAST_TOKENS = 5;

    private static final String ANY_SHAPE = "";
    private static final List<String> ENDINGS =
            List.of("ing", "ed", "ly", "ion", "er", "est", "ss", "ous", "al", "ble", "ive", "ful", "ic", "s", "y", "e");

    private final LatentGrammar grammar;

    /** By shape, tag and state: the probability of any rare word of that shape. */
    private final Map<String, Map<Integer, double[]>> shapes = new HashMap<>();

    private final Map<String, Integer> tokens = new HashMap<>();

    Emissions(LatentGrammar grammar) {
        this.grammar = grammar;
        for (int rule : grammar.rules.rare()) {
            Productions.Lexical entry = grammar.rules.lexical.get(rule);
            for (String shape : List.of(ANY_SHAPE, shape(grammar.rules.words.word(entry.word())))) {
                shapes.computeIfAbsent(shape, absent -> new TreeMap<>())
                        .merge(entry.tag(), grammar.lexical[rule].clone(), Rows::add);
                tokens.merge(shape, entry.count(), Integer::sum);
            }
        }
    }

    /** The kind of its first character, and its ending if that is a telling one. */
    static String shape(String word) {
        if (word.codePoints().anyMatch(Character::isDigit)) {
            return "9";
        }
        int first = word.isEmpty() ? ' ' : word.codePointAt(0);
        if (!Character.isLowerCase(first)) {
            return Character.isLetter(first) ? "A" : ".";
        }
        return "a" + ENDINGS.stream().filter(word::endsWith).findFirst().orElse("");
    }

    /** A new row for each tag that the word can have. */
    Map<Integer, double[]> of(String word) {
        int id = grammar.rules.words.id(word);
        Map<Integer, double[]> rows = new TreeMap<>();
        for (int rule : grammar.rules.writing(id)) {
            rows.put(grammar.rules.lexical.get(rule).tag(), grammar.lexical[rule].clone());
        }
        int frequency = grammar.rules.frequency(id);
        if (frequency <= TRUSTED) {
            // As if the word had been seen once more, with the tags and states of its shape.
            String shape = tokens.getOrDefault(shape(word), 0) >= LEAST_TOKENS ? shape(word) : ANY_SHAPE;
            double share = 1.0 / tokens.getOrDefault(shape, 1);
            shapes.getOrDefault(shape, Map.of())
                    .forEach((tag, row) -> rows.merge(tag, Rows.scale(row.clone(), share), Rows::add));
            rows.values().forEach(row -> Rows.scale(row, Math.max(1, frequency) / (frequency + 1.0)));
        }
        return rows;
    }
}
