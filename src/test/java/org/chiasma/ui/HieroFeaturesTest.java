package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.control.Spinner;
import org.chiasma.project.Run;
import org.chiasma.project.operation.Sample;
import org.junit.jupiter.api.Test;

class HieroFeaturesTest extends WindowTest {
    @Test
    void featuresChosenInTheDialogAreTrainedAndListedInAStepsBreakdown() throws IOException {
        open(Sample.ARABIC, "ibm1");
        click("#view-decode");
        click("#decode-train");
        click("#hiero");
        for (String name :
                List.of("word-order-front", "word-order", "phrase-boundaries", "maxent-rules", "maxent-glue")) {
            click("#extra-features");
            click("#feature-" + name);
        }
        assertThat(text("#extra-features"))
                .contains("word-order, phrase-boundaries")
                .doesNotContain("front");
        interact(() -> {
            lookup("#system-links").queryComboBox().getSelectionModel().selectLast();
            lookup("#rounds").<Spinner<Integer>>query().getValueFactory().setValue(1);
            lookup("#train-beam").<Spinner<Integer>>query().getValueFactory().setValue(20);
        });
        click("#train-system");
        until(() -> session().contents().manifest().runs().size() == 4
                && session().tasks().active().isEmpty());
        click("#hide-monitor");
        Run run = session().contents().manifest().runs().get(2);
        assertThat(run.commandLine()).contains("--feature maxent-glue,maxent-rules,phrase-boundaries,word-order ");
        untilShown("#step-terms", "word-pair order");
        assertThat(text("#step-terms")).contains("boundary tags");
    }
}
