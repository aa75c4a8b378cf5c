package org.chiasma.ui;

import java.io.IOException;
import javafx.scene.input.KeyCode;
import org.chiasma.project.operation.Sample;
import org.junit.jupiter.api.Test;

/** Follows docs/tour.md click by click and takes its pictures. It runs only when named. */
class TourScreenshots extends WindowTest {
    @Test
    void take() throws IOException {
        open(Sample.JAPANESE, "giza", "itg");
        compareAligners();
        turnTheTree();
        flattenTheParse();
        annotate();
        translate();
        askWhyNot();
        followAScore();
    }

    private void compareAligners() throws IOException {
        until(() -> !text("#aer-2").equals("–"));
        clickOn(cell("#align-figure", 9, 2));
        untilShown("#inspector", "posterior");
        click("#links");
        click("#side-by-side");
        picture("compare");
        click("#align-figure");
        type(KeyCode.ESCAPE);
    }

    private void turnTheTree() {
        click("#view-itg");
        untilShown("#reading", "私");
        String before = text("#reading");
        click("#play");
        until(() -> text("#play").equals("Play") && !text("#reading").equals(before));
    }

    private void flattenTheParse() throws IOException {
        click("#view-reorder");
        untilShown("#provenance", "model-labelled");
        choose("#reorder-side", "Target: English");
        click("#first-step");
        click("#last-step");
        picture("reorder");
    }

    private void annotate() {
        click("#view-annotate");
        fill(".pair-list #search", "#101");
        until(() -> pair() == 100 && !lookup("#accept-confident").queryButton().isDisabled());
        click("#accept-confident");
        type(KeyCode.ENTER);
        click("#view-align");
        untilShown(".root", "All 101 gold pairs");
        fill(".pair-list #search", "");
    }

    private void translate() throws IOException {
        click("#view-decode");
        click("#decode-start");
        until(() ->
                !text("#translation").isBlank() && session().tasks().active().isEmpty());
        choose("#decode-system", "Hiero system");
        fill("#sentence", "私は母が買った傘をなくした。");
        type(KeyCode.ENTER);
        untilShown("#translation", "umbrella");
        untilShown("#step-rule", "the end of the sentence");
        picture("derivation");
    }

    private void askWhyNot() throws IOException {
        clickOn("Why not?");
        fill("#wanted", "My mother lost the umbrella that I bought .");
        click("#ask");
        until(() -> !text("#verdict").isBlank());
        picture("why-not");
    }

    private void followAScore() throws IOException {
        click("#view-metrics");
        click("#page-systems");
        until(() -> lookup("#scores-2-0").tryQuery().isPresent());
        picture("systems");
        click("#scores-2-0");
        untilShown(".root", "the worst BLEU first");
    }

    private void picture(String name) throws IOException {
        moveTo(".menu-bar");
        ManualPicture.take(this, "tour-" + name);
    }
}
