package org.chiasma.reorder.post;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/**
 * A PCFG whose symbols are split into latent states (Petrov et al. 2006), or the expected counts of its rules. Every
 * row of numbers is over the states of the rule's parent.
 */
final class LatentGrammar {
    /** Makes a row from one whose parent is {@code symbol}. */
    @FunctionalInterface
    private interface RowChange {
        double[] apply(int symbol, double[] row);
    }

    private static final double NOISE = 0.01;
    private static final double RULE_SMOOTHING = 0.01;
    private static final double WORD_SMOOTHING = 0.1;

    final Productions rules;

    /** By symbol: of being the top of a tree. */
    final double[][] roots;

    final RuleTensor[] binary;
    final double[][] lexical;

    private LatentGrammar(Productions rules, double[][] roots, RuleTensor[] binary, double[][] lexical) {
        this.rules = rules;
        this.roots = roots;
        this.binary = binary;
        this.lexical = lexical;
    }

    /** One state a symbol, and 1 for every rule. One step of EM makes it the treebank's PCFG. */
    static LatentGrammar unsplit(Productions rules) {
        RuleTensor[] binary = new RuleTensor[rules.binary.size()];
        Arrays.setAll(binary, rule -> new RuleTensor(new int[1], new int[1], ones(1)));
        return new LatentGrammar(rules, ones(rules.symbols()), binary, ones(rules.lexical.size()));
    }

    static LatentGrammar read(Productions rules, ModelInput in) throws IOException {
        RuleTensor[] binary = new RuleTensor[rules.binary.size()];
        for (int rule = 0; rule < binary.length; rule++) {
            binary[rule] = RuleTensor.read(in);
        }
        return new LatentGrammar(rules, Rows.read(in), binary, Rows.read(in));
    }

    void write(ModelOutput out) throws IOException {
        for (RuleTensor rule : binary) {
            rule.write(out);
        }
        Rows.write(roots, out);
        Rows.write(lexical, out);
    }

    int states(int symbol) {
        return roots[symbol].length;
    }

    int states() {
        return Arrays.stream(roots).mapToInt(row -> row.length).sum();
    }

    LatentGrammar zeros() {
        RowChange zero = (symbol, row) -> new double[row.length];
        return map(zero, zero, zero);
    }

    /** Every number to the power of {@code exponent}. */
    LatentGrammar raised(double exponent) {
        RowChange raise = (symbol, row) -> Rows.map(row, entry -> Math.pow(entry, exponent));
        return map(raise, raise, raise);
    }

    /** Changes each row by the same row of a grammar of the same shape. */
    void combine(LatentGrammar other, BiConsumer<double[], double[]> change) {
        combine(roots, other.roots, change);
        combine(lexical, other.lexical, change);
        for (int rule = 0; rule < binary.length; rule++) {
            combine(binary[rule].rows, other.binary[rule].rows, change);
        }
    }

    /** By symbol and state: the sum over all its rules. */
    double[][] totals() {
        double[][] totals = new double[roots.length][];
        Arrays.setAll(totals, symbol -> new double[states(symbol)]);
        for (int rule = 0; rule < binary.length; rule++) {
            for (double[] row : binary[rule].rows) {
                Rows.add(totals[rules.binary.get(rule).parent()], row);
            }
        }
        for (int rule = 0; rule < lexical.length; rule++) {
            Rows.add(totals[rules.lexical.get(rule).tag()], lexical[rule]);
        }
        return totals;
    }

    /** The relative frequencies of counts. */
    LatentGrammar normalized() {
        double[][] shares = Arrays.stream(totals())
                .map(row -> Rows.map(row, total -> total > 0 ? 1 / total : 0))
                .toArray(double[][]::new);
        double trees = Arrays.stream(roots).mapToDouble(Rows::sum).sum();
        RowChange divide = (symbol, row) -> Rows.multiply(row.clone(), shares[symbol]);
        return map((symbol, row) -> Rows.map(row, count -> count / trees), divide, divide);
    }

    /** Counts without the pairs of children's states that are expected less than {@code least} times. */
    LatentGrammar pruned(double least) {
        return new LatentGrammar(
                rules,
                roots,
                Arrays.stream(binary).map(rule -> rule.pruned(least)).toArray(RuleTensor[]::new),
                lexical);
    }

    /** Each state's probabilities moved a little towards the mean of its symbol's states. */
    LatentGrammar smoothed() {
        RowChange slightly = (symbol, row) -> towardsMean(row, RULE_SMOOTHING);
        return map(slightly, slightly, (symbol, row) -> towardsMean(row, WORD_SMOOTHING));
    }

    /** Each state s becomes 2s and 2s + 1, which differ by noise so that EM can tell them apart. */
    LatentGrammar split(SplittableRandom random) {
        UnaryOperator<double[]> twice = row -> IntStream.range(0, 2 * row.length)
                .mapToDouble(state -> row[state / 2] * (1 + random.nextDouble(-NOISE, NOISE)))
                .toArray();
        return new LatentGrammar(
                        rules,
                        Arrays.stream(roots).map(twice).toArray(double[][]::new),
                        Arrays.stream(binary).map(rule -> rule.split(twice)).toArray(RuleTensor[]::new),
                        Arrays.stream(lexical).map(twice).toArray(double[][]::new))
                .normalized();
    }

    /** Counts added up over the states that become one; {@code states} has the new state by symbol and old state. */
    LatentGrammar merged(int[][] states) {
        RuleTensor[] merged = new RuleTensor[binary.length];
        for (int rule = 0; rule < merged.length; rule++) {
            Productions.Binary symbols = rules.binary.get(rule);
            merged[rule] =
                    binary[rule].merged(states[symbols.parent()], states[symbols.left()], states[symbols.right()]);
        }
        RowChange merge = (symbol, row) -> Rows.merged(row, states[symbol]);
        return new LatentGrammar(rules, mapRoots(merge), merged, mapLexical(merge));
    }

    private LatentGrammar map(RowChange ofRoots, RowChange ofBinary, RowChange ofLexical) {
        RuleTensor[] changed = new RuleTensor[binary.length];
        Arrays.setAll(
                changed,
                rule -> binary[rule].map(
                        row -> ofBinary.apply(rules.binary.get(rule).parent(), row)));
        return new LatentGrammar(rules, mapRoots(ofRoots), changed, mapLexical(ofLexical));
    }

    private double[][] mapRoots(RowChange change) {
        double[][] changed = new double[roots.length][];
        Arrays.setAll(changed, symbol -> change.apply(symbol, roots[symbol]));
        return changed;
    }

    private double[][] mapLexical(RowChange change) {
        double[][] changed = new double[lexical.length][];
        Arrays.setAll(changed, rule -> change.apply(rules.lexical.get(rule).tag(), lexical[rule]));
        return changed;
    }

    private static void combine(double[][] rows, double[][] others, BiConsumer<double[], double[]> change) {
        for (int row = 0; row < rows.length; row++) {
            change.accept(rows[row], others[row]);
        }
    }

    private static double[] towardsMean(double[] row, double share) {
        double mean = Rows.sum(row) / row.length;
        return Rows.map(row, entry -> (1 - share) * entry + share * mean);
    }

    private static double[][] ones(int count) {
        return Stream.generate(() -> new double[] {1}).limit(count).toArray(double[][]::new);
    }
}
