package org.chiasma.itg.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.chiasma.Examples;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.SentencePair;

/** Small grammars with given weights, over the source words a to f and the target words u to z. */
public final class Grammars {
    public static final Search EXHAUSTIVE = new Search(Integer.MAX_VALUE, true, true);

    private Grammars() {}

    /** Weights by biterminal, such as "a/x" or "a/", with one for each shape. All others are zero. */
    public static Grammar of(Formalism formalism, Map<String, List<Double>> weights, double... structure) {
        Lexicon lexicon = emptyLexicon(formalism);
        weights.forEach((biterminal, byShape) -> {
            String[] words = biterminal.split("/", -1);
            for (int shape = 0; shape < byShape.size(); shape++) {
                lexicon.set(lexicon.biterminals().slot(words[0], words[1]), shape, byShape.get(shape));
            }
        });
        return new Grammar(formalism, lexicon, structure);
    }

    /** Every rule that the formalism has, with the next weight. */
    public static Grammar filled(Formalism formalism, DoubleSupplier weights) {
        Lexicon lexicon = emptyLexicon(formalism);
        lexicon.biterminals().forEach((source, target, slot) -> {
            for (int shape = 0; shape < lexicon.shapesOf(slot); shape++) {
                lexicon.set(slot, shape, weights.getAsDouble());
            }
        });
        return new Grammar(
                formalism,
                lexicon,
                formalism.structuralRules().stream()
                        .mapToDouble(rule -> weights.getAsDouble())
                        .toArray());
    }

    /** The first words of both vocabularies. */
    public static SentencePair pair(int sourceLength, int targetLength) {
        return SentencePair.of(
                "a b c d e f".substring(0, 2 * sourceLength - 1), "u v w x y z".substring(0, 2 * targetLength - 1));
    }

    /** Up to {@code most} words a side, with repeats. */
    public static SentencePair randomPair(Random random, int most) {
        return new SentencePair(
                random.ints(1 + random.nextInt(most), 'a', 'e')
                        .mapToObj(Character::toString)
                        .toList(),
                random.ints(1 + random.nextInt(most), 'w', 'z' + 1)
                        .mapToObj(Character::toString)
                        .toList());
    }

    public static double probability(Grammar grammar, SentencePair pair) {
        return Math.exp(new GrammarModel(grammar, EXHAUSTIVE)
                .trace(pair, Integer.MAX_VALUE, 0, Progress.silent())
                .logInside());
    }

    /** The orders of {@code length} words, written as "2143", that have no parse if each word has one translation. */
    public static List<String> unparsableOrders(Formalism formalism, int length) {
        Grammar grammar = filled(formalism, () -> 1);
        Lexicon lexicon = grammar.lexicon();
        lexicon.biterminals().forEach((source, target, slot) -> {
            for (int shape = 0; source != target && shape < lexicon.shapes(); shape++) {
                lexicon.set(slot, shape, 0);
            }
        });
        List<String> unparsable = new ArrayList<>();
        for (String order : orders("", length)) {
            List<String> target = order.chars()
                    .mapToObj(digit -> Character.toString(digit - '1' + 'u'))
                    .toList();
            if (probability(grammar, new SentencePair(pair(length, 1).source(), target)) == 0) {
                unparsable.add(order);
            }
        }
        return unparsable;
    }

    private static List<String> orders(String prefix, int length) {
        return prefix.length() == length
                ? List.of(prefix)
                : IntStream.rangeClosed(1, length)
                        .filter(next -> !prefix.contains(Integer.toString(next)))
                        .boxed()
                        .flatMap(next -> orders(prefix + next, length).stream())
                        .toList();
    }

    private static Lexicon emptyLexicon(Formalism formalism) {
        Training training = new Training(Examples.corpus("a b c d e f / u v w x y z"), new Workers(1));
        Biterminals biterminals =
                training.start(formalism, Progress.silent()).lexicon().biterminals();
        return new Lexicon(biterminals, formalism.shapes().size());
    }
}
