package org.chiasma.figure.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.TextMetrics;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.reorder.Parse;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reordering;
import org.chiasma.reorder.Trees;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Vote;
import org.chiasma.syntax.Word;
import org.chiasma.syntax.format.TreebankReader;
import org.chiasma.task.Progress;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxFiguresTest {
    private static final TextMetrics METRICS = (text, lettering) -> lettering.size()
            * text.codePoints().mapToDouble(c -> c > 0x2E80 ? 1 : 0.56).sum();
    private static final Look LOOK = new Look(Look.Form.ROWS, true, 1.8, METRICS);
    private static final Preordering HEAD_FINAL = Preordering.of("head-final").with("drop-articles", true);
    private static final Example JOHN = new Example(
            Trees.tree(Trees.JOHN),
            List.of("ジョン", "は", "ボール", "を", "打っ", "た", "。"),
            Links.of(0, 0, 3, 2, 1, 4, 4, 6),
            false);

    @Test
    void theCrossingVanishesWithTheStepThatMovesTheVerb() {
        Reordering reordering = HEAD_FINAL.reorder(Parse.of(JOHN.tree()));
        Figure before = new FlatteningDrawing(JOHN, reordering, TreeForm.ARCS, false, 0, true).figure(LOOK);
        Figure after = new FlatteningDrawing(JOHN, reordering, TreeForm.ARCS, false, 1, true).figure(LOOK);
        assertThat(texts(before))
                .contains("1 crossing", "τ 0.67", "nsubj", "PROPN")
                .doesNotContain("τ 1.00");
        assertThat(lines(before, Role.INVERTED)).isEqualTo(2);
        assertThat(texts(after)).contains("no crossing", "τ 0.67", "τ 1.00");
        assertThat(lines(after, Role.INVERTED)).isZero();
    }

    @Test
    void aFigureKeepsItsSizeWhileWordsMoveComeAndGo() {
        Reordering reordering = HEAD_FINAL.reorder(Parse.of(JOHN.tree()));
        for (TreeForm form : TreeForm.values()) {
            Figure last =
                    FlatteningDrawing.finished(JOHN, reordering, form, false).figure(LOOK);
            assertThat(texts(last))
                    .containsOnlyOnce("va1", "va2")
                    .filteredOn("a"::equals)
                    .hasSize(form == TreeForm.TREE ? 2 : 1);
            for (double position = 0; position < reordering.steps().size(); position += 0.25) {
                Figure figure = new FlatteningDrawing(JOHN, reordering, form, false, position, true).figure(LOOK);
                assertThat(figure.width()).isCloseTo(last.width(), within(0.01));
                assertThat(figure.height()).isCloseTo(last.height(), within(0.01));
            }
        }
    }

    @Test
    void wordsOfATargetSideAreNamedAsTargetWords() {
        Example example = Example.of(
                JOHN.tree(),
                new SentencePair(JOHN.translation(), JOHN.tree().forms()),
                JOHN.links().transposed(),
                true);
        Figure figure = MethodsDrawing.of(example, Parse.of(example.tree()), List.of(HEAD_FINAL))
                .figure(LOOK);
        Mark.Text ball = words(figure)
                .filter(text -> text.text().equals("ball"))
                .findFirst()
                .orElseThrow();
        assertThat(figure.at(ball.x(), ball.y())).isEqualTo(Focus.targetWord(3));
        assertThat(figure.regions()).extracting(Figure.Region::focus).contains(Focus.cell(2, 3));
    }

    @Test
    void aComparisonScoresAndMarksWhatDiffers() {
        DependencyTree other = JOHN.tree().attach(2, 1, "det").attach(3, 1, "obl");
        Figure figure = ParseComparison.of("gold", JOHN, "parser", other).figure(LOOK);
        assertThat(texts(figure)).contains("UAS 80.0", "LAS 60.0");
        assertThat(List.of(lines(figure, Role.MISSED), lines(figure, Role.SPURIOUS), lines(figure, Role.SUGGESTED)))
                .containsExactly(1L, 1L, 2L);
    }

    @Test
    void everyArcThatGotAVoteIsDrawnWithItsCount() {
        List<Vote> votes = Stream.of(JOHN.tree(), JOHN.tree(), JOHN.tree().attach(2, 1, "det"))
                .map(tree -> new Vote("member", tree, List.of()))
                .toList();
        assertThat(texts(ParseComparison.ofVotes("blend", JOHN, votes).figure(LOOK)))
                .filteredOn(text -> text.endsWith("/3"))
                .containsExactlyInAnyOrder("3/3", "3/3", "3/3", "3/3", "2/3", "1/3");
    }

    @ParameterizedTest
    @CsvSource({
        "3,source",
        "3,target",
        "12,source",
        "12,target",
        "28,source",
        "28,target",
        "50,source",
        "100,source",
        "100,target"
    })
    void noTextOverlapsAnotherOrLeavesTheFigure(int least, String side) throws IOException {
        Example example = joined(least, side);
        Preordering method = side.equals("source") ? Preordering.of("cabocha") : HEAD_FINAL;
        Parse parse = Parse.of(example.tree());
        List<Drawing> drawings = new ArrayList<>(List.of(
                MethodsDrawing.of(example, parse, List.of(method)),
                ParseComparison.of("gold", example, "parser", example.tree().attach(0, 2, "dislocated"))));
        for (TreeForm form : TreeForm.values()) {
            drawings.add(FlatteningDrawing.finished(example, method.reorder(parse), form, false));
            drawings.add(FlatteningDrawing.finished(example, method.reorder(parse), form, side.equals("source")));
        }
        for (Drawing drawing : drawings) {
            Figure figure = drawing.figure(LOOK);
            assertThat(figure.width())
                    .isLessThan(Math.max(1300, 19.0 * example.tree().size()));
            List<Rectangle2D> taken = new ArrayList<>();
            words(figure).forEach(text -> {
                Rectangle2D box = Sketch.box(text, METRICS).getBounds2D();
                Rectangle2D ink = new Rectangle2D.Double(
                        box.getX() + 1.4, box.getY() + 1.4, box.getWidth() - 2.8, box.getHeight() - 2.8);
                assertThat(new Rectangle2D.Double(0, 0, figure.width(), figure.height()).contains(ink) || ink.isEmpty())
                        .as(text.text())
                        .isTrue();
                assertThat(taken.stream().anyMatch(ink::intersects))
                        .as(text.text())
                        .isFalse();
                taken.add(ink);
            });
        }
    }

    /** The first sample sentences as one of at least so many words; three words for the least. */
    private static Example joined(int least, String side) throws IOException {
        List<Word> words = new ArrayList<>();
        for (DependencyTree tree : TreebankReader.readExact(
                        Path.of("sample-corpora/ja-en", side + ".conllu"), Progress.silent())
                .trees()) {
            int offset = words.size();
            int root = offset == 0
                    ? Word.ROOT
                    : DependencyTree.of(words).dependents(Word.ROOT).get(0);
            tree.words()
                    .forEach(word -> words.add(
                            word.head() == Word.ROOT
                                    ? word.withArc(root, offset == 0 ? "root" : "parataxis")
                                    : word.withArc(word.head() + offset, word.label())));
            if (words.size() >= least) {
                break;
            }
        }
        DependencyTree tree =
                least > 3 ? DependencyTree.of(words) : Trees.tree("雨/NOUN/3/nsubj が/ADP/1/case 降る/VERB/0/root");
        Links.Builder links = new Links.Builder();
        IntStream.range(0, tree.size()).forEach(word -> links.add(word, tree.size() - 1 - word));
        return new Example(tree, tree.forms(), links.build(), false);
    }

    private static Stream<Mark.Text> words(Figure figure) {
        return figure.marks().stream().filter(Mark.Text.class::isInstance).map(Mark.Text.class::cast);
    }

    private static List<String> texts(Figure figure) {
        return words(figure).map(Mark.Text::text).toList();
    }

    private static long lines(Figure figure, Role role) {
        return figure.marks().stream()
                .filter(mark ->
                        mark instanceof Mark.Line line && line.pen().ink().role() == role)
                .count();
    }
}
