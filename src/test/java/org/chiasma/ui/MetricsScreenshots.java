package org.chiasma.ui;

import java.io.IOException;
import org.chiasma.project.operation.Sample;
import org.junit.jupiter.api.Test;

/** Takes the pictures of docs/dashboard.md from the sample. It runs only when named: {@code ./chiasma test -Dtest=MetricsScreenshots}. */
class MetricsScreenshots extends WindowTest {
    @Test
    void take() throws IOException {
        open(Sample.JAPANESE, "giza", "hmm", "itg");
        click("#view-metrics");
        click("#page-errors");
        untilShown("#by-kind", "Errors by kind");
        ManualPicture.take(this, "metrics-errors");

        click("#page-systems");
        click("#metrics-quick-start");
        until(() -> lookup("#scores-2-0").tryQuery().isPresent());
        click("#page-word-order");
        untilShown("#word-order", "the reference above");
        ManualPicture.take(this, "metrics-word-order");
    }
}
