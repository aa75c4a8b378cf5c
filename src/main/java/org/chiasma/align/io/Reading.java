package org.chiasma.align.io;

import java.util.List;
import java.util.TreeSet;
import org.chiasma.align.Links;
import org.chiasma.align.io.LinkOptions.Base;
import org.chiasma.align.io.LinkOptions.Order;
import org.chiasma.text.Corpus;

/** One way to understand written positions. Neither part is AUTO. When they count from 1, 0 is the empty word. */
record Reading(Base base, Order order) {
    static final Reading USUAL = new Reading(Base.ZERO, Order.SOURCE_TARGET);
    static final List<Reading> ONE_BASED =
            List.of(new Reading(Base.ONE, Order.SOURCE_TARGET), new Reading(Base.ONE, Order.TARGET_SOURCE));

    Reading swapped() {
        return new Reading(base, order == Order.SOURCE_TARGET ? Order.TARGET_SOURCE : Order.SOURCE_TARGET);
    }

    Reading rebased() {
        return new Reading(base == Base.ZERO ? Base.ONE : Base.ZERO, order);
    }

    /** The number of links that lie beyond the end of a sentence of the pair. */
    int beyond(Links written, Corpus corpus, int pair) {
        int sourceLength = corpus.source().length(pair);
        int targetLength = corpus.target().length(pair);
        int beyond = 0;
        for (int link = 0; link < written.size(); link++) {
            beyond += source(written, link) >= sourceLength || target(written, link) >= targetLength ? 1 : 0;
        }
        return beyond;
    }

    /** The links as 0-based source-target, without those to the empty word. */
    Links apply(Links written) {
        if (equals(USUAL)) {
            return written;
        }
        Links.Builder links = new Links.Builder();
        for (int link = 0; link < written.size(); link++) {
            if (source(written, link) >= 0 && target(written, link) >= 0) {
                links.add(source(written, link), target(written, link), written.isSure(link));
            }
        }
        return links.build();
    }

    /** The words of sentences of these lengths that are linked to the empty word. */
    Untranslated untranslated(Links written, int sourceLength, int targetLength) {
        Untranslated words = new Untranslated(new TreeSet<>(), new TreeSet<>());
        for (int link = 0; link < written.size(); link++) {
            int source = source(written, link);
            int target = target(written, link);
            if (target < 0 && source >= 0 && source < sourceLength) {
                words.source().add(source);
            } else if (source < 0 && target >= 0 && target < targetLength) {
                words.target().add(target);
            }
        }
        return words;
    }

    /** Such as "1-based target-source". */
    String title() {
        return offset() + "-based " + (order == Order.SOURCE_TARGET ? "source-target" : "target-source");
    }

    private int source(Links written, int link) {
        return (order == Order.SOURCE_TARGET ? written.source(link) : written.target(link)) - offset();
    }

    private int target(Links written, int link) {
        return (order == Order.SOURCE_TARGET ? written.target(link) : written.source(link)) - offset();
    }

    private int offset() {
        return base == Base.ONE ? 1 : 0;
    }
}
