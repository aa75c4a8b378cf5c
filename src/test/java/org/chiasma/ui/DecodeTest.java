package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.chiasma.figure.Focus;
import org.chiasma.itg.Bispan;
import org.chiasma.project.Project;
import org.chiasma.project.Run;
import org.chiasma.project.evaluation.CorpusTranslations;
import org.chiasma.project.operation.AddSample;
import org.chiasma.project.operation.ImportCorpus;
import org.chiasma.project.operation.Sample;
import org.chiasma.project.training.HoldOut;
import org.chiasma.project.training.ImportSystem;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.CorpusSource;
import org.chiasma.ui.state.ViewId;
import org.junit.jupiter.api.Test;

class DecodeTest extends WindowTest {
    /** With a distortion limit of 3 and these scores, each verdict has a translation that gets it. */
    private static final String TABLE = """
            das ||| the ||| 0.6 ||| 0-0
            das ||| that ||| 0.4 ||| 0-0
            haus ||| house ||| 0.9 ||| 0-0
            ist ||| is ||| 1 ||| 0-0
            klein ||| small ||| 0.7 ||| 0-0
            klein ||| little ||| 0.3 ||| 0-0
            """;

    private static final String INI = """
            [distortion-limit]
            3
            [feature]
            PhraseDictionaryMemory name=T path=table
            Distortion
            UnknownWordPenalty
            [weight]
            T= 1
            Distortion0= 0.5
            """;

    private void importAndType() throws IOException {
        open(Sample.ARABIC);
        Path system = Files.createDirectory(home.resolve("tiny"));
        Files.writeString(system.resolve("table"), TABLE);
        Files.writeString(system.resolve("moses.ini"), INI.replace("Distortion\n", "OpSequenceModel\n"));
        click("#view-decode");
        click("#decode-import");
        fill("#system-file", system);
        click("#import-system");
        untilShown("#problem", "OpSequenceModel");
        Files.writeString(system.resolve("moses.ini"), INI);
        click("#import-system");
        untilShown("#step-count", "Step");
        fill("#sentence", "Das Haus ist klein");
        type(KeyCode.END, KeyCode.ENTER);
        untilShown("#translation", "the house is small");
        assertThat(lookup("#sentence").queryTextInputControl().getCaretPosition())
                .isPositive();
    }

    private void assertThatEveryWeightIsExplained() {
        assertThat(lookup(".weights .slider").queryAllAs(Slider.class))
                .isNotEmpty()
                .allMatch(slider -> slider.getTooltip().getText().contains(": "));
    }

    private void ask(String wanted, String verdict) {
        fill("#wanted", wanted);
        click("#ask");
        untilShown("#verdict", verdict);
    }

    @Test
    void anImportedSystemIsSteppedThroughReweightedAndAskedWhyNot() throws IOException {
        importAndType();
        assertThat(text("#step-terms")).contains("−0.973");
        click("#first-step");
        type(KeyCode.RIGHT, KeyCode.RIGHT);
        untilShown("#step-count", "Step 2 of 4");
        assertThat(text("#target-so-far")).isEqualTo("the house");
        assertThat(text("#step-terms")).contains("−0.105", "−0.616");
        clickOn(centre("#derivation-figure", Focus.constituent(new Bispan(0, 1, 0, 1))));
        untilShown("#step-rule", "das");
        click("#switch-off");
        untilShown("#translation", "that house is small");
        click("#switch-on");
        untilShown("#translation", "the house is small");

        click(".view-toolbar #search");
        click("#previous-beam");
        untilShown("#beam-caption", "Stack of 3 words");
        untilShown("#hypotheses", "recombined into 1");
        interact(() -> lookup("#search-figure").query().requestFocus());
        type(KeyCode.LEFT);
        untilShown("#beam-caption", "Stack of 2 words");
        click(".view-toolbar #compare");
        untilShown("#rival-text", "that house is small");
        assertThat(lookup("#rival-text .label").queryAllAs(Label.class))
                .filteredOn(word -> word.getFont().getStyle().contains("Bold"))
                .extracting(Label::getText)
                .containsExactly("that");

        clickOn("Why not?");
        ask("the house is tiny", "No rule covers");
        assertThat(text("#verdict-reason")).contains("“tiny”", "“klein”");
        fill("#wanted", "the house is little");
        interact(() -> {
            lookup("#ask").queryButton().fire();
            lookup("#derivation").queryAs(ToggleButton.class).fire();
        });
        clickOn("Why not?");
        untilShown("#verdict", "The model prefers the other");
        ask("small the house is", "The distortion limit forbids it");
        click("#way-on-1");
        untilShown("#verdict", "The model prefers the other");
        assertThat(lookup("#reordering-limit").queryTextInputControl().getText())
                .isEqualTo("4");

        interact(() -> lookup("#weight-1").queryAs(Slider.class).setValue(-1));
        untilShown("#n-best", "↑");
        click("#decode-again");
        untilShown("#translation", "that house is little");
        click("#reset-weights");
        untilShown("#translation", "the house is small");

        click("#derivation");
        assertThat(lookup(".step-panel").query().isVisible()).isTrue();
        fill("#sentence", "ist ".repeat(29) + "klein");
        type(KeyCode.ENTER);
        untilShown("#step-line", "klein");
        untilShown("#n-best", "... is is little");
        Label translation = lookup("#translation").query();
        assertThat(((Text) translation.lookup(".text")).getText()).endsWith("is small");
        click("#step-details");
        untilShown(".step-panel", "model score");
        double narrow = lookup("#derivation-figure").query().getLayoutBounds().getWidth();
        click("#decode-panel");
        assertThat(lookup("#derivation-figure").query().getLayoutBounds().getWidth())
                .isGreaterThan(narrow + 200);
    }

    @Test
    void oneClickGivesThreeSystemsAndAStepLeadsToItsRuleAndOnToATrainingPair() throws IOException {
        open(Sample.ARABIC);
        click("#view-decode");
        interact(() -> {
            lookup("#decode-start").queryButton().fire();
            assertThat(text(".empty-state")).contains("is being trained");
        });
        until(() -> session().contents().manifest().runs().size() == 7
                && session().tasks().active().isEmpty());
        untilShown(".sentence-bar", "A test pair");
        interact(() -> session().selection().show(9));
        click("#next-test-pair");
        until(() -> text(".sentence-bar")
                .contains(
                        String.join(" ", session().contents().corpus().pair(19).target())));
        type(KeyCode.SPACE);
        until(() -> pair() == 29);
        for (String system : List.of("Hiero system", "ITG system")) {
            choose("#decode-system", system);
            untilShown("#step-rule", "the end of the sentence");
            click(".view-toolbar #search");
            untilShown("#hypotheses", "winning path");
            assertThatEveryWeightIsExplained();
            click("#derivation");
        }
        choose("#decode-system", "Phrase-based system");
        interact(() -> session().selection().show(2));
        untilShown(".sentence-bar", "Trained on");
        assertThatEveryWeightIsExplained();
        String source = lookup("#step-rule").queryLabeled().getAccessibleText().replaceAll(" *→.*", "");
        click("#open-rule");
        until(() -> session().selection().view().get() == ViewId.RULES);
        until(() -> !lookup("#training-pairs").queryListView().getItems().isEmpty());
        clickOn(from(lookup("#training-pairs")).lookup(".list-cell").<Node>query());
        settle();
        assertThat(HoldOut.of(60).training()).contains(pair());
        assertThat(String.join(" ", session().pair().orElseThrow().source())).contains(source);

        interact(() -> session().selection().show(7));
        clickOn(from(lookup("#rule-table")).lookup(".check-box").<Node>query());
        click(".view-footer #decode-again");
        untilShown(".sentence-bar", "1 rule off");
        assertThat(pair()).isEqualTo(2);

        click("#view-project");
        clickOn(from(lookup("#runs")).lookup("Hiero system").<Node>query());
        untilShown("#open-run", "Show in Decode");
        click("#open-run");
        untilShown("#step-rule", "the end of the sentence");

        interact(() ->
                session().start(new AddSample(Sample.GERMAN), run -> session().openCorpus(run.id()), failure -> {}));
        untilShown(".empty-state", "No translation system for this corpus");
        click("#decode-other");
        untilShown("#decode-system", "Phrase-based system (Arabic");
    }

    @Test
    void anUntokenisedPairIsCutIntoKnownWordsOnRequestAndTheReorderViewSaysWhatItLacks() throws IOException {
        Path system = Files.createDirectory(home.resolve("tiny"));
        Files.writeString(system.resolve("table"), "私は ||| I ||| 1\n走ります ||| run ||| 1\n");
        Files.writeString(system.resolve("moses.ini"), INI);
        CorpusSource raw = CorpusSource.of(Files.writeString(home.resolve("raw"), "私は走ります ||| I run\n"));
        try (Project project = Project.create(
                home.resolve("project"),
                "Test",
                new ImportCorpus("Raw", raw, false),
                new Workers(1),
                Progress.silent())) {
            project.perform(new ImportSystem("corpus-1", "Tiny", system.toString()), new Workers(1), Progress.silent());
        }
        open(home.resolve("project"));
        click("#view-decode");
        click("#cut-words");
        untilShown("#translation", "I run");
        clickOn("Systems").clickOn("Translate this corpus and score it");
        untilShown(".root", "cut into the words that the system knows");
        assertThat(CorpusTranslations.load(
                                session().project(),
                                "corpus-1",
                                session().contents().corpus(),
                                Progress.silent())
                        .systems()
                        .get(0)
                        .translation()
                        .lines())
                .containsExactly("I run");
        click("#view-reorder");
        untilShown("#rule", "not cut into words");
        click("#view-experiments");
        clickOn("Tiny");
        untilShown(".experiment-header", "Added to Raw.");
    }

    @Test
    void theDialogTrainsFromALayerAndRemovingTheSystemFreesItsSteps() throws IOException {
        open(Sample.ARABIC, "ibm1");
        click("#view-decode");
        click("#decode-train");
        click("#hiero");
        interact(() ->
                lookup("#system-links").queryComboBox().getSelectionModel().selectLast());
        interact(() -> {
            lookup("#train-system").queryButton().fire();
            assertThat(text(".dialog-pane")).contains("The curve of training appears here.");
        });
        until(() -> session().contents().manifest().runs().size() == 4
                && session().tasks().active().isEmpty());
        click("#hide-monitor");
        Run run = session().contents().manifest().runs().get(2);
        assertThat(run.commandLine())
                .contains("--hold-out --alignment align-2/main.links --decoder hiero --aligner given");
        assertThat(run.curves()).containsOnlyKeys("Dev BLEU");
        Path steps = session().project().folder().resolve("steps");
        assertThat(steps).isNotEmptyDirectory();
        interact(() -> session().remove(run));
        untilShown(".empty-state", "No translation system yet");
        until(() -> session().tasks().active().isEmpty());
        assertThat(steps).isEmptyDirectory();
    }
}
