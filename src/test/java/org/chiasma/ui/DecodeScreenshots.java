package org.chiasma.ui;

import java.io.IOException;
import javafx.scene.input.KeyCode;
import org.chiasma.project.operation.Sample;
import org.junit.jupiter.api.Test;

/** Takes the Decode view's pictures from the sample. It runs only when named. */
class DecodeScreenshots extends WindowTest {
    @Test
    void take() throws IOException {
        open(Sample.JAPANESE);
        click("#view-decode");
        click("#decode-start");
        until(() -> session().contents().manifest().runs().size() == 7
                && session().tasks().active().isEmpty());
        interact(() -> session().selection().show(19));
        untilShown(".sentence-bar", "Reference: He was tired");
        interact(() -> lookup("#derivation-figure").query().requestFocus());
        moveTo("#step-count");
        type(KeyCode.END, KeyCode.LEFT);
        ManualPicture.take(this, "decode");
        choose("#decode-system", "Hiero system");
        untilShown("#step-rule", "the end of the sentence");
        click(".view-toolbar #search");
        untilShown("#hypotheses", "winning path");
        ManualPicture.take(this, "decode-search");
    }
}
