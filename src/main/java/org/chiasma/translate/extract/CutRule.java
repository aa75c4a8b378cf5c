package org.chiasma.translate.extract;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.chiasma.align.Links;
import org.chiasma.text.Corpus;
import org.chiasma.translate.rules.RuleTable;

/** One occurrence of a rule, spelt in the symbols of {@link RuleTable} with a corpus's word ids. It is reused. */
final class CutRule {
    private static final int POSITION_BITS = 8;

    private final Corpus corpus;
    final IntArrayList source = new IntArrayList();
    final IntArrayList target = new IntArrayList();

    /** Word links in source order, each as {@link #pack} gives it. */
    final IntArrayList links = new IntArrayList();

    /** By a target word's offset in the phrase pair: its position in the rule. */
    private final int[] positions = new int[ExtractionSettings.SPAN_LIMIT];

    CutRule(Corpus corpus) {
        this.corpus = corpus;
    }

    static int pack(int source, int target) {
        return source << POSITION_BITS | target;
    }

    static Links unpack(int[] packed, int from, int to) {
        Links.Builder links = new Links.Builder();
        for (int at = from; at < to; at++) {
            links.add(packed[at] >>> POSITION_BITS, packed[at] & ((1 << POSITION_BITS) - 1));
        }
        return links.build();
    }

    void spell(int sentence, PhrasePairs pairs, int outer, int first, int second) {
        source.clear();
        target.clear();
        links.clear();
        int offset = pairs.targetStart(outer);
        int at = offset;
        while (at < pairs.targetEnd(outer)) {
            boolean isFirst = first != Cuts.NONE && at == pairs.targetStart(first);
            if (isFirst || (second != Cuts.NONE && at == pairs.targetStart(second))) {
                target.add(isFirst ? -1 : -2);
                at = pairs.targetEnd(isFirst ? first : second);
            } else {
                positions[at - offset] = target.size();
                target.add(corpus.target().id(sentence, at++));
            }
        }
        at = pairs.sourceStart(outer);
        while (at < pairs.sourceEnd(outer)) {
            boolean isFirst = first != Cuts.NONE && at == pairs.sourceStart(first);
            if (isFirst || (second != Cuts.NONE && at == pairs.sourceStart(second))) {
                source.add(RuleTable.GAP);
                at = pairs.sourceEnd(isFirst ? first : second);
            } else {
                for (int link = pairs.firstLink(at); link < pairs.firstLink(at + 1); link++) {
                    links.add(pack(source.size(), positions[pairs.links().target(link) - offset]));
                }
                source.add(corpus.source().id(sentence, at++));
            }
        }
    }
}
