package org.chiasma.translate.internal.order;

import java.util.List;
import org.chiasma.translate.internal.Feature;
import org.chiasma.translate.internal.Input;
import org.chiasma.translate.internal.Item;
import org.chiasma.translate.internal.Scores;

/**
 * The pairwise order score of one sentence as a derivation permutes it (Hayashi et al. 2010). A rule pays for the pairs
 * of words that lie under different symbols of its own. The order inside a gap does not change that, so there is no state.
 */
final class WordOrderScore implements Feature.OfSpan {
    static final List<String> LABELS = List.of("word-pair order");

    private final PairRewards rewards;

    /** Each rule's source symbols in target order. */
    private final RuleShapes<int[]> orders;

    /** Symbol {@code k} of the item at hand covers the words from {@code starts[k]} to {@code starts[k + 1]}. */
    private final int[] starts;

    WordOrderScore(PairRewards rewards, RuleShapes<int[]> orders, int length) {
        this.rewards = rewards;
        this.orders = orders;
        // Glue has one symbol that may cover no word.
        this.starts = new int[length + 2];
    }

    @Override
    public List<String> labels() {
        return LABELS;
    }

    @Override
    public void score(Item item, Input input, Scores scores) {
        int[] order = orders.of(item.option);
        starts[0] = item.start;
        int gap = 0;
        for (int symbol = 0; symbol < order.length; symbol++) {
            boolean isGap = gap < item.tails.length && item.tails[gap].start == starts[symbol];
            starts[symbol + 1] = isGap ? item.tails[gap++].end : starts[symbol] + 1;
        }
        double sum = 0;
        for (int later = 1; later < order.length; later++) {
            int start = starts[order[later]];
            int end = starts[order[later] + 1];
            for (int earlier = 0; earlier < later; earlier++) {
                sum += rewards.before(starts[order[earlier]], starts[order[earlier] + 1], start, end);
            }
        }
        scores.add(0, sum);
    }
}
