package org.chiasma.translate.internal.order;

import java.util.Arrays;
import java.util.List;
import org.chiasma.translate.Step;
import org.chiasma.translate.internal.Feature;
import org.chiasma.translate.internal.Input;
import org.chiasma.translate.internal.Item;
import org.chiasma.translate.internal.Scores;

/**
 * The natural log of the probability of the boundary tags that a derivation gives one sentence (He, Meng and Yu 2010).
 * An item is tagged as if it were a whole sentence pair, and a rule pays for the tags that it changes in its tails.
 *
 * <p>A word's tag follows from the two junctions beside it; junction {@code j} lies before word {@code j}. Only three of
 * an item's junctions can still change: its two ends, and the one before its first aligned word. So the state has the
 * junctions next to those, whether its spans reach the ends of its target, and above them its number of leading
 * unaligned words.
 */
final class BoundaryScore implements Feature.OfTree {
    static final List<String> LABELS = List.of("boundary tags");

    private static final int STARTS_TARGET = 1;
    private static final int ENDS_TARGET = 2;
    private static final int FUSED_AFTER_FIRST_ALIGNED = 4;
    private static final int FUSED_BEFORE_LAST = 8;
    private static final int LEADING_SHIFT = 4;
    private static final int NONE = -1;

    private final double[][] logProbabilities;
    private final RuleShapes<TranslationSpans> rules;

    /** By junction, for the item at hand: whether both its words are in one span. Inside a tail, only some are set. */
    private final boolean[] fused;

    BoundaryScore(double[][] logProbabilities, RuleShapes<TranslationSpans> rules) {
        this.logProbabilities = logProbabilities;
        this.rules = rules;
        this.fused = new boolean[logProbabilities.length + 1];
    }

    @Override
    public List<String> labels() {
        return LABELS;
    }

    @Override
    public long combine(Item item, int slot, Input input, Scores scores) {
        if (item.end == item.start || item.option.kind == Step.Kind.END) {
            return 0;
        }
        if (item.tails.length > 0 && item.tails[0].end == item.tails[0].start) {
            return item.tails[1].state(slot);
        }
        TranslationSpans rule = rules.of(item.option);
        double sum = 0;
        int firstAligned = NONE;
        long startsTarget = 0;
        long endsTarget = 0;
        int gap = 0;
        int position = item.start;
        fused[position] = false;
        for (int symbol = 0; symbol < rule.length(); symbol++) {
            int start = position;
            long state = STARTS_TARGET | ENDS_TARGET;
            if (gap < item.tails.length && item.tails[gap].start == start) {
                state = item.tails[gap].state(slot);
                position = item.tails[gap++].end;
                restore(state, start, position);
            } else {
                fused[++position] = false;
                sum += tagScore(start);
            }
            int aligned = rule.isAligned(symbol) ? start + (int) (state >> LEADING_SHIFT) : NONE;
            if (symbol > 0 && (aligned != start || firstAligned == NONE)) {
                sum += change(start, true);
            }
            if (aligned == NONE) {
                continue;
            }
            if (firstAligned == NONE) {
                firstAligned = aligned;
                startsTarget = state & STARTS_TARGET;
            } else {
                sum += change(aligned, rule.continues(symbol) && endsTarget != 0 && (state & STARTS_TARGET) != 0);
            }
            endsTarget = state & ENDS_TARGET;
        }
        scores.add(0, sum);
        return (long) (firstAligned - item.start) << LEADING_SHIFT
                | (rule.startsTarget() ? startsTarget : 0)
                | (rule.endsTarget() ? endsTarget : 0)
                | (fused[firstAligned + 1] ? FUSED_AFTER_FIRST_ALIGNED : 0)
                | (fused[item.end - 1] ? FUSED_BEFORE_LAST : 0);
    }

    /** Sets the junctions that a tail's state tells of. The one at its start is open already. */
    private void restore(long state, int start, int end) {
        int aligned = start + (int) (state >> LEADING_SHIFT);
        Arrays.fill(fused, start + 1, aligned + 1, true);
        fused[aligned + 1] = (state & FUSED_AFTER_FIRST_ALIGNED) != 0;
        fused[end - 1] = (state & FUSED_BEFORE_LAST) != 0;
        fused[end] = false;
    }

    /** Fuses or opens a junction, and returns what that adds to the score of its two words. */
    private double change(int junction, boolean fuse) {
        if (fused[junction] == fuse) {
            return 0;
        }
        double before = tagScore(junction - 1) + tagScore(junction);
        fused[junction] = fuse;
        return tagScore(junction - 1) + tagScore(junction) - before;
    }

    private double tagScore(int position) {
        return logProbabilities[position][
                Boundary.of(fused[position], fused[position + 1]).label()];
    }
}
