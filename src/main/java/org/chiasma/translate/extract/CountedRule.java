package org.chiasma.translate.extract;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Consumer;
import org.chiasma.align.Links;

/**
 * A rule with all that can be known of it from the rules that share its source side.
 *
 * @param rivals the number of rules with this source side
 * @param orientations six counts, or none
 */
record CountedRule(
        IntArrayList source,
        IntArrayList target,
        Links links,
        float count,
        float sourceCount,
        int rivals,
        float backwardWeight,
        float forwardWeight,
        IntArrayList orientations) {

    /** Appends the rule to a block, which takes half the room that objects would. */
    void pack(IntArrayList block) {
        block.add(source.size() << 24 | target.size() << 16 | orientations.size() << 12 | links.size());
        block.add(Float.floatToRawIntBits(count));
        block.add(Float.floatToRawIntBits(sourceCount));
        block.add(rivals);
        block.add(Float.floatToRawIntBits(backwardWeight));
        block.add(Float.floatToRawIntBits(forwardWeight));
        block.addAll(source);
        block.addAll(target);
        block.addAll(orientations);
        for (int link = 0; link < links.size(); link++) {
            block.add(CutRule.pack(links.source(link), links.target(link)));
        }
    }

    static void unpack(int[] block, Consumer<CountedRule> each) {
        int at = 0;
        while (at < block.length) {
            int source = at + 6;
            int target = source + (block[at] >>> 24);
            int orientations = target + (block[at] >>> 16 & 0xFF);
            int links = orientations + (block[at] >>> 12 & 0xF);
            int end = links + (block[at] & 0xFFF);
            each.accept(new CountedRule(
                    new IntArrayList(block, source, target - source),
                    new IntArrayList(block, target, orientations - target),
                    CutRule.unpack(block, links, end),
                    Float.intBitsToFloat(block[at + 1]),
                    Float.intBitsToFloat(block[at + 2]),
                    block[at + 3],
                    Float.intBitsToFloat(block[at + 4]),
                    Float.intBitsToFloat(block[at + 5]),
                    new IntArrayList(block, orientations, links - orientations)));
            at = end;
        }
    }
}
