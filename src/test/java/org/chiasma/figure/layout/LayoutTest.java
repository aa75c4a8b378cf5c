package org.chiasma.figure.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.chiasma.Examples.links;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.Examples;
import org.chiasma.align.Links;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.TextMetrics;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.Factoring;
import org.chiasma.text.SentencePair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class LayoutTest {
    public static final TextMetrics METRICS = (text, lettering) -> 0.6 * lettering.size() * text.length();
    private static final Look MATRIX = new Look(Look.Form.MATRIX, true, 1.4, METRICS);
    private static final Look ROWS = new Look(Look.Form.ROWS, true, 1.4, METRICS);

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 12, 40, 150})
    void noLabelIsClippedOrOverlapsAnother(int length) {
        Random random = new Random(length);
        SentencePair pair = new SentencePair(words(length, random), words(length + 2, random));
        Links.Builder builder = new Links.Builder();
        IntStream.range(0, length)
                .forEach(word -> builder.add(word, Math.max(0, Math.min(length, word + random.nextInt(7) - 3))));
        Links links = builder.build();
        Factoring tree = Factoring.of(links, length, length + 2);
        List<Comparison.Entry> layers =
                List.of(new Comparison.Entry("GIZA-style", links, null), new Comparison.Entry("ITG", links, null));
        for (Look look : List.of(MATRIX, ROWS)) {
            for (Drawing drawing : List.of(
                    new Comparison(pair, links, layers, true),
                    new Comparison(pair, links, layers, false),
                    new TreeDrawing(pair, tree.derivation(), tree.beyondItg(), 1))) {
                checkLabels(drawing.figure(look));
                checkLabels(drawing.legend(look, 220));
            }
        }
    }

    @Test
    void thePointerFindsTheCellBesideAndBelowItsTwoWords() {
        Figure figure = new Comparison(Examples.pair("a b c / x y"), null, List.of(), false).figure(MATRIX);
        assertThat(figure.at(text(figure, "y").x(), text(figure, "c").y())).isEqualTo(Focus.cell(2, 1));
        assertThat(figure.at(text(figure, "b").x() - 2, text(figure, "b").y())).isEqualTo(Focus.sourceWord(1));
        assertThat(figure.lit(Focus.cell(2, 1)))
                .extracting(Figure.Region::focus)
                .containsExactlyInAnyOrder(Focus.sourceWord(2), Focus.targetWord(1));
    }

    @Test
    void aLayerAloneIsJudgedAgainstTheGold() {
        Comparison.Entry layer = new Comparison.Entry("ITG", links("0-0 1-1 2-0"), null);
        Figure figure = new Comparison(Examples.pair("a b c / x y z"), links("0-0 1p1 2-2 0p2"), List.of(layer), false)
                .figure(MATRIX);
        assertThat(cellsIn(figure, Role.CORRECT)).containsExactly(Focus.cell(0, 0), Focus.cell(1, 1));
        assertThat(cellsIn(figure, Role.MISSED)).containsExactly(Focus.cell(2, 2));
        assertThat(cellsIn(figure, Role.SPURIOUS)).containsExactly(Focus.cell(2, 0));
    }

    @Test
    void anArabicSideRunsFromTheRightAndAnEnglishOneDoesNot() {
        Figure figure = new Comparison(Examples.pair("قرأ الولد / boy read"), null, List.of(), false).figure(ROWS);
        assertThat(text(figure, "قرأ").x()).isGreaterThan(text(figure, "الولد").x());
        assertThat(text(figure, "boy").x()).isLessThan(text(figure, "read").x());
    }

    @Test
    void aLongJapaneseRowStaysLevelWhileItsEnglishStandsUpright() {
        SentencePair pair = new SentencePair(Collections.nCopies(60, "京都"), Collections.nCopies(60, "Kyoto"));
        Figure figure = new Comparison(pair, null, List.of(), false).figure(ROWS);
        assertThat(figure.marks())
                .filteredOn(Mark.Text.class::isInstance)
                .map(Mark.Text.class::cast)
                .hasSize(120)
                .allMatch(word -> word.angle() == (word.text().equals("Kyoto") ? 90 : 0));
        checkLabels(figure);
    }

    @Test
    void turningEveryInvertedNodePutsTheSourceInTargetOrder() {
        Factoring tree = Factoring.of(links("0-0 1-4 2-2 3-3 4-1"), 5, 5);
        TreeDrawing drawing =
                new TreeDrawing(Examples.pair("a b c d e / A E C D B"), tree.derivation(), tree.beyondItg(), 0);
        assertThat(drawing.invertedCount()).isEqualTo(2);
        assertThat(drawing.sourceOrder()).containsExactly(0, 1, 2, 3, 4);
        assertThat(new TreeDrawing(drawing.pair(), tree.derivation(), tree.beyondItg(), 2).sourceOrder())
                .containsExactly(0, 4, 2, 3, 1);
    }

    @Test
    void aConstituentLightsBothItsNodeAndItsBox() {
        Factoring tree = Factoring.of(links("0-1 1-0"), 2, 2);
        Figure figure =
                new TreeDrawing(Examples.pair("a b / y x"), tree.derivation(), tree.beyondItg(), 0).figure(MATRIX);
        Focus root = Focus.constituent(new Bispan(0, 2, 0, 2));
        List<Figure.Region> lit = figure.lit(root);
        assertThat(lit).hasSize(2);
        Rectangle2D node = lit.get(1).area().getBounds2D();
        assertThat(figure.at(node.getCenterX(), node.getCenterY()).span()).isEqualTo(root.span());
        assertThat(figure.at(text(figure, "y").x(), text(figure, "a").y()).span())
                .isEqualTo(root.span());
    }

    @Test
    void theLinkThatNoItgCanAddIsMarked() {
        Factoring tree = Factoring.of(links("0-1 1-3 2-0 3-2"), 4, 4);
        Figure figure = new TreeDrawing(Examples.pair("a b c d / w x y z"), tree.derivation(), tree.beyondItg(), 0)
                .figure(MATRIX);
        assertThat(cellsIn(figure, Role.SPURIOUS))
                .singleElement()
                .matches(cell -> tree.beyondItg().contains(cell.source(), cell.target()));
    }

    @Test
    void aTokenThatIsASpaceIsDrawnVisibly() {
        assertThat(Words.visible("\u3000")).isEqualTo("␣");
        assertThat(Words.visible("10\u00a0km")).isEqualTo("10␣km");
    }

    private static List<String> words(int count, Random random) {
        return IntStream.range(0, count)
                .mapToObj(word -> "w".repeat(1 + random.nextInt(14)))
                .toList();
    }

    /** Holds that no label of a figure laid out with {@link #METRICS} is clipped or overlaps another. */
    public static void checkLabels(Figure figure) {
        List<Shape> boxes = texts(figure).map(text -> Sketch.box(text, METRICS)).toList();
        Rectangle2D page = new Rectangle2D.Double(-0.01, -0.01, figure.width() + 0.02, figure.height() + 0.02);
        for (int first = 0; first < boxes.size(); first++) {
            assertThat(page.contains(boxes.get(first).getBounds2D())).isTrue();
            for (Shape other : boxes.subList(0, first)) {
                if (other.getBounds2D().intersects(boxes.get(first).getBounds2D())) {
                    Area overlap = new Area(other);
                    overlap.intersect(new Area(boxes.get(first)));
                    assertThat(overlap.isEmpty())
                            .as("label %d overlaps another", first)
                            .isTrue();
                }
            }
        }
    }

    private static Stream<Mark.Text> texts(Figure figure) {
        return figure.marks().stream().filter(Mark.Text.class::isInstance).map(Mark.Text.class::cast);
    }

    private static Mark.Text text(Figure figure, String word) {
        return texts(figure)
                .filter(text -> text.text().equals(word))
                .findFirst()
                .orElseThrow();
    }

    private static List<Focus> cellsIn(Figure figure, Role role) {
        List<Shape> shapes = new ArrayList<>();
        for (Mark mark : figure.marks()) {
            if (mark instanceof Mark.Fill fill && fill.ink().role() == role) {
                shapes.add(fill.shape());
            } else if (mark instanceof Mark.Line line && line.pen().ink().role() == role) {
                shapes.add(line.shape());
            }
        }
        return shapes.stream()
                .map(Shape::getBounds2D)
                .map(box -> figure.at(box.getCenterX(), box.getCenterY()))
                .toList();
    }
}
