package org.chiasma.itg.induction;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.internal.Spans;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;

/**
 * The bottom-up search (after Saers, Addanki and Wu 2012): two rules that touch in the best derivations become one, and
 * EM then decides between the chunk and its parts.
 *
 * @param price the share of its own length that a chunk must save in the corpus
 */
record Chunking(RulePool pool, Serialisation.Code code, double price) implements Refiner {
    private static final int APART = -1;

    /** Where a chunk was first seen, and how often. */
    private static final class Chunk {
        final int text;
        final int first;
        final int second;
        int count;

        Chunk(int text, int first, int second) {
            this.text = text;
            this.first = first;
            this.second = second;
        }
    }

    @Override
    public Refined refine(Estimation.Fit fit, int round, Workers workers, Progress progress) {
        PhrasalGrammar grammar = fit.grammar();
        Serialisation symbols = grammar.serialised(code, pool);
        List<Step> steps = new ArrayList<>();
        for (Chunk chunk : count(fit, progress)) {
            progress.checkCancelled();
            Bisegment text = pool.get(chunk.text);
            int span = joined(chunk.first, chunk.second);
            double cost = symbols.headBits() + symbols.wordBits(text, span);
            // The parts also need a structural rule, but the further bracketings that it allows about make up for it.
            double parts = probability(grammar, text, chunk.first) * probability(grammar, text, chunk.second);
            double saved = chunk.count * Serialisation.lg(chunk.count / grammar.totalUses() / parts);
            if (saved > price * cost && probability(grammar, text, span) == 0) {
                int rule = pool.add(text.part(span));
                steps.add(new Step(round, rule, cut(chunk.first, span), chunk.count, chunk.text, -cost, saved));
            }
        }
        double[] uses = grammar.usesByRule(pool);
        steps.forEach(step -> uses[step.rule()] = step.together());
        return new Refined(PhrasalGrammar.of(uses), steps);
    }

    private Collection<Chunk> count(Estimation.Fit fit, Progress progress) {
        Long2ObjectLinkedOpenHashMap<Chunk> chunks = new Long2ObjectLinkedOpenHashMap<>();
        for (int place = 0; place < fit.texts().size(); place++) {
            progress.checkCancelled();
            int text = fit.texts().rule(place);
            int[] leaves = fit.leaves().get(place);
            for (int one = 0; one < leaves.length; one++) {
                for (int other = one + 1; other < leaves.length; other++) {
                    int first = leaves[one];
                    int second = leaves[other];
                    int span = joined(first, second);
                    if (span != APART) {
                        Chunk chunk = chunks.computeIfAbsent(
                                pool.get(text).fingerprint(span), unseen -> new Chunk(text, first, second));
                        chunk.count += (int) fit.texts().uses(place);
                    }
                }
            }
        }
        return chunks.values();
    }

    private double probability(PhrasalGrammar grammar, Bisegment text, int span) {
        return grammar.probabilityOf(pool.find(text.fingerprint(span)));
    }

    /** The packed span of two leaves that share a side on which they touch, and touch on each side that they share. */
    private static int joined(int first, int second) {
        int source = joinedSide(first >>> 16, second >>> 16);
        int target = joinedSide(first & 0xFFFF, second & 0xFFFF);
        boolean touch = (!isEmpty(first >>> 16) && !isEmpty(second >>> 16))
                || (!isEmpty(first & 0xFFFF) && !isEmpty(second & 0xFFFF));
        return source == APART || target == APART || !touch ? APART : source << 16 | target;
    }

    /** A side is half of a packed span. An empty one has no place of its own. */
    private static int joinedSide(int first, int second) {
        if (isEmpty(first) || isEmpty(second)) {
            return isEmpty(first) ? second : first;
        }
        int earlier = Math.min(first, second);
        int later = Math.max(first, second);
        return (earlier & 0xFF) == later >>> 8 ? (earlier & 0xFF00) | (later & 0xFF) : APART;
    }

    private static boolean isEmpty(int side) {
        return side >>> 8 == (side & 0xFF);
    }

    /** The cut that takes a part out of its chunk again, in the chunk's own positions. */
    private static int cut(int part, int chunk) {
        Bispan own = Spans.bispan(part);
        Bispan whole = Spans.bispan(chunk);
        boolean sourceLast = own.sourceLength() > 0 && own.sourceStart() > whole.sourceStart();
        boolean targetLast = own.targetLength() > 0 && own.targetStart() > whole.targetStart();
        // On a side that only one part has, their order is free, and is taken to be straight.
        if (own.sourceLength() == 0 || own.sourceLength() == whole.sourceLength()) {
            sourceLast = targetLast;
        } else if (own.targetLength() == 0 || own.targetLength() == whole.targetLength()) {
            targetLast = sourceLast;
        }
        int source = sourceLast ? whole.sourceLength() - own.sourceLength() : 0;
        int target = targetLast ? whole.targetLength() - own.targetLength() : 0;
        return Cuts.of(
                Spans.of(source, source + own.sourceLength(), target, target + own.targetLength()),
                sourceLast != targetLast);
    }
}
