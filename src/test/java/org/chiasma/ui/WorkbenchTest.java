package org.chiasma.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Bidi;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import org.chiasma.Examples;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.itg.Bispan;
import org.chiasma.metrics.LinkCounts;
import org.chiasma.project.Layer;
import org.chiasma.project.Project;
import org.chiasma.project.aligning.Training;
import org.chiasma.project.operation.AddSample;
import org.chiasma.project.operation.ImportCorpus;
import org.chiasma.project.operation.Sample;
import org.chiasma.project.operation.StartGold;
import org.chiasma.project.operation.TrainAligner;
import org.chiasma.project.query.Compared;
import org.chiasma.task.Progress;
import org.chiasma.task.Workers;
import org.chiasma.text.CorpusSource;
import org.chiasma.text.SentencePair;
import org.chiasma.ui.state.ViewId;
import org.junit.jupiter.api.Test;

class WorkbenchTest extends WindowTest {
    private static final Path GERMAN = Path.of("sample-corpora/de-en").toAbsolutePath();

    @Test
    void aUserImportsTwoFilesTrainsComparesAndSeesTheTree() throws IOException {
        interact(() -> window.stage().show());
        click("#welcome-import");
        fill("#source-file", GERMAN.resolve("source.txt"));
        fill("#target-file", GERMAN.resolve("target.txt"));
        untilShown("#understood", "UTF-8");
        assertThat(text("#preview")).contains(" · ");
        click("#import");
        untilShown("#pair-count", "320 pairs");
        assertThat(home.resolve("de-en/project.json")).exists();

        click("#invite-train");
        click("#train");
        until(() -> session().compared().layers().size() == 2);
        untilShown("#hide-monitor", "Close");
        click("#hide-monitor");

        choose("#order", "Most disagreement");
        until(() -> pairs().get(0) != 0 && pair() == pairs().get(0));
        Links disputed = session().compared().disputed(pair());
        assertThat(session().compared().disagreement(pair()))
                .isGreaterThan(session().compared().disagreement(pairs().get(319)));
        untilShown("#inspector", "The layers differ on " + disputed.size());
        clickOn(cell("#align-figure", disputed.source(0), disputed.target(0)));
        untilShown("#inspector", "posterior");
        assertThat(session().selection().pinned().get()).isEqualTo(Focus.cell(disputed.source(0), disputed.target(0)));
        assertThat(text("#inspector")).contains("t(target | source)", "distortion", "symmetrisation", "not linked");

        push(KeyCode.SHORTCUT, KeyCode.L);
        fill("#links-file", GERMAN.resolve("gold.txt"));
        until(() -> lookup("#is-gold").queryAs(CheckBox.class).isSelected());
        click("#import");
        until(() -> text("#aer-2").matches("\\d+\\.\\d"));
        Alignment itg = session().compared().layers().get(1).alignment();
        Alignment gold = Examples.alignment(
                Files.readAllLines(GERMAN.resolve("gold.txt")).toArray(String[]::new));
        assertThat(Double.parseDouble(text("#aer-2")))
                .isCloseTo(100 * LinkCounts.of(gold, itg).aer(), within(0.05))
                .isLessThan(15);
        SentencePair shown = session().pair().orElseThrow();
        click("#view-itg");
        untilShown(".side-panel", "The aligner's own derivation");
        moveTo(centre(
                "#tree-figure",
                Focus.constituent(
                        new Bispan(0, shown.source().size(), 0, shown.target().size()))));
        untilShown("#constituent", String.join(" ", shown.target()));
        assertThat(figure("#tree-figure").lit(session().selection().focus())).hasSize(2);
    }

    @Test
    void playTurnsTheGoldsTreeUntilTheSourceReadsInTargetOrder() throws IOException {
        Path file = Files.writeString(
                home.resolve("pair.txt"),
                "he book read ||| he read book ||| 0-0 1-2 2-1\na b c d ||| w x y z ||| 0-1 1-3 2-0 3-2\n");
        Project.create(
                        home.resolve("p"),
                        "P",
                        new ImportCorpus("Pair", CorpusSource.of(file), true),
                        new Workers(1),
                        Progress.silent())
                .close();
        open(home.resolve("p"));
        click("#view-itg");
        untilShown("#reading", "he book read");
        click("#play");
        untilShown("#reading", "he read book");
        push(KeyCode.PAGE_DOWN);
        untilShown(".side-panel", "1 link beyond an ITG");
    }

    @Test
    void aLinkLeadsToItsOtherPairsAndBackAgain() throws IOException {
        open(Sample.ARABIC, "ibm1");
        SentencePair first = session().pair().orElseThrow();
        clickOn(cell("#align-figure", 0, 0));
        click("#other-pairs");
        until(() -> pairs().size() < 60);
        assertThat(pairs())
                .allMatch(pair -> session()
                        .contents()
                        .corpus()
                        .source()
                        .words(pair)
                        .contains(first.source().get(0)));
        click("#back");
        until(() -> pairs().size() == 60);

        push(KeyCode.SHORTCUT, KeyCode.F);
        type(KeyCode.ENTER, KeyCode.ENTER, KeyCode.RIGHT);
        assertThat(session().selection().pinned().get()).isEqualTo(Focus.cell(0, 1));

        fill("#search", "#40");
        type(KeyCode.ENTER);
        until(() -> pair() == 39 && pairs().size() == 60);
        fill("#search", "boy");
        until(() -> pairs().size() < 60);
        type(KeyCode.ESCAPE);
        until(() -> pairs().size() == 60);
    }

    @Test
    void theFormsAndTheHeatMapChangeTheFigure() throws IOException {
        open(Sample.ARABIC, "ibm1", "hmm");
        Compared compared = session().compared();
        int disputed = IntStream.range(0, 15)
                .filter(pair -> !compared.disputed(pair).isEmpty())
                .findFirst()
                .orElseThrow();
        interact(() -> session().selection().show(disputed));
        untilShown("#inspector", "The layers differ");
        assertThat(lookup(".difference.spurious").queryAll())
                .hasSize(compared.disputed(disputed)
                        .minus(compared.goldLinks(disputed).orElseThrow())
                        .size());
        double overlaid =
                figure("#align-figure").width() * figure("#align-figure").height();
        click("#side-by-side");
        assertThat(figure("#align-figure").width() * figure("#align-figure").height())
                .isGreaterThan(2 * overlaid);
        click("#heat");
        until(() -> figure("#align-figure").marks().stream()
                .anyMatch(mark -> mark instanceof Mark.Fill fill && fill.ink().role() == Role.HEAT));
        click("#links");
        assertThat(figure("#align-figure").regions())
                .anyMatch(region -> region.focus().isCell());
        click("#layer-1");
        assertThat(session().compared().layers()).extracting(Layer::name).containsExactly("HMM");
    }

    @Test
    void filesOfUnequalLengthAreRefusedInThePreview() throws IOException {
        interact(() -> window.stage().show());
        click("#welcome-import");
        fill("#source-file", Files.writeString(home.resolve("a.txt"), "one\ntwo\nthree\n"));
        untilShown("#understood", "Now choose the file with the translations");
        fill("#target-file", Files.writeString(home.resolve("b.txt"), "eins\nzwei\n"));
        until(() -> text("#understood").matches("(?s).*3 lines.*2.*|.*2 lines.*3.*"));
        assertThat(lookup("#import").queryButton().isDisabled()).isTrue();
        click("#swap-sides");
        assertThat(lookup("#source-file").queryTextInputControl().getText()).endsWith("b.txt");
        assertThat(lookup("#target-file").queryTextInputControl().getText()).endsWith("a.txt");
    }

    @Test
    void rawTextIsTokenisedInThePreviewAsItsColumnNeeds() throws IOException {
        interact(() -> window.stage().show());
        click("#welcome-import");
        fill(
                "#source-file",
                Files.writeString(
                        home.resolve("raw.tsv"),
                        "彼は本を読んだ。\tHe read the book.\t彼は本を買った。\n私は駅で友達を待っています。\tI am waiting for a friend.\t私は駅で友達に会いました。\n"));
        untilShown("#preview", "彼 · は · 本");
        untilShown("#preview", "book · .");
        assertThat(text("#understood")).contains("\nraw.tsv: ").endsWith("choose the columns.");
        choose("#target-field", "target: 3");
        untilShown("#preview", "本 · を · 買っ");

        String dogra = Character.toString(0x11800);
        fill("#source-file", Files.writeString(home.resolve("rare.txt"), "a ||| " + dogra + "\n"));
        untilShown("#preview", dogra);
        assertThat(text("#understood").contains("No font was found for some letters (Dogra)"))
                .isNotEqualTo(new java.awt.Font("SansSerif", 0, 1).canDisplay(0x11800));
    }

    @Test
    void aCancelledTrainingAddsNothing() throws IOException {
        open(Sample.ARABIC);
        holdTheQueue();
        push(KeyCode.SHORTCUT, KeyCode.T);
        click("#train-giza");
        type(KeyCode.ENTER);
        click("#stop-training");
        click("#hide-monitor");
        click("#cancel-task");
        until(() -> session().tasks().active().isEmpty());
        assertThat(session().project().manifest().runs()).hasSize(1);
    }

    @Test
    void aDamagedLayerIsNamedWhileTheRestOpens() throws IOException {
        open(Sample.ARABIC, "ibm1", "hmm");
        interact(window::close);
        Files.delete(home.resolve("project/align-2/main.links"));
        open(home.resolve("project"));
        untilShown("#notice-damage", "The layer IBM 1 is left out");
        assertThat(session().contents().layers()).extracting(Layer::name).containsExactly("Gold", "HMM");
    }

    @Test
    void theBiparserIsSteppedAndParsesAgainWithAnotherBeam() throws IOException {
        open(Sample.ARABIC, "sbitg");
        click("#view-itg");
        click("#biparser");
        untilShown("#agenda-step", "Agenda 4 of");
        click("#next-step");
        untilShown("#agenda-step", "Agenda 5 of");
        String wide = text("#effort");
        interact(() -> lookup("#beam").query().requestFocus());
        push(KeyCode.HOME);
        until(() -> !text("#effort").equals(wide));
        assertThat(edges(text("#effort"))).isLessThan(edges(wide));
        assertThat(new Bidi(text("#derivation-2"), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight())
                .isTrue();
        click("#derivation-1");
        untilShown("#agenda-step", "Derivation 1");
        click("#lexicon");
        fill("#lexicon-filter", "boy");
        untilShown("#rules", "الولد");
        click("#beam-sizes");
        click("#measure");
        untilShown(".view-footer", "15 gold pairs");
        push(KeyCode.SHORTCUT, KeyCode.T);
        click("#other-aligners");
        untilShown(".dialog-pane", "already has the layer Stochastic ITG");
    }

    @Test
    void aTypedPairIsAlignedAtOnce() throws IOException {
        open(Sample.ARABIC, "hmm");
        push(KeyCode.SHORTCUT, KeyCode.P);
        until(() -> lookup("#try-source").tryQuery().filter(Node::isFocused).isPresent());
        fill("#try-source", "الولد.");
        fill("#try-target", "that boy.");
        until(() -> figure("#try-figure").regions().size() < 9
                && figure("#try-figure").regions().stream()
                        .anyMatch(region -> region.focus().equals(Focus.cell(1, 2))));
        assertThat(figure("#try-figure").regions())
                .extracting(Figure.Region::focus)
                .contains(Focus.cell(0, 1));
        click("#try-export");
        fill("#export-file", home.resolve("own.svg"));
        click("#export-figure");
        until(() -> Files.exists(home.resolve("own.svg")));
        assertThat(Files.readString(home.resolve("own.svg"))).contains(">that<");
    }

    @Test
    void aRunShowsItsCommandAndCanBeRemoved() throws IOException {
        open(Sample.ARABIC, "ibm1");
        click("#view-project");
        click("IBM 1");
        untilShown("#command", "chiasma align --source corpus-1/source.txt");
        push(KeyCode.ENTER);
        until(() -> session().selection().view().get() == ViewId.ALIGN);
        click("#view-project");
        click("#remove-run");
        click("#confirm");
        until(() -> session().contents().layers().size() == 1);
        assertThat(home.resolve("project/align-2")).doesNotExist();

        interact(() -> session().start(new AddSample(Sample.GERMAN), run -> {}, failure -> {}));
        click(Sample.GERMAN.title());
        click("#add-training");
        untilShown(".dialog-pane", "Align " + Sample.GERMAN.title());
    }

    @Test
    void everyViewCopesWithEmptySidesSingleWordsAndAPairPastTheLimit() throws IOException {
        String many = IntStream.range(0, 1500).mapToObj(word -> "w" + word % 40).collect(Collectors.joining(" "));
        Path file = Files.writeString(
                home.resolve("odd.txt"),
                "w1 w2 ||| w1 w2\n ||| alone\n ||| \nw1 ||| w1\n" + many + " ||| " + many + "\n");
        try (Project project = Project.create(
                home.resolve("p"),
                "P",
                new ImportCorpus("Odd", CorpusSource.of(file), true),
                new Workers(1),
                Progress.silent())) {
            project.perform(new TrainAligner("corpus-1", "ITG", Training.of("itg")), new Workers(1), Progress.silent());
            project.perform(new StartGold("corpus-1", "Ann", List.of()), new Workers(1), Progress.silent());
        }
        open(home.resolve("p"));
        click("#heat");
        List<String> remarks = List.of("has an empty side", "has an empty side", "", "used its simpler fallback");
        List<String> trees = List.of("No tree", "No tree", "0 straight and 0 inverted", "Factored from its links");
        for (int pair = 1; pair <= remarks.size(); pair++) {
            int shown = pair;
            interact(() -> session().selection().show(shown));
            click("#view-align");
            untilShown(".remark", remarks.get(pair - 1));
            click("#view-annotate");
            type(KeyCode.DOWN, KeyCode.S, KeyCode.N, KeyCode.A);
            click("#view-itg");
            untilShown(".root", trees.get(pair - 1));
        }
        assertThat(session().compared().gold().gold().pairs()).containsOnlyKeys(3, 4);
    }

    private static long edges(String effort) {
        return Long.parseLong(effort.substring(0, effort.indexOf(' ')).replace(",", ""));
    }
}
