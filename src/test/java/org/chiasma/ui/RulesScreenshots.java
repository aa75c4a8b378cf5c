package org.chiasma.ui;

import java.io.IOException;
import javafx.scene.Node;
import org.chiasma.project.operation.Sample;
import org.junit.jupiter.api.Test;

/** Takes the picture of the Rules view from the sample. It runs only when named: {@code ./chiasma test -Dtest=RulesScreenshots}. */
class RulesScreenshots extends WindowTest {
    @Test
    void take() throws IOException {
        open(Sample.JAPANESE, "giza", "itg");
        click("#view-rules");
        click("#extract-usual");
        until(() -> lookup("#rule-tables").queryComboBox().getItems().size() == 6);
        choose("#rule-tables", "ITG: Hiero rules");
        until(() -> lookup("#rule-pattern").match(Node::isVisible).tryQuery().isPresent());
        choose("#rule-shape", "Inverted gaps");
        fill("#rule-source", "に");
        untilShown("#rule-table", "to");
        untilShown("#training-count", "places");
        clickOn("143");
        untilShown("#training-title", "143");
        ManualPicture.take(this, "rules");
    }
}
