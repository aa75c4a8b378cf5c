package org.chiasma.itg.internal;

import java.util.List;
import org.chiasma.align.Links;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.Derivation;

/** The deductive system of one class of grammars. An instance belongs to one thread. */
public interface Biparser {
    /** Whether it starts from the whole pair, so that an item is what remains to be derived. */
    boolean isTopDown();

    /** Fills a chart that was just reset. The last agenda must hold the goal alone, or nothing if there is no parse. */
    void fill(Chart chart, Beam beam);

    /** The ITG derivation for a proof of the goal. */
    Derivation derivation(Proof goal, PairRules rules);

    /** The leaf for a biterminal: a link if it has a word on both sides. */
    static Derivation.Leaf leaf(Bispan span) {
        boolean linked = span.sourceLength() > 0 && span.targetLength() > 0;
        return new Derivation.Leaf(span, linked ? Links.of(span.sourceStart(), span.targetStart()) : Links.NONE);
    }

    /** How an item was deduced: by a rule from other items, of which {@link Chart#GIVEN} is left out. */
    record Proof(Bispan span, int rule, List<Proof> premises) {}
}
