package org.chiasma.figure.syntax;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.chiasma.figure.Figure;
import org.chiasma.figure.Pen;
import org.chiasma.figure.Role;
import org.chiasma.figure.Sketch;
import org.chiasma.figure.internal.Key;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.syntax.AttachmentScore;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Vote;

/** Two analyses of one sentence: the arcs of one above its words, and below them another's or an ensemble's votes. */
public final class ParseComparison implements Drawing {
    private static final Pen MISSED = new Pen(Role.MISSED.ink(), 2);
    private static final Pen OTHER_HEAD = new Pen(Role.SPURIOUS.ink(), 1.8, Pen.Dash.DASHED);
    private static final Pen OTHER_LABEL = new Pen(Role.SUGGESTED.ink(), 1.8, Pen.Dash.DASH_DOT);
    private static final Pen CONTESTED = new Pen(Role.DECIDED.ink(), 2);

    private final Example example;
    private final Analysis above;
    private final Analysis below;
    private final List<Map.Entry<String, Pen>> key;

    /** @param captions a name, and under it any scores */
    private record Analysis(List<String> captions, List<Arc> arcs) {}

    private ParseComparison(Example example, Analysis above, Analysis below, List<Map.Entry<String, Pen>> key) {
        this.example = example;
        this.above = above;
        this.below = below;
        this.key = key;
    }

    /** Scores {@code other} against the example's tree, which has the same words. */
    public static ParseComparison of(String referenceName, Example example, String otherName, DependencyTree other) {
        DependencyTree reference = example.tree();
        AttachmentScore score = AttachmentScore.of(reference, other);
        IntPredicate sameHead = word -> reference.head(word) == other.head(word);
        IntFunction<Pen> byLabel =
                word -> reference.word(word).label().equals(other.word(word).label()) ? Motifs.ARC : OTHER_LABEL;
        return new ParseComparison(
                example,
                new Analysis(
                        List.of(referenceName),
                        new ParsedRow(example, false)
                                .arcs((word, head) -> sameHead.test(word) ? byLabel.apply(word) : MISSED)),
                new Analysis(
                        List.of(otherName, percent("UAS", score.uas()), percent("LAS", score.las())),
                        new ParsedRow(example.withTree(other), false)
                                .arcs((word, head) -> sameHead.test(word) ? byLabel.apply(word) : OTHER_HEAD)),
                List.of(
                        Map.entry("same arc", Motifs.ARC),
                        Map.entry("another label", OTHER_LABEL),
                        Map.entry("head missed", MISSED),
                        Map.entry("head taken instead", OTHER_HEAD)));
    }

    /** Shows under the example's tree every arc that a member votes for, labelled with the number of its votes. */
    public static ParseComparison ofVotes(String name, Example example, List<Vote> votes) {
        DependencyTree tree = example.tree();
        List<Arc> arcs = new ArrayList<>();
        for (int word = 0; word < tree.size(); word++) {
            Map<Integer, Integer> counts = new LinkedHashMap<>(Map.of(tree.head(word), 0));
            for (Vote vote : votes) {
                counts.merge(vote.tree().head(word), 1, Integer::sum);
            }
            for (Map.Entry<Integer, Integer> count : counts.entrySet()) {
                Pen pen = count.getKey() != tree.head(word)
                        ? OTHER_HEAD
                        : count.getValue() == votes.size() ? Motifs.ARC : CONTESTED;
                arcs.add(new Arc(
                        word, count.getKey(), count.getValue() + "/" + votes.size(), pen, example.focusOn(word)));
            }
        }
        return new ParseComparison(
                example,
                new Analysis(List.of(name), new ParsedRow(example, false).arcs((word, head) -> Motifs.ARC)),
                new Analysis(List.of("votes"), arcs),
                List.of(
                        Map.entry("all members agree", Motifs.ARC),
                        Map.entry("contested, and in the tree", CONTESTED),
                        Map.entry("voted for, but not in the tree", OTHER_HEAD)));
    }

    @Override
    public Figure figure(Look look) {
        Sketch sketch = new Sketch(look.metrics());
        ParsedRow row = new ParsedRow(example, false);
        Setting setting = Setting.fitting(look, trial -> Setting.sum(slots(row, trial)));
        double[] xs = setting.centres(slots(row, setting), example.tree().forms());
        double foot = row.height(setting);
        new ArcLayout(sketch, setting, xs, -1).draw(above.arcs(), 0);
        new ArcLayout(sketch, setting, xs, 1).draw(below.arcs(), foot);
        row.drawWords(sketch, setting, xs, word -> Role.GRID);
        Motifs.caption(sketch, setting, above.captions(), -22);
        Motifs.caption(sketch, setting, below.captions(), foot + 34 * setting.emphasis());
        sketch.reserve(new Rectangle2D.Double(0, 0, setting.width(), foot));
        return sketch.finish();
    }

    @Override
    public Figure legend(Look look, double maxWidth) {
        Key legend = new Key(look.metrics(), maxWidth);
        key.forEach(entry -> legend.add(entry.getKey(), entry.getValue()));
        return legend.finish();
    }

    private double[] slots(ParsedRow row, Setting setting) {
        double[] slots = row.slots(setting, TreeForm.ARCS);
        if (setting.isRoomy()) {
            below.arcs()
                    .forEach(arc -> ArcLayout.makeRoom(
                            slots, arc.left(), arc.right(), setting.length(arc.text(), Setting.LABEL)));
        }
        return slots;
    }

    private static String percent(String name, double share) {
        return String.format(Locale.ROOT, "%s %.1f", name, 100 * share);
    }
}
