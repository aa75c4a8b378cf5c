package org.chiasma.itg.linear;

import org.chiasma.itg.Bispan;
import org.chiasma.itg.Derivation;
import org.chiasma.itg.internal.Beam;
import org.chiasma.itg.internal.Biparser;
import org.chiasma.itg.internal.Chart;
import org.chiasma.itg.internal.PairRules;
import org.chiasma.itg.internal.Spans;

/**
 * The top-down biparser of Saers, Nivre and Wu (2010). An item is the bispan that is still to be derived, and its value
 * the probability of all ways from the whole pair down to it. A step peels a link off a corner or a singleton off an
 * edge, so an item has at most eight steps, and a beam makes the number of edges linear in the length.
 */
final class LinearBiparser implements Biparser {
    private static final int STRAIGHT_BEFORE = Shape.STRAIGHT_BEFORE.number();
    private static final int STRAIGHT_AFTER = Shape.STRAIGHT_AFTER.number();
    private static final int INVERTED_BEFORE = Shape.INVERTED_BEFORE.number();
    private static final int INVERTED_AFTER = Shape.INVERTED_AFTER.number();

    /** What peeling off each of the four outer words adds to a packed span. */
    private static final int FIRST_SOURCE = Spans.of(1, 0, 0, 0);

    private static final int LAST_SOURCE = Spans.of(0, -1, 0, 0);
    private static final int FIRST_TARGET = Spans.of(0, 0, 1, 0);
    private static final int LAST_TARGET = Spans.of(0, 0, 0, -1);

    @Override
    public boolean isTopDown() {
        return true;
    }

    @Override
    public void fill(Chart chart, Beam beam) {
        PairRules rules = chart.rules();
        int total = rules.sourceLength() + rules.targetLength();
        int[] twoLonger = new int[0];
        int[] oneLonger = beam.keepAll(total);
        for (int length = total - 1; length >= 0; length--) {
            chart.openAgenda(4 * (twoLonger.length + oneLonger.length));
            for (int item : twoLonger) {
                peelLinks(chart, rules, item);
            }
            for (int item : oneLonger) {
                peelSingletons(chart, rules, item);
            }
            twoLonger = oneLonger;
            oneLonger = length == 0 ? beam.keepAll(length) : beam.prune(length);
        }
        chart.openAgenda(oneLonger.length);
        for (int item : oneLonger) {
            chart.deduce(0, rules.structural(0), item, Chart.GIVEN);
        }
    }

    /** A proof runs from the stop rule outwards. The innermost biterminal is a plain leaf, since ε/ε is none. */
    @Override
    public Derivation derivation(Proof goal, PairRules rules) {
        Proof step = goal.premises().get(0);
        Derivation inner = leaf(step, rules);
        while (!step.premises().isEmpty()) {
            step = step.premises().get(0);
            Shape shape = Shape.ALL.get(rules.shape(step.rule()));
            Derivation leaf = leaf(step, rules);
            inner = shape.isFirstInSource()
                    ? Derivation.Branch.of(shape.isInverted(), leaf, inner)
                    : Derivation.Branch.of(shape.isInverted(), inner, leaf);
        }
        return inner;
    }

    private static Derivation leaf(Proof step, PairRules rules) {
        Bispan rest = step.span();
        Shape shape = Shape.ALL.get(rules.shape(step.rule()));
        int sourceWords = rules.source(step.rule()) < rules.sourceLength() ? 1 : 0;
        int targetWords = rules.target(step.rule()) < rules.targetLength() ? 1 : 0;
        int source = shape.isFirstInSource() ? rest.sourceStart() - sourceWords : rest.sourceEnd();
        int target = shape.isFirstInTarget() ? rest.targetStart() - targetWords : rest.targetEnd();
        return Biparser.leaf(new Bispan(source, source + sourceWords, target, target + targetWords));
    }

    private static void peelLinks(Chart chart, PairRules rules, int item) {
        int span = chart.span(item);
        int firstSource = Spans.sourceStart(span);
        int lastSource = Spans.sourceEnd(span) - 1;
        int firstTarget = Spans.targetStart(span);
        int lastTarget = Spans.targetEnd(span) - 1;
        if (firstSource <= lastSource && firstTarget <= lastTarget) {
            peel(
                    chart,
                    item,
                    span + FIRST_SOURCE + FIRST_TARGET,
                    rules.lexical(firstSource, firstTarget, STRAIGHT_BEFORE));
            peel(chart, item, span + LAST_SOURCE + LAST_TARGET, rules.lexical(lastSource, lastTarget, STRAIGHT_AFTER));
            peel(
                    chart,
                    item,
                    span + FIRST_SOURCE + LAST_TARGET,
                    rules.lexical(firstSource, lastTarget, INVERTED_BEFORE));
            peel(
                    chart,
                    item,
                    span + LAST_SOURCE + FIRST_TARGET,
                    rules.lexical(lastSource, firstTarget, INVERTED_AFTER));
        }
    }

    private static void peelSingletons(Chart chart, PairRules rules, int item) {
        int span = chart.span(item);
        int noSource = rules.sourceLength();
        int noTarget = rules.targetLength();
        if (Spans.sourceStart(span) < Spans.sourceEnd(span)) {
            peel(chart, item, span + FIRST_SOURCE, rules.lexical(Spans.sourceStart(span), noTarget, STRAIGHT_BEFORE));
            peel(chart, item, span + LAST_SOURCE, rules.lexical(Spans.sourceEnd(span) - 1, noTarget, STRAIGHT_AFTER));
        }
        if (Spans.targetStart(span) < Spans.targetEnd(span)) {
            peel(chart, item, span + FIRST_TARGET, rules.lexical(noSource, Spans.targetStart(span), STRAIGHT_BEFORE));
            peel(chart, item, span + LAST_TARGET, rules.lexical(noSource, Spans.targetEnd(span) - 1, STRAIGHT_AFTER));
        }
    }

    private static void peel(Chart chart, int item, int rest, int rule) {
        chart.deduce(rest, rule, item, Chart.GIVEN);
    }
}
