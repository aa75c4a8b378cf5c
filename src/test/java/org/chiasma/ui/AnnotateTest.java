package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.chiasma.Examples;
import org.chiasma.align.Links;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.gold.GoldJsonReader;
import org.chiasma.align.gold.Status;
import org.chiasma.figure.Focus;
import org.chiasma.project.Project;
import org.chiasma.project.operation.AddSample;
import org.chiasma.project.operation.ImportCorpus;
import org.chiasma.project.operation.Sample;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.CorpusSource;
import org.chiasma.ui.control.WordFlow;
import org.junit.jupiter.api.Test;

class AnnotateTest extends WindowTest {
    private static final String SHEET = "#worksheet";

    @Test
    void theMouseLinksCellsBlocksAndPickedWords() throws IOException {
        openBare();
        clickOn(cell(SHEET, 0, 0));
        rightClickOn(cell(SHEET, 1, 1));
        assertThat(links()).isEqualTo("0-0 1p1");
        drag(cell(SHEET, 2, 2)).dropTo(cell(SHEET, 3, 3));
        assertThat(links()).isEqualTo("0-0 1p1 2-2 2-3 3-2 3-3");
        clickOn(cell(SHEET, 0, 0));
        assertThat(links()).isEqualTo("1p1 2-2 2-3 3-2 3-3");

        click("#links");
        clickOn(centre(SHEET, Focus.sourceWord(0)));
        clickOn(centre(SHEET, Focus.sourceWord(1)));
        clickOn(centre(SHEET, Focus.targetWord(0)));
        assertThat(links()).isEqualTo("0-0 1-0 1p1 2-2 2-3 3-2 3-3");
        clickOn(centre(SHEET, Focus.targetWord(3)));
        click("#untranslated");
        assertThat(links()).isEqualTo("0-0 1-0 1p1 2-2 3-2");
        assertThat(gold().pair(0).decisions().untranslatedTarget()).containsExactly(3);
    }

    @Test
    void theKeyboardAloneAnnotatesAndUndoesAcrossPairsAndAllOfItIsOnDisk() throws IOException {
        openBare();
        type(KeyCode.DOWN, KeyCode.S, KeyCode.DOWN, KeyCode.RIGHT);
        push(KeyCode.SHIFT, KeyCode.RIGHT);
        type(
                KeyCode.P,
                KeyCode.DOWN,
                KeyCode.N,
                KeyCode.DOWN,
                KeyCode.Q,
                KeyCode.RIGHT,
                KeyCode.W,
                KeyCode.UP,
                KeyCode.S);
        assertThat(links()).isEqualTo("0-0 1p1 1p2 3-3");
        write("t").write("odd").type(KeyCode.ESCAPE, KeyCode.ENTER);
        assertThat(pair()).isEqualTo(1);
        type(KeyCode.R);
        assertThat(text("#gold-progress")).isEqualTo("1 of 3 done, 1 rejected");

        push(KeyCode.SHORTCUT, KeyCode.Z).push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(pair()).isZero();
        assertThat(gold().pair(0).status()).isEqualTo(Status.IN_PROGRESS);
        push(KeyCode.SHORTCUT, KeyCode.Y);
        until(() -> text("#saved").equals("Saved"));
        Gold saved = GoldJsonReader.read(home.resolve("p/gold-2/gold.json"), null);
        assertThat(saved).isEqualTo(gold());
        assertThat(saved.pair(0).note()).isEqualTo("odd");
        assertThat(saved.pair(0).decisions().untranslatedSource()).containsExactly(2);
        write("?");
        untilShown("#keys", "Done and next");
    }

    @Test
    void aFailedSaveIsShownAndTheEditIsWrittenWhenItCanBe() throws IOException {
        openBare();
        Files.move(home.resolve("p/gold-2"), home.resolve("away"));
        clickOn(cell(SHEET, 1, 2));
        untilShown("#notice-saving", "not saved");
        assertThat(text("#saved")).isEqualTo("Not saved");
        assertThat(links()).isEqualTo("1-2");
        Files.move(home.resolve("away"), home.resolve("p/gold-2"));
        until(() -> text("#saved").equals("Saved"));
        assertThat(home.resolve("p/gold-2/gold.json")).content().contains("1-2");
    }

    @Test
    void acceptedSuggestionsMoveTheScoreAndAreOwnedUpToAndTheAlignerLearns() throws IOException {
        open(Sample.GERMAN, "itg");
        click("#view-annotate");
        click("#doubt-first");
        until(() -> pairs().get(0) != 0 && gold().pair(pair()).status() == Status.UNTOUCHED);
        int picked = pair();
        Links suggested = session().compared().layers().get(0).alignment().links(picked);
        String before = text("#rates");
        assertThat(gold().pair(picked).links().isEmpty()).isTrue();
        click("#accept-all");
        assertThat(text("#rates")).isEqualTo(before);
        click("#done");
        untilShown("#rates", "1 of 31 gold pairs began from ITG");
        assertThat(text("#rates")).contains("picked by the doubt of ITG");
        assertThat(gold().pair(picked).links()).isEqualTo(suggested);
        assertThat(pair()).isNotEqualTo(picked);

        click("#learn");
        untilShown("#rates", "ITG + gold");
        assertThat(text("#rates").split("ITG \\+ gold", -1)[1]).contains("cross-validation", "began from ITG");
    }

    @Test
    void anotherAnnotatorsFileIsComparedAndAdjudicated() throws IOException {
        openBare();
        type(KeyCode.DOWN, KeyCode.S, KeyCode.DOWN, KeyCode.RIGHT, KeyCode.S, KeyCode.ENTER);
        click("#annotators");
        click("Import an annotator's file...");
        fill("#links-file", Files.writeString(home.resolve("Ben.txt"), "0-0 2-2\n"));
        click("#import");
        untilShown("#agreement", "F1 50.0, Cohen's κ 0.429, on 1 pair");
        click("#adjudicate");
        until(() -> gold().annotator().equals("Adjudicated") && pair() == 0);
        assertThat(links()).isEqualTo("0-0");
        type(KeyCode.ENTER);
        assertThat(gold().pair(0).status()).isEqualTo(Status.IN_PROGRESS);
        type(KeyCode.X, KeyCode.J, KeyCode.P, KeyCode.ENTER);
        assertThat(gold().alignment()).isEqualTo(Examples.alignment("0-0 2p2"));
    }

    @Test
    void theTextLinksWordsAndUnderlinesTheirPartners() throws IOException {
        openBare();
        clickOn(word("#source-text", 1));
        clickOn(word("#target-text", 2));
        assertThat(links()).isEqualTo("1-2");
        moveTo(word("#source-text", 1));
        settle();
        assertThat(wordsThatAre("lit")).isEqualTo("b");
        assertThat(wordsThatAre("partner")).isEqualTo("y");
    }

    @Test
    void theWorksheetGrowsZoomsAndPansWithoutLosingTheKeysOrGainingALink() throws IOException {
        openBare();

        clickOn("#zoom-in").clickOn("#zoom-in").clickOn("#zoom-in");
        settle();
        assertThat(lookup(SHEET).query().isFocused()).isTrue();
        Point2D before = cell(SHEET, 1, 1);
        press(KeyCode.SHORTCUT).drag(before).dropBy(0, -10).release(KeyCode.SHORTCUT);
        assertThat(links()).isEmpty();
        assertThat(cell(SHEET, 1, 1).getY()).isLessThan(before.getY());

        double height = lookup(SHEET).query().getLayoutBounds().getHeight();
        click("#fold-concordance");
        assertThat(lookup(SHEET).query().getLayoutBounds().getHeight()).isGreaterThan(height + 100);
    }

    @Test
    void theConcordanceFlagsAnInconsistencyAndLeadsToIt() throws IOException {
        openBare();
        type(KeyCode.DOWN, KeyCode.S, KeyCode.ENTER, KeyCode.ENTER, KeyCode.S, KeyCode.ENTER);
        untilShown("#partners", "w: 2 sure, 1 unlinked");
        click(".inconsistent");
        assertThat(pair()).isEqualTo(1);
    }

    @Test
    void aSecondAnnotatorCanTypeAtOnce() throws IOException {
        openBare();
        click("#annotators");
        click("New annotator...");
        fill("#annotator-name", "Bo");
        click("#add-annotator");
        until(() -> gold().annotator().equals("Bo"));
        assertThat(window.stage().getScene().getFocusOwner())
                .isSameAs(lookup(SHEET).query());
    }

    @Test
    void wordsPickedInOneCorpusAreNotLinkedInAnother() throws IOException {
        openBare();
        interact(() -> session().start(new AddSample(Sample.ARABIC), run -> {}, failure -> {}));
        until(() -> session().contents().manifest().corpora().size() == 2);
        type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.Q);
        choose("#corpus", Sample.ARABIC.title());
        until(() -> gold().annotator().equals("Gold"));
        String before = links();
        click("#links");
        clickOn(centre(SHEET, Focus.targetWord(0)));
        assertThat(links()).isEqualTo(before);
    }

    @Test
    void onlyDonePairsAreExported() throws IOException {
        openBare();
        type(KeyCode.DOWN, KeyCode.S, KeyCode.ENTER, KeyCode.ENTER, KeyCode.P);
        click("#annotators");
        click("Export this gold...");
        Path out = Files.createDirectory(home.resolve("out")).resolve("out.links");
        fill("#links-output", out);
        click("#export-links");
        until(() -> Files.exists(out));
        assertThat(Files.readString(out)).isEqualTo("0-0\n\n");
        click("#export");
        assertThat(lookup("#export-file").queryTextInputControl().getText())
                .startsWith(out.getParent().toString());
    }

    /** Three short pairs with no layer, and a new annotator. */
    private void openBare() throws IOException {
        Path file = Files.writeString(home.resolve("pairs.txt"), "a b c d ||| w x y z\na b ||| w x\na c ||| w y\n");
        Project.create(
                        home.resolve("p"),
                        "P",
                        new ImportCorpus("Pairs", CorpusSource.of(file), true),
                        new Workers(1),
                        Progress.silent())
                .close();
        open(home.resolve("p"));
        click("#view-annotate");
        click("#start-gold");
        fill("#annotator-name", "Ann");
        click("#add-annotator");
        until(() -> lookup(SHEET).tryQuery().filter(Node::isFocused).isPresent());
        targetWindow(window.stage());
    }

    private Node word(String side, int position) {
        return lookup(side).queryAs(WordFlow.class).wordNodes().get(position);
    }

    private String wordsThatAre(String state) {
        return lookup(".word-flow .label").<Label>queryAll().stream()
                .filter(word -> word.getPseudoClassStates().contains(PseudoClass.getPseudoClass(state)))
                .map(Label::getText)
                .collect(Collectors.joining(" "));
    }

    private Gold gold() {
        return session().compared().gold().gold();
    }

    private String links() {
        settle();
        return gold().pair(pair()).links().toString();
    }
}
