package org.chiasma.itg.induction;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiasma.itg.Bispan;
import org.chiasma.text.SentencePair;

/**
 * A rule in a family tree.
 *
 * @param cut the cut of this rule that the tree follows
 * @param marked where the rule that the tree is about lies in this one
 * @param pairs the training pairs, from 0, that are this rule
 * @param relatives the rules that it was cut from or, in a descent, its pieces
 * @param omitted how many more rules it was cut from
 */
public record Kin(
        int rule,
        SentencePair words,
        Optional<Cut> cut,
        Optional<Bispan> marked,
        List<Integer> pairs,
        List<Kin> relatives,
        int omitted) {
    public Kin {
        pairs = List.copyOf(pairs);
        relatives = List.copyOf(relatives);
    }

    /** This rule and all its relatives, each before its own. */
    public List<Kin> flattened() {
        return Stream.concat(Stream.of(this), relatives.stream().flatMap(each -> each.flattened().stream()))
                .toList();
    }
}
