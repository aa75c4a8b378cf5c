package org.chiasma.ui;

import java.io.IOException;
import javafx.scene.input.KeyCode;
import org.chiasma.figure.Focus;
import org.chiasma.itg.Bispan;
import org.chiasma.project.operation.Sample;
import org.junit.jupiter.api.Test;

/** Takes the manual's pictures from the sample. It runs only when named: {@code ./chiasma test -Dtest=ManualScreenshots}. */
class ManualScreenshots extends WindowTest {
    @Test
    void take() throws IOException {
        open(Sample.JAPANESE, "giza", "itg");
        until(() -> !text("#aer-2").equals("–"));
        clickOn(cell("#align-figure", 6, 7));
        untilShown("#inspector", "other pairs");
        ManualPicture.take(this, "align");

        click("#view-itg");
        untilShown("#reading", "私");
        push(KeyCode.SHORTCUT, KeyCode.D);
        interact(() -> session().selection().pinned().set(Focus.constituent(new Bispan(4, 6, 8, 10))));
        ManualPicture.take(this, "itg");

        push(KeyCode.SHORTCUT, KeyCode.D);
        click("#view-annotate");
        interact(() -> session().selection().show(103));
        until(() -> !lookup("#accept-confident").queryButton().isDisabled());
        push(KeyCode.SHIFT, KeyCode.A).type(KeyCode.J);
        until(() -> text("#saved").equals("Saved")
                && !lookup("#concordance").queryListView().getItems().isEmpty());
        ManualPicture.take(this, "annotate");

        interact(() -> session().selection().show(0));
        click("#view-itg");
        click("#biparser");
        click("#itg-train");
        click("#train");
        untilShown("#agenda-step", "Agenda 4");
        click("#hide-monitor");
        click("#next-step");
        untilShown("#agenda-step", "Agenda 5");
        ManualPicture.take(this, "biparser");
    }
}
