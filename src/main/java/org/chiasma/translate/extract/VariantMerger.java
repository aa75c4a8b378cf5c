package org.chiasma.translate.extract;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Consumer;
import org.chiasma.align.Links;
import org.chiasma.task.Progress;
import org.chiasma.translate.rules.internal.Decimals;

/**
 * Makes one rule of the variants that differ only in their links.
 *
 * @param orientations six counts for each variant, or none at all
 */
record VariantMerger(Variants variants, IntArrayList orientations, LexicalWeights weights) {
    void merge(Progress progress, Consumer<CountedRule> each) {
        int[] order = variants.sorted(progress);
        IntArrayList ruleStarts = new IntArrayList();
        int at = 0;
        while (at < order.length) {
            progress.checkCancelled();
            int first = order[at];
            long sourceCount = 0;
            ruleStarts.clear();
            for (; at < order.length && variants.sameSource(first, order[at]); at++) {
                if (order[at] == first || !variants.sameRule(order[at - 1], order[at])) {
                    ruleStarts.add(at);
                }
                sourceCount += variants.count(order[at]);
            }
            int rivals = ruleStarts.size();
            ruleStarts.add(at);
            int[] source = variants.source(first);
            for (int rule = 0; rule < rivals; rule++) {
                int[] ofRule = Arrays.copyOfRange(order, ruleStarts.getInt(rule), ruleStarts.getInt(rule + 1));
                each.accept(rule(source, ofRule, sourceCount, rivals));
            }
        }
    }

    private CountedRule rule(int[] source, int[] ofRule, long sourceCount, int rivals) {
        long count = 0;
        int[] orientationCounts = new int[orientations.isEmpty() ? 0 : WordOrientation.KINDS];
        for (int variant : ofRule) {
            count += variants.count(variant);
            for (int k = 0; k < orientationCounts.length; k++) {
                orientationCounts[k] += orientations.getInt(variant * WordOrientation.KINDS + k);
            }
        }
        int[] target = variants.target(ofRule[0]);
        Links forward = commonest(ofRule, true);
        Links backward = ofRule.length == 1 ? forward : commonest(ofRule, false);
        return new CountedRule(
                IntArrayList.wrap(source),
                IntArrayList.wrap(target),
                forward,
                (float) count / Variants.ONE,
                (float) sourceCount / Variants.ONE,
                rivals,
                Decimals.rounded((float) weights.backward(source, target, backward)),
                Decimals.rounded((float) weights.forward(source, target, forward)),
                IntArrayList.wrap(orientationCounts));
    }

    /** The most frequent links. Moses settles a tie for each direction apart, so the two weights may use two sets. */
    private Links commonest(int[] ofRule, boolean forward) {
        int best = ofRule[0];
        for (int at = 1; at < ofRule.length; at++) {
            int byCount = Long.compare(variants.count(ofRule[at]), variants.count(best));
            if (byCount > 0 || (byCount == 0 && winsTie(ofRule[at], best, forward))) {
                best = ofRule[at];
            }
        }
        return variants.links(best);
    }

    private boolean winsTie(int one, int other, boolean forward) {
        return Arrays.compare(partners(one, forward), partners(other, forward)) > 0;
    }

    /** For each word of the predicted side in turn, the positions that it is linked to, and then -1. */
    private int[] partners(int variant, boolean forward) {
        Links links = forward ? variants.links(variant).transposed() : variants.links(variant);
        IntArrayList partners = new IntArrayList();
        int position = 0;
        for (int link = 0; link < links.size(); link++) {
            for (; position < links.source(link); position++) {
                partners.add(-1);
            }
            partners.add(links.target(link));
        }
        return partners.toIntArray();
    }
}
