package org.chiasma.ui.reorder;

import java.util.List;
import org.chiasma.align.Alignment;
import org.chiasma.figure.syntax.Example;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.project.syntax.Parses;
import org.chiasma.reorder.Preordering;
import org.chiasma.text.Corpus;

/**
 * What the pages of the view show: one side's parses, the methods for its language, and links to the other side.
 *
 * @param methods the chosen one first
 * @param links from source to target
 */
record Setup(Corpus corpus, Parses parses, List<Preordering> methods, Alignment links) {
    CorpusSide side() {
        return parses.source().side();
    }

    Preordering method() {
        return methods.get(0);
    }

    /** May parse, so it is not for the JavaFX thread. */
    Example example(int pair) {
        return Example.of(parses.tree(pair), corpus.pair(pair), links.links(pair), side() == CorpusSide.TARGET);
    }
}
