package org.chiasma.itg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.chiasma.align.Links;

/** A binary ITG derivation. Its leaves cover every word of its bispan exactly once. */
public sealed interface Derivation {
    Bispan span();

    /** The links of all its leaves. */
    default Links links() {
        Links.Builder links = new Links.Builder();
        for (Leaf leaf : leaves()) {
            links.addAll(leaf.links());
        }
        return links.build();
    }

    /** Its leaves, in source order. */
    default List<Leaf> leaves() {
        List<Leaf> leaves = new ArrayList<>();
        Deque<Derivation> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Derivation next = pending.pop();
            if (next instanceof Branch branch) {
                pending.push(branch.right());
                pending.push(branch.left());
            } else {
                leaves.add((Leaf) next);
            }
        }
        return leaves;
    }

    /**
     * A lexical rule. An unaligned word is a leaf with no links whose other side is empty.
     *
     * @param links by position in the whole sentence pair
     */
    record Leaf(Bispan span, Links links) implements Derivation {}

    /** A structural rule. {@code left} comes first in the source, and in the target too unless it is inverted. */
    record Branch(Bispan span, boolean inverted, Derivation left, Derivation right) implements Derivation {
        public static Branch of(boolean inverted, Derivation left, Derivation right) {
            return new Branch(left.span().union(right.span()), inverted, left, right);
        }
    }
}
