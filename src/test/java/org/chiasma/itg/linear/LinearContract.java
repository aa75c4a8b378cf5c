package org.chiasma.itg.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiasma.Examples;
import org.chiasma.forest.Forest;
import org.chiasma.itg.internal.Grammar;
import org.chiasma.itg.internal.GrammarContract;
import org.chiasma.itg.internal.GrammarModel;
import org.chiasma.itg.internal.Grammars;
import org.chiasma.task.Progress;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;

/**
 * What both linear grammars must do. The oracle derives a bispan from what is left of it, the other way from the
 * parser.
 */
abstract class LinearContract extends GrammarContract {
    /** The rules that place a biterminal in a shape; none if the grammar cannot. */
    abstract List<Integer> rules(Grammar grammar, List<String> source, List<String> target, int shape);

    @Override
    protected Forest exhaustiveForest(Grammar grammar, SentencePair pair) {
        Forest.Builder forest = new Forest.Builder();
        return forest.build(item(pair, grammar, forest, new HashMap<>()));
    }

    private int item(SentencePair pair, Grammar grammar, Forest.Builder forest, Map<SentencePair, Integer> items) {
        if (items.containsKey(pair)) {
            return items.get(pair);
        }
        int item = forest.item();
        items.put(pair, item);
        if (pair.source().isEmpty() && pair.target().isEmpty()) {
            forest.edge(
                    item,
                    forest.rule(structuralRule(
                            grammar, formalism().structuralRules().indexOf("X → ε/ε"))));
        }
        for (int sourceWords = 0; sourceWords <= Math.min(1, pair.source().size()); sourceWords++) {
            for (int targetWords = 1 - sourceWords;
                    targetWords <= Math.min(1, pair.target().size());
                    targetWords++) {
                for (int shape = 0; shape < 4; shape++) {
                    List<List<String>> source = peel(pair.source(), sourceWords, shape == 0 || shape == 2);
                    List<List<String>> target = peel(pair.target(), targetWords, shape == 0 || shape == 3);
                    List<Integer> rules = rules(grammar, source.get(0), target.get(0), shape);
                    if (!rules.isEmpty()) {
                        int rest = item(new SentencePair(source.get(1), target.get(1)), grammar, forest, items);
                        forest.edge(
                                item,
                                IntStream.concat(rules.stream().mapToInt(forest::rule), IntStream.of(rest))
                                        .toArray());
                    }
                }
            }
        }
        return item;
    }

    /** The words taken, and the rest. */
    private static List<List<String>> peel(List<String> words, int count, boolean first) {
        int cut = first ? count : words.size() - count;
        List<String> before = words.subList(0, cut);
        List<String> after = words.subList(cut, words.size());
        return first ? List.of(before, after) : List.of(after, before);
    }

    @Test
    void parsesThePermutationsThatALinearItgAllows() {
        assertThat(Grammars.unparsableOrders(formalism(), 4)).containsExactly("2143", "2413", "3142", "3412");
        assertThat(Grammars.unparsableOrders(formalism(), 5)).hasSize(120 - 68);
        assertThat(Grammars.unparsableOrders(formalism(), 6)).hasSize(720 - 232);
    }

    @Test
    void theNumberOfEdgesIsLinearInTheLength() {
        GrammarModel model = new GrammarModel(Grammars.filled(formalism(), () -> 0.1), Grammars.EXHAUSTIVE);
        SentencePair pair = Examples.pair("a b c ".repeat(30) + "/" + " x y z".repeat(30));
        assertThat(model.trace(pair, 5, 0, Progress.silent()).edges()).isBetween(180L, 8L * 5 * 180 + 8 * 5);
    }
}
