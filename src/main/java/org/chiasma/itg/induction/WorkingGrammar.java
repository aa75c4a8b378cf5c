package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The grammar while a round cuts it. A cut hands a rule's probability out in shares, as the papers do, but each piece
 * is used as often as the rule was; so both are kept.
 */
final class WorkingGrammar {
    private final RulePool pool;
    private final Serialisation symbols;
    private final DoubleArrayList uses;
    private final DoubleArrayList probabilities = new DoubleArrayList();
    private final BitSet cut = new BitSet();

    WorkingGrammar(PhrasalGrammar start, Serialisation.Code code, RulePool pool) {
        this.pool = pool;
        symbols = start.serialised(code, pool);
        uses = DoubleArrayList.wrap(start.usesByRule(pool));
        uses.forEach(count -> probabilities.add(count / start.totalUses()));
    }

    RulePool pool() {
        return pool;
    }

    Serialisation symbols() {
        return symbols;
    }

    /** Also answers for {@link RulePool#ABSENT}. */
    boolean has(int rule) {
        return rule >= 0 && rule < uses.size() && uses.getDouble(rule) > 0;
    }

    /** A rule that comes back as another's piece is not cut again in the same round. */
    boolean mayCut(int rule) {
        return has(rule) && !cut.get(rule);
    }

    double probability(int rule) {
        return has(rule) ? probabilities.getDouble(rule) : 0;
    }

    double uses(int rule) {
        return uses.getDouble(rule);
    }

    int[] lexicalRules() {
        return IntStream.range(RulePool.FIRST_LEXICAL, uses.size())
                .filter(this::has)
                .toArray();
    }

    /** Replaces a rule by its pieces; {@code shares} are those of the structural rule and then of each piece. */
    void cut(int rule, int how, double[] shares) {
        double probability = probability(rule);
        double count = uses(rule);
        Serialisation.Change change = symbols.change();
        change.rule(pool, rule, -1);
        uses.set(rule, 0);
        probabilities.set(rule, 0);
        cut.set(rule);
        int[] pieces = Cuts.pieces(how, pool.get(rule));
        credit(RulePool.structural(Cuts.isInverted(how)), shares[0] * probability, (pieces.length - 1) * count, change);
        for (int piece = 0; piece < pieces.length; piece++) {
            credit(pool.add(pool.get(rule).part(pieces[piece])), shares[1 + piece] * probability, count, change);
        }
        change.apply();
    }

    /** The grammar by the rules' uses, which is where EM would take it if each pair kept its derivation. */
    PhrasalGrammar counted() {
        return PhrasalGrammar.of(uses.toDoubleArray());
    }

    private void credit(int rule, double probability, double count, Serialisation.Change change) {
        if (!has(rule)) {
            change.rule(pool, rule, 1);
        }
        while (uses.size() <= rule) {
            uses.add(0);
            probabilities.add(0);
        }
        uses.set(rule, uses.getDouble(rule) + count);
        probabilities.set(rule, probabilities.getDouble(rule) + probability);
    }
}
