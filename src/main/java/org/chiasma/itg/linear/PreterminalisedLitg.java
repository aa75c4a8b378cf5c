package org.chiasma.itg.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.chiasma.align.internal.Counts;
import org.chiasma.itg.internal.Biparser;
import org.chiasma.itg.internal.Formalism;
import org.chiasma.itg.internal.Grammar;
import org.chiasma.itg.internal.PairRules;
import org.chiasma.itg.internal.PairWeights;
import org.chiasma.itg.internal.Search;

/**
 * The preterminalised linear ITG (Saers and Wu 2011): X chooses a shape or stops, and a preterminal P chooses the
 * biterminal. It is parsed as the linear ITG whose rules are the products of the two. There the straight and the
 * inverted way to place a singleton are one rule, whose count they share in proportion.
 */
final class PreterminalisedLitg implements Formalism {
    private static final int SHAPES = 4;
    private static final int STOP = SHAPES;

    @Override
    public String title() {
        return "Preterminalised linear ITG";
    }

    @Override
    public List<String> structuralRules() {
        return Stream.concat(Shape.notations("P").stream(), Stream.of("X → ε/ε"))
                .toList();
    }

    @Override
    public List<String> shapes() {
        return List.of("P → e/f");
    }

    @Override
    public boolean hasPreterminal() {
        return true;
    }

    @Override
    public double[] startingStructure(double meanLength) {
        double[] structure = new double[STOP + 1];
        structure[STOP] = 1 / (1 + meanLength);
        Arrays.fill(structure, 0, STOP, (1 - structure[STOP]) / SHAPES);
        return structure;
    }

    @Override
    public PairWeights weigh(Grammar grammar, int sourceLength, int targetLength, int[] slots) {
        PairRules rules = new PairRules(sourceLength, targetLength, SHAPES, 1);
        double[] probabilities = new double[rules.count()];
        for (int source = 0; source <= sourceLength; source++) {
            for (int target = 0; target <= targetLength; target++) {
                double biterminal = grammar.lexicon().probability(slots[rules.cell(source, target)], 0);
                for (int shape = 0; shape < SHAPES; shape++) {
                    probabilities[parsedAs(rules, source, target, shape)] += grammar.structural(shape) * biterminal;
                }
            }
        }
        probabilities[rules.structural(0)] = grammar.structural(STOP);
        return new PairWeights(rules, probabilities);
    }

    @Override
    public void credit(
            Grammar grammar, PairRules rules, int[] slots, double[] expected, Counts.Tally lexical, Counts structural) {
        for (int source = 0; source <= rules.sourceLength(); source++) {
            for (int target = 0; target <= rules.targetLength(); target++) {
                int cell = rules.cell(source, target);
                double count = rules.sumOverShapes(expected, cell);
                if (count > 0) {
                    lexical.add(slots[cell], count);
                    for (int shape = 0; shape < SHAPES; shape++) {
                        double share = share(grammar, rules, source, target, shape);
                        structural.add(shape, share * expected[parsedAs(rules, source, target, shape)]);
                    }
                }
            }
        }
        structural.add(STOP, expected[rules.structural(0)]);
    }

    /** A shape's part in the rule as which it is parsed. */
    private static double share(Grammar grammar, PairRules rules, int source, int target, int shape) {
        int rule = parsedAs(rules, source, target, shape);
        double sum = 0;
        for (int other = 0; other < SHAPES; other++) {
            sum += parsedAs(rules, source, target, other) == rule ? grammar.structural(other) : 0;
        }
        return grammar.structural(shape) / sum;
    }

    private static int parsedAs(PairRules rules, int source, int target, int shape) {
        boolean hasSource = source < rules.sourceLength();
        boolean isLink = hasSource && target < rules.targetLength();
        return rules.lexical(
                source,
                target,
                isLink ? shape : Shape.ALL.get(shape).straightened(hasSource).number());
    }

    @Override
    public Biparser newBiparser(Search search) {
        return new LinearBiparser();
    }
}
