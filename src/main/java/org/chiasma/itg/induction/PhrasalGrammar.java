package org.chiasma.itg.induction;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiasma.text.ModelInput;
import org.chiasma.text.ModelOutput;

/** An immutable stochastic grammar: how often each rule of a pool is used. Its probabilities are relative frequencies. */
final class PhrasalGrammar {
    private final int[] rules;
    private final double[] uses;
    private final double total;

    private PhrasalGrammar(int[] rules, double[] uses) {
        this.rules = rules;
        this.uses = uses;
        total = Arrays.stream(uses).sum();
    }

    /** The rules whose uses, by rule number, are above 0. */
    static PhrasalGrammar of(double[] uses) {
        int[] rules =
                IntStream.range(0, uses.length).filter(rule -> uses[rule] > 0).toArray();
        return new PhrasalGrammar(
                rules, Arrays.stream(rules).mapToDouble(rule -> uses[rule]).toArray());
    }

    /**
     * The linear interpolation over the union of the rules (Saers, Addanki and Wu 2013).
     *
     * @param weights one for each grammar, with sum 1
     */
    static PhrasalGrammar interpolate(List<PhrasalGrammar> grammars, double... weights) {
        double total = 0;
        for (int part = 0; part < weights.length; part++) {
            total += weights[part] * grammars.get(part).total;
        }
        double[] uses =
                new double[grammars.stream().mapToInt(PhrasalGrammar::end).max().orElse(0)];
        for (int part = 0; part < weights.length; part++) {
            PhrasalGrammar grammar = grammars.get(part);
            for (int place = 0; place < grammar.size(); place++) {
                uses[grammar.rules[place]] += weights[part] * total * grammar.probability(place);
            }
        }
        return of(uses);
    }

    int size() {
        return rules.length;
    }

    /** The rule at a place from 0; the numbers ascend. */
    int rule(int place) {
        return rules[place];
    }

    double uses(int place) {
        return uses[place];
    }

    double probability(int place) {
        return uses[place] / total;
    }

    double totalUses() {
        return total;
    }

    /** The probability of a rule of the pool; 0 if the grammar lacks it. */
    double probabilityOf(int rule) {
        int place = Arrays.binarySearch(rules, rule);
        return place < 0 ? 0 : probability(place);
    }

    /** A new array of the uses by rule number, with room for the whole pool. */
    double[] usesByRule(RulePool pool) {
        double[] all = new double[pool.size()];
        for (int place = 0; place < rules.length; place++) {
            all[rules[place]] = uses[place];
        }
        return all;
    }

    Serialisation serialised(Serialisation.Code code, RulePool pool) {
        Serialisation symbols = new Serialisation(code, pool);
        Serialisation.Change all = symbols.change();
        for (int rule : rules) {
            all.rule(pool, rule, 1);
        }
        all.apply();
        return symbols;
    }

    void write(ModelOutput out) throws IOException {
        out.writeInts(rules);
        out.writeDoubles(uses);
    }

    static PhrasalGrammar read(ModelInput in) throws IOException {
        return new PhrasalGrammar(in.readInts(), in.readDoubles());
    }

    private int end() {
        return rules.length == 0 ? 0 : rules[rules.length - 1] + 1;
    }
}
