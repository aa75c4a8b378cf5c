package org.chiasma.ui.itg;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.chiasma.align.Links;
import org.chiasma.figure.Focus;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.TreeDrawing;
import org.chiasma.figure.layout.Words;
import org.chiasma.itg.Bispan;
import org.chiasma.project.Failure;
import org.chiasma.project.Layer;
import org.chiasma.project.aligning.LayerTree;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Player;
import org.chiasma.ui.control.WordFlow;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A layer's tree beside its matrix, whose inverted nodes can be turned one by one. */
final class TreePage implements LayerPage {
    private static final int LONG_SENTENCE = 35;

    private record Shown(SentencePair pair, Layer layer, LayerTree tree) {
        TreeDrawing drawing(double turned) {
            return new TreeDrawing(pair, tree.derivation(), tree.beyondItg(), turned);
        }
    }

    private final Session session;

    private final DrawingPane drawing;
    private final Player player = new Player("inverted node", 0.8);
    private final Label turnedCount = Labels.rigid("", "hint");
    private final WordFlow reading = new WordFlow(List.of());
    private final VBox constituent = new VBox(6);
    private final VBox panel = new VBox();
    private final Node content;
    private final BorderPane root = new BorderPane();
    private final Latest latest;
    private @Nullable Shown shown;

    TreePage(Session session) {
        this.session = session;

        this.drawing = new DrawingPane("tree-figure", session.settings(), session.selection());
        this.latest = new Latest(failure -> explainEmpty(
                "The tree cannot be built", Failure.of(failure).diagnostic().message()));
        drawing.pinOnClick();
        reading.setId("reading");
        constituent.setId("constituent");
        content = Panes.withSidePanel(
                new VBox(drawing, Panes.footer(player, turnedCount)),
                panel,
                session.settings().size("tree-panel", 240));

        Changes.on(this::draw, player.position());
        Changes.on(
                this::describeConstituent,
                session.selection().hovered(),
                session.selection().pinned());
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        Shown now = shown;
        if (now == null) {
            return Optional.empty();
        }
        Corpus corpus = session.contents().corpus();
        int selected = session.selection().pair().get();
        double turned = Math.rint(player.position().get());
        return Optional.of(new Exportable(
                "itg",
                Look.Form.MATRIX,
                selected,
                corpus.size(),
                index ->
                        build(now.layer(), corpus, index).map(built -> built.drawing(index == selected ? turned : 0))));
    }

    @Override
    public void leave() {
        latest.cancel();
        player.pause();
    }

    @Override
    public void show(Layer chosen) {
        Corpus corpus = session.contents().corpus();
        int index = session.selection().pair().get();
        latest.compute(
                progress -> build(chosen, corpus, index),
                built -> built.ifPresentOrElse(
                        this::present,
                        () -> explainEmpty(
                                "No tree for this pair",
                                corpus.hasEmptySide(index)
                                        ? "One of its sides is empty."
                                        : chosen.name()
                                                + " does not cover it. Choose another pair or another layer.")));
    }

    private Optional<Shown> build(Layer of, Corpus corpus, int index) throws IOException {
        SentencePair pair = corpus.pair(index);
        if (pair.hasEmptySide() || !of.alignment().covers(index)) {
            return Optional.empty();
        }
        return Optional.of(new Shown(
                pair,
                of,
                LayerTree.of(pair, of.alignment().links(index), session.models().explain(of, pair))));
    }

    private void explainEmpty(String title, String text) {
        shown = null;
        root.setCenter(new EmptyState(Feather.GIT_MERGE, title, text));
    }

    private void present(Shown built) {
        if (built.equals(shown)) {
            return;
        }
        shown = built;
        root.setCenter(content);
        int inverted = built.drawing(0).invertedCount();
        int straight = built.tree().derivation().leaves().size() - 1 - inverted;
        panel.getChildren()
                .setAll(
                        Labels.wrapped(built.layer().name(), "panel-title"),
                        Labels.hint((built.tree().biparsed()
                                        ? "The aligner's own derivation: "
                                        : "Factored from its links: ")
                                + straight + " straight and " + Wording.count(inverted, "inverted node") + "."),
                        Labels.heading("The source now reads"),
                        reading,
                        Labels.heading("The target"),
                        new WordFlow(built.pair().target()));
        Links beyond = built.tree().beyondItg();
        if (!beyond.isEmpty()) {
            VBox links = new VBox();
            for (int link = 0; link < beyond.size(); link++) {
                Focus cell = Focus.cell(beyond.source(link), beyond.target(link));
                links.getChildren()
                        .add(Buttons.link(
                                Words.of(cell, built.pair()),
                                () -> session.selection().pinned().set(cell)));
            }
            panel.getChildren().addAll(Labels.heading(Wording.count(beyond.size(), "link") + " beyond an ITG"), links);
        }
        // Long sentences would push it out of sight.
        panel.getChildren()
                .add(
                        built.pair().source().size() > LONG_SENTENCE
                                ? 2
                                : panel.getChildren().size(),
                        constituent);
        player.reset(inverted, 0);
        draw();
        describeConstituent();
    }

    private void draw() {
        if (shown != null) {
            TreeDrawing tree = shown.drawing(player.position().get());
            drawing.show(tree, tree.pair(), Look.Form.MATRIX);
            reading.show(
                    tree.sourceOrder().stream().map(tree.pair().source()::get).toList());
            turnedCount.setText(
                    tree.invertedCount() == 0
                            ? "Nothing is inverted"
                            : Math.round(tree.turned()) + " of " + tree.invertedCount() + " turned");
        }
    }

    private void describeConstituent() {
        Bispan span = session.selection().focus().span();
        SentencePair pair = shown == null ? SentencePair.of("", "") : shown.pair();
        if (span == null
                || span.sourceEnd() > pair.source().size()
                || span.targetEnd() > pair.target().size()) {
            constituent
                    .getChildren()
                    .setAll(
                            Labels.heading("Constituent"),
                            Labels.hint("Point at a node or a box to light the other and read its words."));
            return;
        }
        constituent
                .getChildren()
                .setAll(
                        Labels.heading("Constituent"),
                        new WordFlow(pair.source().subList(span.sourceStart(), span.sourceEnd())),
                        new WordFlow(pair.target().subList(span.targetStart(), span.targetEnd())));
    }
}
