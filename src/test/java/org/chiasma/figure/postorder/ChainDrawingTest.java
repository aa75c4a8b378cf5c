package org.chiasma.figure.postorder;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.layout.Look;
import org.chiasma.reorder.post.Bracket;
import org.chiasma.reorder.post.SwapTree;
import org.chiasma.reorder.post.Trees;
import org.chiasma.text.Tokenization;
import org.chiasma.translate.FeatureValues;
import org.chiasma.translate.postorder.Chain;
import org.chiasma.translate.postorder.Restored;
import org.junit.jupiter.api.Test;

class ChainDrawingTest {
    private static final Look LOOK =
            new Look(Look.Form.ROWS, false, 1.5, (text, lettering) -> 0.6 * lettering.size() * text.length());

    private final SwapTree tree = Trees.of(Trees.TELESCOPE);
    private final Chain chain = new Chain(
            Tokenization.SPACES.split("私 は 望遠鏡 で 少女 を 見 た"),
            tree.words(),
            Links.of(0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 6),
            List.of(new Bracket(0, 2), new Bracket(0, 7)),
            0,
            new Restored(Optional.of(tree), tree.placed(), 0, 0, false),
            FeatureValues.of(),
            0);

    @Test
    void theSwapsGoFromTheTopDownAndEndInEnglishOrder() {
        Swaps swaps = new Swaps(tree);
        assertThat(IntStream.rangeClosed(0, 3)
                        .mapToObj(done -> swaps.order(done).stream()
                                .map(tree.words()::get)
                                .collect(Collectors.joining(" "))))
                .containsExactly(
                        "I _va0 telescope with girl _va2 saw",
                        "I _va0 girl _va2 saw telescope with",
                        "I _va0 saw girl _va2 telescope with",
                        "I _va0 saw girl _va2 with telescope");
        assertThat(new ChainDrawing(chain, 0).explanation())
                .isEqualTo("The tree has 3 swaps, and the English gets 2 articles.");
        assertThat(new ChainDrawing(chain, 2.5).explanation()).isEqualTo("PP_SW puts \"with\" before \"telescope\".");
    }

    @Test
    void theFigureKeepsItsSizeAndNoTextOverlapsBetweenSwaps() {
        Figure start = new ChainDrawing(chain, 0).figure(LOOK);
        for (int done = 0; done <= 3; done++) {
            Figure moving = new ChainDrawing(chain, done + 0.4).figure(LOOK);
            assertThat(List.of(moving.width(), moving.height())).containsExactly(start.width(), start.height());
            List<Rectangle2D> boxes = texts(new ChainDrawing(chain, done).figure(LOOK))
                    .map(text -> Sketch.box(text, LOOK.metrics()).getBounds2D())
                    .toList();
            assertThat(boxes)
                    .allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
        }
    }

    @Test
    void articlesAreMarkedAndAHeadFinalWordLeadsToBothItsSourceAndItsEnglish() {
        Figure figure = new ChainDrawing(chain, 0).figure(LOOK);
        assertThat(texts(figure).filter(text -> text.lettering().bold()).map(Mark.Text::text))
                .containsOnly("VP_SW", "PP_SW", "+a", "a");
        Mark.Text girl = texts(figure)
                .filter(text -> text.text().equals("girl"))
                .findFirst()
                .orElseThrow();
        assertThat(figure.at(girl.x(), girl.y())).isEqualTo(Focus.cell(4, 3));
    }

    private static Stream<Mark.Text> texts(Figure figure) {
        return figure.marks().stream().filter(Mark.Text.class::isInstance).map(Mark.Text.class::cast);
    }
}
