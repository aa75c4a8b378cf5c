package org.chiasma.itg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Checks on derivations, whoever made them. */
public final class Derivations {
    private Derivations() {}

    /** Asserts that the root covers the pair, that children tile their parent, and that links lie in their leaf. */
    public static void assertWellFormed(Derivation root, int sourceLength, int targetLength) {
        assertThat(root.span()).isEqualTo(new Bispan(0, sourceLength, 0, targetLength));
        Deque<Derivation> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Derivation node = pending.pop();
            Bispan span = node.span();
            if (node instanceof Derivation.Branch branch) {
                Bispan left = branch.left().span();
                Bispan right = branch.right().span();
                Bispan first = branch.inverted() ? right : left;
                Bispan second = branch.inverted() ? left : right;
                assertThat(List.of(left.sourceEnd(), first.targetEnd()))
                        .isEqualTo(List.of(right.sourceStart(), second.targetStart()));
                assertThat(span)
                        .isEqualTo(new Bispan(
                                left.sourceStart(), right.sourceEnd(), first.targetStart(), second.targetEnd()));
                pending.push(branch.left());
                pending.push(branch.right());
            } else if (node.links().isEmpty()) {
                assertThat(span.sourceLength() + span.targetLength()).isEqualTo(1);
            } else {
                var links = node.links();
                assertThat(links.filter(link -> span.contains(links.source(link), links.target(link))))
                        .isEqualTo(links);
            }
        }
    }
}
