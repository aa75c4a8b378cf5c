package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.chiasma.figure.Mark;
import org.chiasma.project.Project;
import org.chiasma.project.operation.ImportCorpus;
import org.chiasma.project.operation.Sample;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.project.syntax.ImportParses;
import org.chiasma.reorder.Trees;
import org.chiasma.syntax.format.ConlluWriter;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.CorpusSource;
import org.chiasma.ui.control.FigureCanvas;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.reorder.ParserField;
import org.junit.jupiter.api.Test;

/** Mostly on the Chinese sample, whose trees are all stored. Its third pair is 我 去 过 北京 。 */
class ReorderViewTest extends WindowTest {
    private static final String FIGURE = "#reorder-figure";

    @Test
    void stepsAreToldAndADraggedArcIsSavedAndUndone() throws IOException {
        openThirdPair();
        click("#first-step");
        until(() -> reordered().equals("我 去 过 北京 。"));
        click("#next-step");
        untilShown("#rule", "The head \"去 过\" goes after its object \"北京\".");
        until(() -> reordered().equals("我 北京 去 过 。"));

        drag(onScreen("obj"), MouseButton.PRIMARY).dropTo(onScreen("过"));
        untilShown("#provenance", "Corrected and saved");
        assertThat(reordered()).isEqualTo("我 去 北京 过 。");
        Path saved = home.resolve("project/corpus-1/source-sample.corrections.json");
        assertThat(saved).content().contains("\"heads\":[1,-1,1,2,1]");

        interact(() -> session().selection().show(0));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        until(() -> pair() == 2 && reordered().equals("我 北京 去 过 。"));
        assertThat(saved).content().doesNotContain("heads");

        interact(() -> lookup("#steps-panel").query().requestFocus());
        type(KeyCode.TAB);
        assertThat(lookup(FIGURE).query().isFocused()).isTrue();

        click("#switches");
        click("#switch-aspect");
        until(() -> reordered().equals("我 北京 过 去 。"));
    }

    @Test
    void aTypedSentenceTakesTheSideAndMethodOfItsLanguage() throws IOException {
        openThirdPair();
        fill("#typed-sentence", "彼は本を読んだ。");
        push(KeyCode.ENTER);
        untilShown("#provenance", "Built-in Japanese");
        assertThat(reordered()).isEqualTo("は 彼 だ 読ん を 本 。");
        assertThat(text("#reorder-side")).contains("Target: Japanese");
        click("#methods");
        until(() -> texts("#methods-figure").map(Mark.Text::text).toList().containsAll(List.of("CABOCHA", "REV")));
    }

    @Test
    void theWorstSentencesLeadToTheirFiguresAndAReorderedCorpusMapsBack() throws IOException {
        openThirdPair();
        click("#all-pairs");
        untilShown("#tau-summary", "DPC");
        String worst = lookup("#worst-1").queryLabeled().getText().replaceAll("\\h", "");
        click("#worst-1");
        until(() -> lookup(FIGURE).tryQuery().isPresent());
        assertThat(String.join("", session().pair().orElseThrow().source())).isEqualTo(worst);

        click("#reorder-menu");
        clickOn("Reorder into a new corpus...");
        click("#proceed");
        until(() -> session().contents().corpusName().endsWith("Refined HFC"));
        assertThat(session().contents().corpus().source().words(2)).containsExactly("我", "北京", "去", "过", "。");
        click("#view-reorder");
        click("#restore-links");
        click("#proceed");
        until(() -> session().contents().corpusId().equals("corpus-1")
                && session().contents().layers().size() == 2);
        assertThat(session().contents().layers().get(1).alignment()).isEqualTo(Sample.CHINESE.gold());
    }

    @Test
    void importedParsesAreCheckedAndThenComparedWithTheGold() throws IOException {
        openThirdPair();
        String trees = Files.readString(Path.of("sample-corpora/zh-ja/source.conllu"));
        click("#reorder-menu");
        clickOn("Import parses...");
        fill("#parses-file", Files.writeString(home.resolve("wrong.conllu"), trees.replace("\t北京\t", "\t南京\t")));
        untilShown("#understood", "Word 4 of sentence 3 is \"南京\"");
        fill("#parses-file", Files.writeString(home.resolve("other.conllu"), trees.replace("\tobj\t", "\tobl\t")));
        untilShown("#understood", "for 60 of 60 pairs");
        click("#proceed");
        untilShown("#provenance", "Imported as other");
        click("#parses");
        untilShown("#attachment-scores", "UAS 100.0");
        assertThat(lookup("#reorder-method").query().isVisible()).isFalse();
        assertThat(texts("#parses-figure").map(Mark.Text::text)).contains("LAS 80.0");
    }

    @Test
    void aSideIsExportedAndReplacesAFileOnlyWhenAllowed() throws IOException {
        openThirdPair();
        Path file = home.resolve("side.txt");
        openExport(file);
        untilShown("#understood", "--method head-final-zh");
        click("#proceed");
        until(() -> Files.exists(file));
        assertThat(Files.readAllLines(file)).hasSize(60).element(2).isEqualTo("我 北京 去 过 。");

        openExport(file);
        choose("#export-content", "The trees as CoNLL-U");
        long size = Files.size(file);
        click("#proceed");
        until(() -> lookup("#confirm").tryQuery().isPresent());
        assertThat(file).hasSize(size);
        click("#confirm");
        until(() -> file.toFile().length() > size);
        assertThat(file).hasSameBinaryContentAs(Path.of("sample-corpora/zh-ja/source.conllu"));
    }

    @Test
    void aFourthLanguageExportsNothingUntilItHasAParserWhichThenTakesWhatIsTyped() throws IOException {
        Path pairs = Files.writeString(home.resolve("pairs.txt"), "Jörg lacht ||| George laughs\n");
        Path trees = Files.writeString(
                home.resolve("german.conllu"), ConlluWriter.text(Trees.tree("Jörg/PROPN/2/nsubj lacht/VERB/0/root")));
        Path folder = home.resolve("project");
        try (Project project = Project.create(
                folder,
                "Test",
                new ImportCorpus("Pairs", CorpusSource.of(pairs), true),
                new Workers(1),
                Progress.silent())) {
            project.perform(
                    new ImportParses("corpus-1", CorpusSide.SOURCE, "Trees", trees.toString()),
                    new Workers(1),
                    Progress.silent());
        }
        open(folder);
        click("#view-reorder");
        choose("#parse-source", "Built-in parser");
        untilShown(".root", "No parse for this sentence");
        openExport(home.resolve("side.txt"));
        untilShown("#understood", "This side has no parses");
        assertThat(lookup("#proceed").queryButton().isDisabled()).isTrue();
        clickOn(lookup(".dialog-pane").queryAs(DialogPane.class).lookupButton(ButtonType.CANCEL));

        click("#train-parser");
        fill("#treebank-file", trees);
        click("#proceed");
        untilShown("#provenance", "german.conllu");
        fill("#typed-sentence", "Hans lacht");
        push(KeyCode.ENTER);
        until(() -> reordered().contains("Hans"));
        assertThat(text("#provenance")).contains("german.conllu");
        assertThat(text("#reorder-links")).contains("None yet");

        click("#view-decode");
        click("#decode-train");
        assertThat(lookup("#preorder").<Picker.Item>queryComboBox().getItems())
                .extracting(Picker.Item::name)
                .containsExactly("None", "Head finalization");
        choose("#preorder", "Head finalization");
        choose("#source-parser", "Parser (parse-3)");
        assertThat(((ParserField) lookup("#source-parser").query().getParent()).model())
                .isEqualTo(folder.resolve("parse-3/parser.model").toString());
        choose("#source-parser", "A model file");
        fill("#source-parser-file", home.resolve("absent.model"));
        click("#train-system");
        assertThat(text("#problem")).contains("absent.model", "no such parser model");
    }

    private void openExport(Path file) {
        click("#reorder-menu");
        clickOn("Export sentences or trees...");
        assertThat(lookup("#side-output").queryTextInputControl().getText()).startsWith(home.toString());
        fill("#side-output", file);
    }

    private void openThirdPair() throws IOException {
        open(Sample.CHINESE);
        interact(() -> session().selection().show(2));
        click("#view-reorder");
        untilShown("#provenance", "model-labelled");
    }

    /** The words of the reordered row, which lies level with the middle of its caption. */
    private String reordered() {
        double row = texts(FIGURE)
                .filter(text -> text.text().equals("reordered"))
                .mapToDouble(Mark.Text::y)
                .findFirst()
                .orElse(Double.NaN);
        return texts(FIGURE)
                .filter(text -> text.anchor() == Mark.Anchor.CENTRE && Math.abs(text.y() - row) < 8)
                .sorted(Comparator.comparingDouble(Mark.Text::x))
                .map(Mark.Text::text)
                .collect(Collectors.joining(" "));
    }

    private Point2D onScreen(String label) {
        Mark.Text found = texts(FIGURE)
                .filter(text -> text.text().equals(label))
                .findFirst()
                .orElseThrow();
        return lookup(FIGURE).queryAs(FigureCanvas.class).onScreen(found.x(), found.y());
    }

    private Stream<Mark.Text> texts(String canvas) {
        return lookup(canvas).tryQueryAs(FigureCanvas.class).stream()
                .flatMap(found -> found.figure().marks().stream())
                .filter(Mark.Text.class::isInstance)
                .map(Mark.Text.class::cast);
    }
}
