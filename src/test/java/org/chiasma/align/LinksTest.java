package org.chiasma.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.chiasma.Examples;
import org.junit.jupiter.api.Test;

class LinksTest {
    @Test
    void linksAreSortedAndSureOutranksPossible() {
        assertThat(Examples.links("2p1 0-3 2-1 0p0 0-3")).hasToString("0p0 0-3 2-1");
    }

    @Test
    void transposingKeepsWhichLinksArePossible() {
        assertThat(Examples.links("0-2 1p0").transposed()).hasToString("0p1 2-0");
    }

    @Test
    void theLargestPositionsSurvive() {
        Links links = Links.of(32767, 32767, 0, 32767);
        assertThat(links).hasToString("0-32767 32767-32767");
        assertThatThrownBy(() -> Links.of(32768, 0)).isInstanceOf(IllegalArgumentException.class);
    }

    @Property(seed = "5", tries = 200)
    void unionAndDifferenceAreThoseOfSets(
            @ForAll Set<@IntRange(max = 35) Integer> first, @ForAll Set<@IntRange(max = 35) Integer> second) {
        Links union = cells(first).union(cells(second));
        Links difference = cells(first).minus(cells(second));
        for (int cell = 0; cell < 36; cell++) {
            assertThat(union.contains(cell / 6, cell % 6)).isEqualTo(first.contains(cell) || second.contains(cell));
            assertThat(difference.contains(cell / 6, cell % 6))
                    .isEqualTo(first.contains(cell) && !second.contains(cell));
        }
    }

    private static Links cells(Set<Integer> cells) {
        Links.Builder links = new Links.Builder();
        cells.forEach(cell -> links.add(cell / 6, cell % 6, cell % 5 != 0));
        return links.build();
    }
}
