package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;
import java.util.Optional;
import org.chiasma.itg.internal.PairWeights;
import org.chiasma.itg.internal.Spans;

/** Finds every place in a sentence pair where a lexical rule of a grammar applies. Safe to use from several threads. */
final class RuleFinder {
    /** The rules of one pair for the biparser, and the pool's number for each of the biparser's. */
    record Found(PairWeights weights, IntList rules) {}

    private final PhrasalGrammar grammar;
    private final Long2IntOpenHashMap places;
    private final LongOpenHashSet sourceSides = new LongOpenHashSet();
    private final LongOpenHashSet targetSides = new LongOpenHashSet();

    RuleFinder(PhrasalGrammar grammar, RulePool pool) {
        this.grammar = grammar;
        places = new Long2IntOpenHashMap(grammar.size());
        places.defaultReturnValue(RulePool.ABSENT);
        for (int place = 0; place < grammar.size(); place++) {
            Bisegment rule = pool.get(grammar.rule(place));
            if (rule.length() > 0) {
                places.put(rule.fingerprint, place);
                sourceSides.add(Bisegment.side(rule.source));
                targetSides.add(Bisegment.side(rule.target));
            }
        }
    }

    /** None if some word is in no rule, so that there can be no parse. */
    Optional<Found> find(Bisegment pair) {
        Stretches sources = new Stretches(pair.source, sourceSides);
        Stretches targets = new Stretches(pair.target, targetSides);
        IntArrayList spans = new IntArrayList();
        IntArrayList rules = IntArrayList.of(RulePool.STRAIGHT, RulePool.INVERTED);
        DoubleArrayList probabilities =
                DoubleArrayList.of(grammar.probabilityOf(RulePool.STRAIGHT), grammar.probabilityOf(RulePool.INVERTED));
        BitSet covered = new BitSet();
        for (int row = 0; row < sources.ranges.size(); row++) {
            for (int column = 0; column < targets.ranges.size(); column++) {
                int place = places.get(
                        Bisegment.paired(sources.fingerprints.getLong(row), targets.fingerprints.getLong(column)));
                if (place != RulePool.ABSENT) {
                    int span = sources.ranges.getInt(row) << 16 | targets.ranges.getInt(column);
                    spans.add(span);
                    rules.add(grammar.rule(place));
                    probabilities.add(grammar.probability(place));
                    covered.set(Spans.sourceStart(span), Spans.sourceEnd(span));
                    covered.set(
                            pair.source.length + Spans.targetStart(span), pair.source.length + Spans.targetEnd(span));
                }
            }
        }
        if (covered.cardinality() < pair.length()) {
            return Optional.empty();
        }
        PairWeights weights = new PairWeights(
                pair.source.length, pair.target.length, spans.toIntArray(), probabilities.toDoubleArray());
        return Optional.of(new Found(weights, rules));
    }
}
