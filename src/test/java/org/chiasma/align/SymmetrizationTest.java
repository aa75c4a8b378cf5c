package org.chiasma.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiasma.Examples.links;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.chiasma.Examples;
import org.chiasma.RealData;
import org.chiasma.align.Symmetrization.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymmetrizationTest {
    // 2-1 touches the intersection; 0-3 is apart with one new word and 4-5 with two; 0-1 and 1-0 have none.
    private static final Links FORWARD = links("0-0 0-1 0-3 1-1 4-5");
    private static final Links REVERSE = links("0-0 1-1 1-0 2-1");

    @ParameterizedTest
    @CsvSource({
        "intersect, 0-0 1-1",
        "union, 0-0 0-1 0-3 1-0 1-1 2-1 4-5",
        "grow-diag, 0-0 1-1 2-1",
        "grow-diag-final, 0-0 0-3 1-1 2-1 4-5",
        "grow-diag-final-and, 0-0 1-1 2-1 4-5"
    })
    void joinsAWorkedExample(String label, String expected) {
        assertThat(Symmetrization.named(label).orElseThrow().apply(FORWARD, REVERSE))
                .isEqualTo(links(expected));
    }

    @Test
    void tellsWhichStepAddedALink() {
        Symmetrization.Trace trace = Symmetrization.GROW_DIAG_FINAL_AND.trace(FORWARD, REVERSE);
        assertThat(trace.step(0, 0)).contains(Step.INTERSECTION);
        assertThat(trace.step(2, 1)).contains(Step.GROW_DIAG);
        assertThat(trace.step(4, 5)).contains(Step.FINAL_AND);
        assertThat(trace.step(0, 3)).isEmpty();
        assertThat(trace.step(7, 7)).isEmpty();
        assertThat(Symmetrization.GROW_DIAG_FINAL.trace(FORWARD, REVERSE).step(0, 3))
                .contains(Step.FINAL);
        assertThat(Symmetrization.UNION.trace(FORWARD, REVERSE).step(1, 0)).contains(Step.UNION);
    }

    @Test
    void growsAgainstTheScanOrderUntilNothingChanges() {
        assertThat(Symmetrization.GROW_DIAG.apply(links("0-0 1-1 2-2 3-3"), links("3p3")))
                .isEqualTo(links("0-0 1-1 2-2 3-3"));
    }

    @Test
    void theFinalStepPrefersTheForwardDirection() {
        assertThat(Symmetrization.GROW_DIAG_FINAL_AND.apply(links("0-4"), links("0-2")))
                .isEqualTo(links("0-4"));
    }

    @Test
    void knowsNoOtherName() {
        assertThat(Symmetrization.named("GROW_DIAG")).isEmpty();
    }

    @Test
    void reproducesAtoolsOnTheLinksOfGizaPlusPlus() throws IOException {
        List<Links> forward = read("alignment/xlwa-es/giza.forward");
        List<Links> reverse = read("alignment/xlwa-es/giza.reverse");
        check(Symmetrization.GROW_DIAG_FINAL_AND, forward, reverse, "alignment/xlwa-es/giza.grow-diag-final-and");
    }

    @ParameterizedTest
    @ValueSource(strings = {"giza", "fastalign"})
    void reproducesPublishedIntersectionsAndUnions(String aligner) throws IOException {
        String stem = "formats/talp/" + aligner + "/test.enfr.";
        List<Links> forward = read(stem + "talp");
        List<Links> reverse =
                read(stem + "reverse.talp").stream().map(Links::transposed).toList();
        check(Symmetrization.INTERSECT, forward, reverse, stem + "intersection.talp");
        check(Symmetrization.UNION, forward, reverse, stem + "union.talp");
    }

    private static void check(Symmetrization method, List<Links> forward, List<Links> reverse, String expectedFile)
            throws IOException {
        List<Links> expected = read(expectedFile);
        assertThat(expected).isNotEmpty().hasSameSizeAs(forward);
        for (int pair = 0; pair < expected.size(); pair++) {
            assertThat(method.apply(forward.get(pair), reverse.get(pair))).isEqualTo(expected.get(pair));
        }
    }

    private static List<Links> read(String name) throws IOException {
        return Files.readAllLines(RealData.path(name)).stream()
                .map(Examples::links)
                .toList();
    }
}
