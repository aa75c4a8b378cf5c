package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Mark;
import org.chiasma.figure.induction.FamilyDrawing;
import org.chiasma.project.operation.Sample;
import org.chiasma.ui.state.ViewId;
import org.junit.jupiter.api.Test;

class InductionPageTest extends WindowTest {
    @Test
    void aGrammarIsInducedAndARuleLeadsBackToASentencePair() throws IOException {
        open(Sample.ARABIC);
        interact(() -> session().selection().show(ViewId.ITG));
        click("#induction");
        click("#induce-choose");
        click("#method-affix");
        click("#induce-settings");
        assertThat(lookup("#induce-weight").<Node>query().isDisabled()).isTrue();
        assertThat(lookup("#induce-rounds").<Node>query().isDisabled()).isFalse();
        fill("#induce-rounds", "many");
        click("#induce");
        assertThat(text("#problem")).contains("whole number");
        fill("#induce-rounds", "1");
        CountDownLatch release = holdTheQueue();
        click("#induce");
        untilShown(".empty-state", "First, a grammar of single words");
        release.countDown();

        click("#families");
        untilShown("#family-caption", "Cut from");
        Figure family = figure("#family-figure");
        String tag = family.marks().stream()
                .flatMap(mark -> mark instanceof Mark.Text text ? Stream.of(text.text()) : Stream.empty())
                .filter(text -> text.startsWith("pair "))
                .toList()
                .get(1);
        clickOn(centre("#family-figure", FamilyDrawing.focus(2)));
        untilShown("#descent-caption", "Click a piece");
        assertThat("pair " + (pair() + 1)).isEqualTo(tag);

        click("#cuts");
        untilShown("#cut-list", "round 1, saved");
        click("#biparser");
        untilShown("#effort", "All parses");
        assertThat(text(".side-panel")).contains(" active, ").doesNotContain(": 0 active");
        click("#view-rules");
        untilShown("#rule-table", "p(e,f)");
    }
}
