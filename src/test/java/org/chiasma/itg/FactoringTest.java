package org.chiasma.itg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.chiasma.Examples.links;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiasma.align.Links;
import org.junit.jupiter.api.Test;

class FactoringTest {
    @Test
    void ofFourWordPermutationsOnlyTheInsideOutOnesLoseALink() {
        List<String> losing = new ArrayList<>();
        for (int code = 0; code < 256; code++) {
            int[] order = {code >> 6, code >> 4 & 3, code >> 2 & 3, code & 3};
            if (IntStream.of(order).distinct().count() == 4) {
                int lost = factor(Links.of(0, order[0], 1, order[1], 2, order[2], 3, order[3]), 4, 4)
                        .beyondItg()
                        .size();
                if (lost > 0) {
                    losing.add(
                            "" + (order[0] + 1) + (order[1] + 1) + (order[2] + 1) + (order[3] + 1) + " loses " + lost);
                }
            }
        }
        assertThat(losing).containsExactly("2413 loses 1", "3142 loses 1");
    }

    @Test
    void aPossibleLinkGoesBeforeASureOne() {
        assertThat(factor(links("0-1 1-3 2p0 3-2"), 4, 4).beyondItg()).isEqualTo(links("2p0"));
    }

    @Test
    void aConnectedBlockIsOneLeafEvenAroundAnUnalignedWord() {
        Links block = links("0-0 0p2 1p0 1-2");
        assertThat(factor(block, 2, 3).derivation()).isEqualTo(new Derivation.Leaf(new Bispan(0, 2, 0, 3), block));
    }

    @Test
    void aStrayLinkIsReportedAndSwallowsNothing() {
        Links.Builder links = new Links.Builder().add(3, 190);
        IntStream.range(0, 200).forEach(word -> links.add(word, word));
        Factoring factoring = factor(links.build(), 200, 200);
        assertThat(factoring.beyondItg()).isEqualTo(links("3-190"));
        assertThat(depth(factoring.derivation())).isEqualTo(8);
    }

    @Test
    void anUnalignedWordJoinsTheLeafBeforeItByAStraightNode() {
        var root = (Derivation.Branch) factor(links("0-1 2-0"), 3, 2).derivation();
        var left = (Derivation.Branch) root.left();
        assertThat(List.of(root.inverted(), left.inverted())).containsExactly(true, false);
        assertThat(left.right().span()).isEqualTo(new Bispan(1, 2, 2, 2));
    }

    @Test
    void aPairWithOneEmptySideHasATreeButNonsenseHasNone() {
        assertThat(factor(Links.NONE, 0, 3).derivation().leaves()).hasSize(3);
        assertThatIllegalArgumentException().isThrownBy(() -> Factoring.of(Links.NONE, 0, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Factoring.of(links("0-2"), 2, 2))
                .withMessageContaining("0-2");
    }

    @Test
    void tenThousandWordsFactorHoweverTheyAreOrdered() {
        int length = 10_000;
        List<Integer> shuffled =
                new ArrayList<>(IntStream.range(0, length).boxed().toList());
        Collections.shuffle(shuffled, new Random(1));
        Links.Builder random = new Links.Builder();
        Links.Builder nested = new Links.Builder();
        for (int word = 0; word < length; word++) {
            random.add(word, shuffled.get(word));
            nested.add(word, word % 2 == 0 ? word / 2 : length - 1 - word / 2);
        }
        assertThat(factor(nested.build(), length, length).beyondItg()).isEqualTo(Links.NONE);
        assertThat(factor(random.build(), length, length).beyondItg().size()).isLessThan(length - 100);
    }

    @Property(tries = 400, seed = "1")
    void leavesOutAsLittleAsBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        int length = 4 + random.nextInt(6);
        Links.Builder builder = new Links.Builder();
        for (int link = 0; link < 10; link++) {
            builder.add(random.nextInt(length), random.nextInt(length), random.nextInt(4) > 0);
        }
        Links links = builder.build();
        int best = 0;
        for (int subset = 1; subset < 1 << links.size(); subset++) {
            int chosen = subset;
            Links kept = links.filter(link -> (chosen >> link & 1) == 1);
            best = weight(kept) > best && isItg(kept, length) ? weight(kept) : best;
        }
        assertThat(weight(factor(links, length, length).derivation().links())).isEqualTo(best);
    }

    private static Factoring factor(Links links, int sourceLength, int targetLength) {
        Factoring factoring = Factoring.of(links, sourceLength, targetLength);
        Derivations.assertWellFormed(factoring.derivation(), sourceLength, targetLength);
        Links kept = factoring.derivation().links();
        assertThat(new Links.Builder()
                        .addAll(kept)
                        .addAll(factoring.beyondItg())
                        .build())
                .isEqualTo(links);
        assertThat(kept.size() + factoring.beyondItg().size()).isEqualTo(links.size());
        assertThat(factoring.derivation().leaves()).allMatch(leaf -> isConnected(leaf.links()));
        return factoring;
    }

    private static int weight(Links links) {
        return links.size() + 100 * links.filter(links::isSure).size();
    }

    private static boolean isItg(Links links, int length) {
        if (isConnected(links)) {
            return true;
        }
        for (int cut = 0; cut < 2 * length * length; cut++) {
            int source = cut / 2 / length;
            int target = cut / 2 % length;
            boolean inverted = cut % 2 == 1;
            Links left = links.filter(link -> links.source(link) < source);
            if (!left.isEmpty()
                    && left.size() < links.size()
                    && left.equals(links.filter(link -> (links.target(link) < target) != inverted))) {
                return isItg(left, length) && isItg(links.filter(link -> links.source(link) >= source), length);
            }
        }
        return false;
    }

    private static boolean isConnected(Links links) {
        List<Integer> reached = new ArrayList<>(links.isEmpty() ? List.of() : List.of(0));
        for (int next = 0; next < reached.size(); next++) {
            int from = reached.get(next);
            for (int link = 0; link < links.size(); link++) {
                boolean touches = links.source(link) == links.source(from) || links.target(link) == links.target(from);
                if (touches && !reached.contains(link)) {
                    reached.add(link);
                }
            }
        }
        return reached.size() == links.size();
    }

    private static int depth(Derivation node) {
        return node instanceof Derivation.Branch branch ? 1 + Math.max(depth(branch.left()), depth(branch.right())) : 0;
    }
}
