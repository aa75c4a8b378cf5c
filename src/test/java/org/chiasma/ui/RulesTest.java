package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Mark;
import org.chiasma.project.operation.Sample;
import org.chiasma.project.rules.SwitchedOff;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.ui.state.ViewId;
import org.junit.jupiter.api.Test;

class RulesTest extends WindowTest {
    @Test
    void aRuleLeadsToItsTrainingPairsAndAPairBackToItsRules() throws IOException {
        open(Sample.ARABIC);
        click("#view-rules");
        click("#extract-usual");
        untilShown("#rule-count", "rules");

        moveTo("#rule-table");
        moveTo(from(lookup("#rule-table"))
                .lookup("lex(e|f)")
                .match(Label.class::isInstance)
                .<Node>query());
        until(() -> lookup(".column-header .label").queryAllAs(Label.class).stream()
                .anyMatch(title -> title.getTooltip() != null
                        && title.getTooltip().getText().startsWith("lex(e|f): how well")));
        fill("#rule-target", "\"the coffee\"");
        untilShown("#rule-count", " of ");
        untilShown("#training-pairs", "the coffee");
        clickOn(lookup("#training-pairs .taken")
                .match(node -> ((Labeled) node).getText().equals("the coffee"))
                .<Node>query());
        click("#pair-align");
        assertThat(session().selection().view().get()).isEqualTo(ViewId.ALIGN);
        assertThat(session().pair().orElseThrow().target()).containsSequence("the", "coffee");

        click("#back");
        assertThat(figure("#training-figure").marks())
                .anyMatch(mark -> mark instanceof Mark.Text text && text.text().equals("coffee"));
        click("#pair-rules");
        untilShown("#yield-count", "click a word");
        clickOn(centre(
                "#yield-figure",
                Focus.targetWord(session().pair().orElseThrow().target().indexOf("coffee"))));
        untilShown("#yield-count", " of ");
        assertThat(text("#yielded-rules")).contains("coffee");
        click("#show-in-table");
        until(() -> lookup("#rule-source").tryQuery().isPresent()
                && lookup("#rule-source").queryTextInputControl().getText().startsWith("\""));
        untilShown("#rule-table", "coffee");
    }

    @Test
    void tablesAreComparedFilteredSwitchedAndExported() throws IOException {
        Path table = Files.writeString(home.resolve("mine"), "a ||| x ||| 0.25\na ||| y ||| 0.75\nb c ||| z ||| 1\n");
        Path other = Files.writeString(
                home.resolve("theirs"), "a ||| y ||| 1\nd ||| w ||| 1\ne ||| w ||| 1\nf ||| w ||| 1\n");
        open(Sample.ARABIC);
        click("#view-rules");
        click("#import-rules");
        fill("#table-file", home.resolve("thiers"));
        click("#import-table");
        untilShown("#problem", "thiers");
        assertThat(lookup("#table-file").queryTextInputControl().getText()).endsWith("thiers");
        fill("#table-file", other);
        click("#import-table");
        untilShown("#rule-count", "4 rules");
        assertThat(text(".training-pairs")).contains("In this corpus").doesNotContain("Training pairs");
        click("#import-rules");
        fill("#table-file", table);
        click("#import-table");
        untilShown("#rule-count", "3 rules");

        click("#compare");
        untilShown("#only-there", "3");
        click("#only-here");
        untilShown("#rule-count", "2 of 3");
        click("#key-phrases");
        untilShown("#key-left", "2 rules left");
        untilShown("#rule-count", "1 of 3");

        Path exported = home.resolve("shown.txt");
        click("#export");
        click("#export-rule-file");
        fill("#rules-output", exported);
        click("#export-rules");
        until(() -> Files.exists(exported));
        assertThat(exported).content().startsWith("a ||| x ||| 0.25 ").hasLineCount(1);

        click("#rivals");
        untilShown("#rule-count", "2 of 3");
        type(KeyCode.SPACE);
        untilShown("#only-off", "1 switched off");
        until(() -> Files.exists(home.resolve("project/rules-4/switched-off.json")));
        assertThat(SwitchedOff.read(session().project()).of("rules-4/rules")).containsExactly(RuleKey.of("a", "x"));

        click("#only-there");
        untilShown("#rule-count", "of 4");
        click("#of-a-pair");
        untilShown("#yield-count", "not in the table");
    }
}
