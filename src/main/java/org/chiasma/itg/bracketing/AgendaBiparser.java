package org.chiasma.itg.bracketing;

import java.util.Arrays;
import org.chiasma.itg.Derivation;
import org.chiasma.itg.internal.Beam;
import org.chiasma.itg.internal.Biparser;
import org.chiasma.itg.internal.Chart;
import org.chiasma.itg.internal.GrammarModel;
import org.chiasma.itg.internal.PairRules;
import org.chiasma.itg.internal.PairWeights;
import org.chiasma.itg.internal.Spans;

/**
 * The bottom-up beam biparser of Saers, Nivre and Wu (2009). Agendas are taken from short to long, and each active item
 * is joined with the items that touch its corners.
 *
 * <p>An item becomes a possible sibling only once its agenda is finished and, if it is active, once it has been
 * extended. So every sibling has its final value, and no edge is built twice.
 */
final class AgendaBiparser implements Biparser {
    /** A waiting edge is four ints: the packed span of its head, its rule, its left item and its right item. */
    private static final int WIDTH = 4;

    private final boolean keepsPruned;
    private final Corners corners = new Corners();

    /** By the length of their head, the edges whose agenda is yet to come. */
    private final int[][] waiting = new int[2 * GrammarModel.LENGTH_LIMIT + 1][0];

    private final int[] waitingEnds = new int[waiting.length];

    AgendaBiparser(boolean keepsPruned) {
        this.keepsPruned = keepsPruned;
    }

    @Override
    public boolean isTopDown() {
        return false;
    }

    @Override
    public void fill(Chart chart, Beam beam) {
        PairRules rules = chart.rules();
        corners.reset(rules);
        Arrays.fill(waitingEnds, 0);
        seedPhrases(chart.weights());
        boolean byCell = rules.shapes() > 0;
        for (int length = 1; length <= rules.sourceLength() + rules.targetLength(); length++) {
            chart.openAgenda(waitingEnds[length] / WIDTH + (length <= 2 ? 2 * rules.cellCount() : 0));
            if (byCell && length == 1) {
                seedSingletons(chart, rules);
            } else if (byCell && length == 2) {
                seedLinks(chart, rules);
            }
            int lexicalEnd = chart.itemCount();
            int[] edges = waiting[length];
            for (int at = 0; at < waitingEnds[length]; at += WIDTH) {
                chart.deduce(edges[at], edges[at + 1], edges[at + 2], edges[at + 3]);
            }
            int[] active = beam.prune(length);
            addPassive(chart, keepsPruned ? chart.itemCount() : lexicalEnd, active);
            for (int item : active) {
                extend(item, chart.span(item), length, rules);
                corners.add(item, chart.span(item));
            }
        }
    }

    @Override
    public Derivation derivation(Proof proof, PairRules rules) {
        if (proof.premises().isEmpty()) {
            return Biparser.leaf(proof.span());
        }
        return new Derivation.Branch(
                proof.span(),
                proof.rule() == rules.structural(BracketingItg.INVERTED),
                derivation(proof.premises().get(0), rules),
                derivation(proof.premises().get(1), rules));
    }

    private void seedPhrases(PairWeights weights) {
        for (int phrase = 0; phrase < weights.phraseCount(); phrase++) {
            int span = weights.phraseSpan(phrase);
            postpone(Spans.length(span), span, PairWeights.FIRST_PHRASE + phrase, Chart.GIVEN, Chart.GIVEN);
        }
    }

    /** A singleton is seeded at every position of the other sentence. */
    private static void seedSingletons(Chart chart, PairRules rules) {
        int rows = rules.sourceLength();
        int columns = rules.targetLength();
        for (int source = 0; source <= rows; source++) {
            for (int target = 0; target <= columns; target++) {
                if (source < rows) {
                    seed(chart, Spans.of(source, source + 1, target, target), rules.lexical(source, columns, 0));
                }
                if (target < columns) {
                    seed(chart, Spans.of(source, source, target, target + 1), rules.lexical(rows, target, 0));
                }
            }
        }
    }

    private static void seedLinks(Chart chart, PairRules rules) {
        for (int source = 0; source < rules.sourceLength(); source++) {
            for (int target = 0; target < rules.targetLength(); target++) {
                seed(chart, Spans.of(source, source + 1, target, target + 1), rules.lexical(source, target, 0));
            }
        }
    }

    private static void seed(Chart chart, int span, int rule) {
        chart.deduce(span, rule, Chart.GIVEN, Chart.GIVEN);
    }

    /** Makes siblings of the agenda's pruned items up to {@code end}. */
    private void addPassive(Chart chart, int end, int[] active) {
        int nextActive = 0;
        for (int item = chart.agendaStart(); item < end; item++) {
            if (nextActive < active.length && active[nextActive] == item) {
                nextActive++;
            } else {
                corners.add(item, chart.span(item));
            }
        }
    }

    private void extend(int item, int span, int length, PairRules rules) {
        for (int corner = 0; corner < Corners.COUNT; corner++) {
            boolean siblingFollows = (corner & Corners.SOURCE_END) != 0;
            boolean followsInTarget = (corner & Corners.TARGET_END) != 0;
            int rule = rules.structural(
                    siblingFollows == followsInTarget ? BracketingItg.STRAIGHT : BracketingItg.INVERTED);
            // The two positions of the head that are the sibling's.
            int outer = (siblingFollows ? Spans.of(0, 0xFF, 0, 0) : Spans.of(0xFF, 0, 0, 0))
                    | (followsInTarget ? Spans.of(0, 0, 0, 0xFF) : Spans.of(0, 0, 0xFF, 0));
            for (int entry = corners.touching(span, corner); entry != Corners.NONE; entry = corners.next(entry)) {
                int siblingSpan = corners.span(entry);
                int sibling = corners.item(entry);
                postpone(
                        length + Spans.length(siblingSpan),
                        (span & ~outer) | (siblingSpan & outer),
                        rule,
                        siblingFollows ? item : sibling,
                        siblingFollows ? sibling : item);
            }
        }
    }

    private void postpone(int length, int span, int rule, int left, int right) {
        int at = waitingEnds[length];
        if (at == waiting[length].length) {
            waiting[length] = Arrays.copyOf(waiting[length], Math.max(256 * WIDTH, 2 * at));
        }
        int[] edges = waiting[length];
        edges[at] = span;
        edges[at + 1] = rule;
        edges[at + 2] = left;
        edges[at + 3] = right;
        waitingEnds[length] = at + WIDTH;
    }
}
