package org.chiasma.figure.syntax;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiasma.figure.Lettering;
import org.chiasma.figure.Mark;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.layout.Words;
import org.chiasma.syntax.Chunk;
import org.chiasma.syntax.ChunkTree;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;

/** A sentence in its original order, as words or as chunks, with the arcs between them. Its top edge is y = 0. */
final class ParsedRow {
    private static final Lettering TAG = new Lettering(8.5, false, Role.MUTED);
    private static final double TAG_LINE = 14;

    private final Example example;
    private final DependencyTree tree;
    private final boolean chunked;

    /** A word is a chunk of its own unless the row is chunked. */
    private final List<Chunk> units;

    ParsedRow(Example example, boolean chunked) {
        this.example = example;
        this.tree = example.tree();
        this.chunked = chunked && tree.isParsed();
        this.units = this.chunked
                ? ChunkTree.of(tree).chunks()
                : IntStream.range(0, tree.size())
                        .mapToObj(word -> new Chunk(word, word + 1, word, word, tree.head(word)))
                        .toList();
    }

    /** The room that each word needs for itself, its tag and the labels of a tree in this form. */
    double[] slots(Setting setting, TreeForm form) {
        double[] slots = setting.slots(tree.forms());
        if (!setting.isRoomy()) {
            return slots;
        }
        Arrays.setAll(
                slots,
                word -> Math.max(slots[word], setting.length(tree.word(word).upos(), TAG) + 6));
        for (Chunk unit : units) {
            double label = setting.length(tree.word(unit.head()).label(), Setting.LABEL);
            double own = Setting.sum(Arrays.copyOfRange(slots, unit.from(), unit.to()));
            if (form == TreeForm.TREE || chunked) {
                slots[unit.head()] += Math.max(0, label + (form == TreeForm.TREE ? 14 : 20) - own);
            } else if (form == TreeForm.ARCS && unit.parent() >= 0) {
                ArcLayout.makeRoom(
                        slots, Math.min(unit.from(), unit.parent()), Math.max(unit.from(), unit.parent()), label);
            }
        }
        return slots;
    }

    /** The height of the words with their tags. */
    double height(Setting setting) {
        boolean tagged = tree.words().stream().anyMatch(word -> !word.upos().equals(Word.NONE));
        return setting.height(tree.forms()) + (setting.isRoomy() && tagged ? TAG_LINE : 0);
    }

    /** An arc for each unit, in their order; {@code pens} is given the words at its two ends, the head's being -1 for a root. */
    List<Arc> arcs(BiFunction<Integer, Integer, Pen> pens) {
        return IntStream.range(0, tree.isParsed() ? units.size() : 0)
                .mapToObj(index -> {
                    Chunk unit = units.get(index);
                    Pen pen = pens.apply(
                            unit.head(),
                            unit.parent() < 0 ? -1 : units.get(unit.parent()).head());
                    return new Arc(
                            index, unit.parent(), tree.word(unit.head()).label(), pen, example.focusOn(unit.head()));
                })
                .toList();
    }

    void drawTree(Sketch sketch, Setting setting, double[] xs, TreeForm form, List<Arc> arcs) {
        double[] centres = units.stream()
                .mapToDouble(unit -> (xs[unit.from()] + xs[unit.to() - 1]) / 2)
                .toArray();
        if (form == TreeForm.TREE) {
            List<String> forms = tree.forms();
            List<String> texts = units.stream()
                    .map(unit -> forms.subList(unit.from(), unit.to()).stream()
                            .map(Words::visible)
                            .collect(Collectors.joining()))
                    .toList();
            BranchLayout.draw(sketch, setting, centres, arcs, texts);
        } else {
            new ArcLayout(sketch, setting, centres, -1).draw(arcs, 0);
        }
    }

    /** Draws the words, each on a tile in the role that {@code roles} gives it, or on none for the grid's. */
    void drawWords(Sketch sketch, Setting setting, double[] xs, IntFunction<Role> roles) {
        double height = setting.height(tree.forms());
        for (Chunk unit : chunked ? units : List.<Chunk>of()) {
            Rectangle2D first = box(setting, xs, unit.from(), height).getBounds2D();
            Rectangle2D all =
                    first.createUnion(box(setting, xs, unit.to() - 1, height).getBounds2D());
            Shape frame = new RoundRectangle2D.Double(all.getX(), 0, all.getWidth(), height, 8, 8);
            sketch.fill(frame, Role.GRID.ink(0.45));
            sketch.draw(frame, new Pen(Role.STRAIGHT.ink(0.6), 0.8));
        }
        for (int position = 0; position < tree.size(); position++) {
            Word word = tree.word(position);
            if (roles.apply(position) == Role.GRID) {
                setting.write(sketch, word.form(), xs[position], height / 2, Role.TEXT);
            } else {
                setting.tile(sketch, word.form(), xs[position], height / 2, height, roles.apply(position));
            }
            sketch.region(example.focusOn(position), box(setting, xs, position, height));
            if (setting.isRoomy() && !word.upos().equals(Word.NONE)) {
                sketch.write(Words.visible(word.upos()), xs[position], height + TAG_LINE / 2, TAG, Mark.Anchor.CENTRE);
            }
        }
    }

    private Shape box(Setting setting, double[] xs, int word, double height) {
        return setting.box(tree.word(word).form(), xs[word], height / 2, height);
    }
}
