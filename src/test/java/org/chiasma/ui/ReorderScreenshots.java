package org.chiasma.ui;

import java.io.IOException;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.chiasma.figure.Focus;
import org.chiasma.project.operation.Sample;
import org.junit.jupiter.api.Test;

/** Takes the pictures of the manual's page on reordering, only when named: {@code ./chiasma test -Dtest=ReorderScreenshots}. */
class ReorderScreenshots extends WindowTest {
    @Test
    void take() throws IOException {
        open(Sample.JAPANESE, "itg");
        click("#view-reorder");
        untilShown("#provenance", "model-labelled");
        click("#chunks");
        interact(() -> session().selection().pinned().set(Focus.sourceWord(8)));
        click("#first-step");
        click("#next-step");
        until(() -> lookup("#steps").queryAs(Slider.class).getValue() == 1);
        moveTo("#provenance");
        ManualPicture.take(this, "reorder");

        push(KeyCode.SHORTCUT, KeyCode.D);
        choose("#reorder-side", "Target: English");
        click("#all-pairs");
        untilShown("#tau-summary", "Head finalization");
        moveTo("#provenance");
        ManualPicture.take(this, "reorder-tau");
    }
}
