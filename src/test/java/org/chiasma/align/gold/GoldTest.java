package org.chiasma.align.gold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiasma.Examples.links;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.chiasma.Examples;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.align.io.AlignmentReader;
import org.chiasma.align.io.LinkFormat;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Corpus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoldTest {
    private static final Gold EMPTY = new Gold("A", new TreeMap<>());

    @Test
    void aWordThatIsNotTranslatedLosesItsLinksAndALinkTakesTheMarkAway() {
        Decisions marked = Decisions.of(links("0-0 1-1 1p2")).togglingUntranslated(Set.of(1), Set.of());
        assertThat(marked.links()).hasToString("0-0");
        assertThat(marked.untranslatedSource()).containsExactly(1);
        assertThat(marked.linking(links("1-2")).untranslatedSource()).isEmpty();
    }

    @Test
    void aSuggestionIsOpenUntilItIsAcceptedDismissedOrItsWordIsMarked() {
        Links offered = links("0-0 1-1 2-2 3-3");
        Decisions decisions = Decisions.NONE
                .linking(links("0p0"))
                .unlinking(links("1-1"), offered)
                .togglingUntranslated(Set.of(), Set.of(2));
        assertThat(decisions.undecided(offered)).hasToString("3-3");
        assertThat(decisions.links()).hasToString("0p0");
    }

    @Test
    void aSureLinkCanBeMadePossible() {
        assertThat(Decisions.of(links("0-0"))
                        .linking(Decisions.group(List.of(0, 1), List.of(0), false))
                        .links())
                .hasToString("0p0 1p0");
    }

    @Test
    void onlyDonePairsAreInTheAlignmentEvenWithNoLinks() {
        Gold gold = EMPTY.with(0, GoldPair.UNTOUCHED.with(Decisions.of(links("0-0"))))
                .with(1, GoldPair.done(Links.NONE))
                .with(2, GoldPair.done(links("0-0")).with(Status.REJECTED));
        assertThat(gold.pair(0).status()).isEqualTo(Status.IN_PROGRESS);
        assertThat(gold.alignment()).isEqualTo(new Alignment(Arrays.asList(null, Links.NONE)));
    }

    @Test
    void undoAndRedoCrossPairsAndTakeANoteAsOneStep() {
        GoldHistory history = new GoldHistory(EMPTY);
        history.edit(4, GoldPair.done(links("0-0")));
        history.edit(9, GoldPair.UNTOUCHED.withNote("o"));
        history.edit(9, GoldPair.UNTOUCHED.withNote("odd"));
        Gold edited = history.gold();
        assertThat(List.of(history.undo(), history.undo())).containsExactly(9, 4);
        assertThat(history.gold()).isEqualTo(EMPTY);
        assertThat(history.canUndo()).isFalse();
        assertThat(List.of(history.redo(), history.redo())).containsExactly(4, 9);
        assertThat(history.gold()).isEqualTo(edited);
    }

    @Test
    void aNewEditEndsRedo() {
        GoldHistory history = new GoldHistory(EMPTY);
        history.edit(0, GoldPair.done(links("0-0")));
        history.undo();
        history.edit(1, GoldPair.done(links("0-0")));
        assertThat(history.canRedo()).isFalse();
    }

    @Test
    void onlyTheLayerThatSuggestedIsSaidToBeFlattered() {
        GoldPair suggested = GoldPair.done(Links.NONE).influencedBy(new Origin(List.of("ITG"), List.of()));
        Gold gold =
                EMPTY.with(0, suggested).with(1, GoldPair.done(Links.NONE)).with(2, suggested.with(Status.IN_PROGRESS));
        assertThat(gold.biases("ITG"::equals)).singleElement().asString().startsWith("1 of 2 gold pairs");
        assertThat(gold.biases("GIZA-style"::equals)).isEmpty();
    }

    @Test
    void naaclKeepsTheWordsThatAreNotTranslatedAndPharaohSaysWhatItDrops(@TempDir Path folder) throws IOException {
        Corpus corpus = Examples.corpus("a b c / x y", "a / x", "a / x");
        Gold gold = EMPTY.with(
                        0,
                        GoldPair.done(Links.NONE)
                                .with(Decisions.of(links("0-0 1p0")).togglingUntranslated(Set.of(2), Set.of(1))))
                .with(1, GoldPair.done(Links.NONE).with(Decisions.NONE.togglingUntranslated(Set.of(0), Set.of())))
                .with(2, GoldPair.done(Links.NONE));
        Path file = folder.resolve("gold.wa");
        AtomicFile.writeText(
                file,
                out -> assertThat(GoldLinks.write(gold, Set.of(Status.DONE), LinkFormat.NAACL, null, out))
                        .isEmpty());
        assertThat(file).content().contains("0001 3 0 S", "0001 0 2 S");
        assertThat(GoldLinks.read(
                        "A",
                        AlignmentReader.read(file, LinkOptions.auto("gold"), corpus)
                                .value()))
                .isEqualTo(gold);
        assertThat(GoldLinks.write(gold, Set.of(Status.DONE), LinkFormat.PHARAOH, null, new StringWriter()))
                .singleElement()
                .asString()
                .contains("marks of 2 pairs");
    }

    @Test
    void adjudicationStartsFromWhatBothAgreeOn() {
        Gold first = Gold.of("A", Examples.alignment("0-0", "0-0 1-1 2-2", "0-0"));
        Gold second = Gold.of("B", Examples.alignment("0-0", "0-0 1p1 2-1"));
        Gold third = Adjudication.start("C", first, second);
        assertThat(third.pairs().values())
                .extracting(GoldPair::status)
                .containsExactly(Status.DONE, Status.IN_PROGRESS);
        assertThat(third.pair(1).links()).hasToString("0-0");
    }
}
