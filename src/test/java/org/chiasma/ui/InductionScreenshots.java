package org.chiasma.ui;

import java.io.IOException;
import org.chiasma.project.operation.Sample;
import org.junit.jupiter.api.Test;

/** Takes the picture of docs/induction.md from the sample. It runs only when named: {@code ./chiasma test -Dtest=InductionScreenshots}. */
class InductionScreenshots extends WindowTest {
    @Test
    void take() throws IOException {
        open(Sample.JAPANESE);
        click("#view-itg");
        click("#induction");
        click("#induce-now");
        click("#families");
        fill("#rule-filter", "school");
        untilShown("#rule-list", "学校");
        ManualPicture.take(this, "induction");
    }
}
