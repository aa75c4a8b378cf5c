package org.chiasma.figure.postorder;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiasma.align.Links;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Focus;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;
import org.chiasma.reorder.post.Bracket;
import org.chiasma.reorder.post.HeadFinalEnglish;
import org.chiasma.reorder.post.SwapTree;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.postorder.Chain;

/**
 * A source, its head-final English, the tree over that, and the English. Its size is the same at every position.
 *
 * @param position how many of the tree's swaps are done, from the top down; between whole numbers one is under way
 */
public record ChainDrawing(Chain chain, double position) implements Drawing {
    private static final double BAND = 54;
    private static final double BRACKET_LEVEL = 4;
    private static final Pen LINK = new Pen(Role.STRAIGHT.ink(0.8), 1.2);
    private static final Pen BRACKET = new Pen(Role.LAYER_2.ink(), 1.6);

    public ChainDrawing {
        position = Math.max(0, Math.min(position, steps(chain)));
    }

    /** The number of swaps. */
    public int steps() {
        return steps(chain);
    }

    public SentencePair pair() {
        return new SentencePair(chain.source(), chain.restored().words());
    }

    /** What the swap under way or last done does; before the first, what there is to do. */
    public String explanation() {
        if (chain.restored().tree().isEmpty()) {
            return chain.headFinal().isEmpty()
                    ? "There are no words to reorder."
                    : "A second phrase-based system reorders the words, so there is no tree.";
        }
        Swaps swaps = new Swaps(chain.restored().tree().get());
        if (position == 0) {
            long articles = chain.restored().english().stream()
                    .filter(SwapTree.Placed::inserted)
                    .count();
            return (chain.restored().unparsed() ? "Words that the grammar has no tree for keep their order. " : "")
                    + "The tree has " + Wording.count(swaps.sequence.size(), "swap") + ", and the English gets "
                    + Wording.count(articles, "article") + ".";
        }
        SwapTree.Node node = (SwapTree.Node) swaps.parts
                .get(swaps.sequence.get((int) Math.ceil(position) - 1))
                .tree();
        return node.symbol() + " puts \"" + Words.visible(node.right().words()) + "\" before \""
                + Words.visible(node.left().words()) + "\".";
    }

    @Override
    public Figure figure(Look look) {
        Sketch sketch = new Sketch(look.metrics());
        Tiles tiles = new Tiles(sketch);
        double[] slots = tiles.slots(chain.headFinal());
        double half = Stream.of(
                        chain.source(), chain.headFinal(), chain.restored().words())
                .mapToDouble(words -> Arrays.stream(tiles.slots(words)).sum() / 2)
                .max()
                .orElse(0);
        ObjDoubleConsumer<String> caption =
                (name, y) -> sketch.write(name, -half - 14, y, Lettering.NOTE, Mark.Anchor.RIGHT);
        double[] xs = Tiles.centres(slots);
        double[] ys = new double[xs.length];
        if (!chain.source().isEmpty()) {
            caption.accept("Source", -BAND);
            drawSource(tiles, xs, look.mirrors(chain.source()));
        }
        caption.accept("Head-final", 0);
        drawHeadFinal(tiles, xs, ys);
        double brackets = drawBrackets(sketch, slots, xs);
        double baseline = 0;
        if (chain.restored().tree().isPresent()) {
            Swaps swaps = new Swaps(chain.restored().tree().get());
            baseline = brackets + 18 + swaps.height() * TurningTree.LEVEL + TurningTree.TAG_ROOM;
            TurningTree tree = new TurningTree(swaps, slots, position, baseline);
            caption.accept("Tree", baseline);
            tree.draw(sketch);
            xs = tree.xs;
            ys = tree.ys;
            drawHeadFinal(tiles, xs, ys);
        }
        caption.accept("English", baseline + BAND + TurningTree.SWING);
        drawEnglish(tiles, xs, ys, baseline + BAND + TurningTree.SWING);
        sketch.reserve(new Rectangle2D.Double(-half - 14, 0, 2 * half + 28, baseline));
        return sketch.finish();
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        Key key = new Key(look.metrics(), maxWidth);
        if (chain.restored().tree().isPresent()) {
            key.add("straight", TurningTree.sample(false)).add("swapped", TurningTree.sample(true));
        }
        key.add("seed", Tiles.Kind.SEED.sample());
        key.add(chain.restored().tree().isPresent() ? "inserted article" : "inserted", Tiles.Kind.INSERTED.sample());
        if (!chain.brackets().isEmpty()) {
            key.add("source span", BRACKET);
        }
        return key.finish();
    }

    private void drawSource(Tiles tiles, double[] below, boolean mirrored) {
        double[] xs = Arrays.stream(Tiles.centres(tiles.slots(chain.source())))
                .map(x -> mirrored ? -x : x)
                .toArray();
        Links links = chain.links();
        for (int link = 0; link < links.size(); link++) {
            tiles.link(xs[links.source(link)], -BAND, below[links.target(link)], 0, LINK);
        }
        for (int word = 0; word < xs.length; word++) {
            tiles.write(chain.source().get(word), Tiles.Kind.PLAIN, xs[word], -BAND, Focus.sourceWord(word));
        }
    }

    private void drawHeadFinal(Tiles tiles, double[] xs, double[] ys) {
        for (int word = 0; word < xs.length; word++) {
            String text = chain.headFinal().get(word);
            tiles.write(
                    text,
                    HeadFinalEnglish.isSeed(text) ? Tiles.Kind.SEED : Tiles.Kind.PLAIN,
                    xs[word],
                    ys[word],
                    focus(word));
        }
    }

    /** Draws each below those that it overlaps and are shorter, and returns the y of the lowest. */
    private double drawBrackets(Sketch sketch, double[] slots, double[] xs) {
        int[] taken = new int[xs.length];
        for (Bracket bracket : chain.brackets().stream()
                .sorted(Comparator.comparingInt(each -> each.to() - each.from()))
                .toList()) {
            int level =
                    1 + Arrays.stream(taken, bracket.from(), bracket.to()).max().orElse(0);
            Arrays.fill(taken, bracket.from(), bracket.to(), level);
            int last = bracket.to() - 1;
            double y = Tiles.HEIGHT / 2 + level * BRACKET_LEVEL;
            sketch.line(
                    xs[bracket.from()] - slots[bracket.from()] / 2 + 4, y, xs[last] + slots[last] / 2 - 4, y, BRACKET);
        }
        return Tiles.HEIGHT / 2 + Arrays.stream(taken).max().orElse(0) * BRACKET_LEVEL;
    }

    private void drawEnglish(Tiles tiles, double[] aboveXs, double[] aboveYs, double y) {
        double[] xs = Tiles.centres(tiles.slots(chain.restored().words()));
        for (int place = 0; place < xs.length; place++) {
            SwapTree.Placed word = chain.restored().english().get(place);
            if (!word.inserted()) {
                tiles.link(aboveXs[word.position()], aboveYs[word.position()], xs[place], y, LINK);
            }
            tiles.write(
                    word.word(),
                    word.inserted() ? Tiles.Kind.INSERTED : Tiles.Kind.PLAIN,
                    xs[place],
                    y,
                    Focus.targetWord(place));
        }
    }

    /** A head-final word stands for the first source word that it is linked to, and for the English word that it becomes. */
    private Focus focus(int word) {
        Links links = chain.links();
        List<SwapTree.Placed> english = chain.restored().english();
        return Focus.cell(
                IntStream.range(0, links.size())
                        .filter(link -> links.target(link) == word)
                        .map(links::source)
                        .findFirst()
                        .orElse(-1),
                IntStream.range(0, english.size())
                        .filter(place -> !english.get(place).inserted()
                                && english.get(place).position() == word)
                        .findFirst()
                        .orElse(-1));
    }

    private static int steps(Chain chain) {
        return chain.restored()
                .tree()
                .map(tree -> new Swaps(tree).sequence.size())
                .orElse(0);
    }
}
