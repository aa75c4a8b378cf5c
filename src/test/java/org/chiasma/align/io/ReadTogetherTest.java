package org.chiasma.align.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.chiasma.text.Scratch.notes;
import static org.chiasma.text.Scratch.warnings;

import java.io.IOException;
import java.util.List;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.align.io.LinkOptions.Base;
import org.chiasma.align.io.LinkOptions.Order;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.text.Parsed;
import org.chiasma.text.Scratch;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ReadTogetherTest {
    private static final String USUAL = "0-1 1-2 2-0\n";
    private static final String SWAPPED = "1-0 2-1 0-2\n";
    private static final String FROM_ONE = "1-2 2-3 3-1\n";
    private static final String FROM_ONE_SWAPPED = "2-1 3-2 1-3\n";

    @AutoClose
    private final Scratch scratch = new Scratch();

    private Parsed<List<Alignment>> read(String gold, String predicted, Base base, Order order) throws IOException {
        return AlignmentReader.readTogether(
                scratch.text(gold),
                LinkOptions.auto("gold"),
                scratch.text(predicted),
                new LinkOptions(base, order, "alignment"),
                null);
    }

    private Parsed<List<Alignment>> read(String gold, String predicted) throws IOException {
        return read(gold, predicted, Base.AUTO, Order.AUTO);
    }

    private static double aer(Parsed<List<Alignment>> both) {
        return LinkCounts.of(both.value().get(0), both.value().get(1)).aer();
    }

    @Test
    void baseAndOrderAreInferredForEachFile() throws IOException {
        for (String gold : List.of(USUAL, FROM_ONE)) {
            for (String predicted : List.of(USUAL, SWAPPED, FROM_ONE, FROM_ONE_SWAPPED)) {
                Parsed<List<Alignment>> both = read(gold.repeat(12), predicted.repeat(15));
                assertThat(aer(both)).isZero();
                assertThat(warnings(both)).isEmpty();
                assertThat(notes(both).contains("--alignment-order"))
                        .isEqualTo(List.of(SWAPPED, FROM_ONE_SWAPPED).contains(predicted));
            }
        }
    }

    @Test
    void agreementSettlesTheBaseOfASmallFile() throws IOException {
        assertThat(aer(read(FROM_ONE.repeat(4), USUAL.repeat(4)))).isZero();
        assertThat(read("1-1\n".repeat(4), "1-1 0-2\n".repeat(4)).value().get(0).links(0))
                .isEqualTo(Links.of(1, 1));
        assertThatThrownBy(() -> read("5-5\n".repeat(4), USUAL.repeat(4))).isInstanceOf(AmbiguousLinksException.class);
    }

    @Test
    void tooLittleEvidenceChangesNothingButIsNotSilent() throws IOException {
        Parsed<List<Alignment>> swapped = read(USUAL, SWAPPED);
        assertThat(aer(swapped)).isEqualTo(1);
        assertThat(warnings(swapped)).contains("--alignment-order");
        assertThat(warnings(read(FROM_ONE, USUAL))).contains("--gold-base");
    }

    @Test
    void aChoiceIsKeptButQuestioned() throws IOException {
        Parsed<List<Alignment>> order = read(USUAL.repeat(12), SWAPPED.repeat(12), Base.AUTO, Order.SOURCE_TARGET);
        assertThat(aer(order)).isEqualTo(1);
        assertThat(warnings(order)).contains("--alignment-order");
        assertThat(warnings(read(USUAL.repeat(12), FROM_ONE.repeat(12), Base.ZERO, Order.AUTO)))
                .contains("--alignment-base");
    }

    @Test
    void linksToTheEmptyWordDoNotHideTheBaseInSilence() throws IOException {
        assertThat(warnings(read(("0-4 " + FROM_ONE).repeat(12), USUAL.repeat(12))))
                .contains("other base", "--gold-base");
    }

    @Test
    void aShorterPredictionIsRefusedWithBothCounts() {
        assertThatThrownBy(() -> read(USUAL.repeat(5), USUAL.repeat(3))).hasMessageContainingAll("3 pairs", "5 pairs");
        assertThatThrownBy(() -> read("\n\n", USUAL.repeat(3))).hasMessageContaining("no data");
    }

    @Test
    void anEmptyOrMissingPredictionStillCounts() throws IOException {
        Parsed<List<Alignment>> both = read("0-0\n0-0\n0-0\n", "\n#\n0-0\n");
        assertThat(aer(both)).isEqualTo(0.5);
        assertThat(warnings(both)).contains("No links in 1 pair", "lacks 1 pair");
    }

    @Test
    void naaclFilesShareTheirNumbering() throws IOException {
        assertThat(aer(read("1001 1 1\n1002 2 2\n1003 3 3\n", "1002 2 2\n1003 3 3\n")))
                .isCloseTo(0.2, within(1e-9));
        assertThat(aer(read("1001 1 1\n1004 2 2\n", "0-0\n1-1\n"))).isZero();
    }
}
