package org.chiasma.ui.align;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.align.Explanation;
import org.chiasma.align.Links;
import org.chiasma.figure.Focus;
import org.chiasma.figure.layout.Words;
import org.chiasma.project.Layer;
import org.chiasma.project.query.Compared;
import org.chiasma.project.query.PairSearch;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.WordFlow;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Answers "why this link?" for the words in focus, and otherwise lists where the layers differ. */
final class Inspector extends VBox {
    private static final int LISTED_DIFFERENCES = 30;
    private static final int EXAMPLES = 3;

    private final Session session;
    private final AlignModel model;
    private final Latest finder;

    Inspector(Session session, AlignModel model) {
        this.session = session;
        this.model = model;
        this.finder = new Latest(failure -> session.messages().error("The search failed", failure));
        setId("inspector");
        session.selection().hovered().addListener((hovered, before, now) -> {
            if (session.selection().pinned().get().equals(Focus.NONE)) {
                update();
            }
        });
        model.shown.addListener((shown, before, now) -> {
            // The overview shows nothing of the explanations that arrive after a pair.
            if (now.explanations().isEmpty() || !session.selection().focus().equals(Focus.NONE)) {
                update();
            }
        });
        Changes.on(
                this::update, session.selection().pinned(), session.selection().view());
    }

    private void update() {
        if (session.selection().view().get() != ViewId.ALIGN) {
            return;
        }
        AlignModel.Shown shown = model.shown.get();
        Focus pinned = session.selection().pinned().get();
        Focus focus = pinned.equals(Focus.NONE) ? session.selection().hovered().get() : pinned;
        SentencePair pair = shown.pair();
        finder.cancel();
        getChildren().clear();
        if (Words.of(focus, pair).isEmpty()
                || focus.source() >= pair.source().size()
                || focus.target() >= pair.target().size()) {
            overview(shown);
            return;
        }
        HBox title = Panes.row(Panes.growing(Labels.wrapped(Words.of(focus, pair), "panel-title")));
        if (!pinned.equals(Focus.NONE)) {
            title.getChildren()
                    .add(Buttons.icon(
                            "unpin",
                            Feather.X,
                            "Back to the whole pair (Escape)",
                            () -> session.selection().pinned().set(Focus.NONE)));
        }
        getChildren().add(title);
        if (focus.isCell()) {
            cell(shown, focus);
            elsewhere(
                    PairSearch.forWords(
                            pair.source().get(focus.source()), pair.target().get(focus.target())),
                    "both words",
                    shown);
        } else {
            word(shown, focus);
            boolean inSource = focus.source() >= 0;
            elsewhere(
                    PairSearch.forWord(
                            inSource,
                            inSource
                                    ? pair.source().get(focus.source())
                                    : pair.target().get(focus.target())),
                    "this word",
                    shown);
        }
    }

    private void overview(AlignModel.Shown shown) {
        getChildren()
                .addAll(
                        Labels.styled("Pair " + (shown.index() + 1), "panel-title"),
                        new WordFlow(shown.pair().source()),
                        new WordFlow(shown.pair().target()));
        Compared compared = shown.compared();
        if (compared.layers().size() > 1) {
            Links disputed = compared.disputed(shown.index());
            getChildren()
                    .add(Labels.heading(
                            disputed.isEmpty()
                                    ? "The layers agree"
                                    : "The layers differ on " + Wording.count(disputed.size(), "link")));
            VBox lines = new VBox();
            for (int link = 0; link < Math.min(LISTED_DIFFERENCES, disputed.size()); link++) {
                lines.getChildren().add(difference(shown, Focus.cell(disputed.source(link), disputed.target(link))));
            }
            getChildren().add(lines);
            if (disputed.size() > LISTED_DIFFERENCES) {
                getChildren().add(Labels.hint("and " + (disputed.size() - LISTED_DIFFERENCES) + " more"));
            }
        }
        getChildren()
                .add(Labels.hint("Point at a cell or a word to see why it is linked or not; click to keep it here."));
    }

    private Node difference(AlignModel.Shown shown, Focus cell) {
        Hyperlink words = Buttons.link(
                Words.of(cell, shown.pair()), () -> session.selection().pinned().set(cell));
        words.getStyleClass().add("difference");
        HBox line = Panes.row(words, Panes.spring());
        Links gold = shown.gold();
        if (gold != null) {
            boolean right = gold.contains(cell.source(), cell.target());
            words.setGraphic(new FontIcon(right ? Feather.CHECK : Feather.X));
            words.getStyleClass().add(right ? "correct" : "spurious");
            Labels.tipOnDemand(words, right ? "The gold has this link" : "The gold does not have this link");
        }
        List<Layer> layers = shown.compared().layers();
        for (int slot = 0; slot < layers.size(); slot++) {
            if (layers.get(slot).alignment().links(shown.index()).contains(cell.source(), cell.target())) {
                Label who = Labels.rigid(
                        layers.size() == 2 && layers.get(slot).name().length() < 12
                                ? layers.get(slot).name()
                                : "",
                        "hint");
                who.setGraphic(swatch(slot));
                who.setContentDisplay(ContentDisplay.RIGHT);
                Labels.tipOnDemand(who, "Linked by " + layers.get(slot).name());
                line.getChildren().add(who);
            }
        }
        return line;
    }

    private void cell(AlignModel.Shown shown, Focus cell) {
        Links gold = shown.gold();
        if (gold != null) {
            String linked = gold.containsSure(cell.source(), cell.target()) ? "sure" : "possible";
            getChildren()
                    .add(layerLine("Gold", -1, gold.contains(cell.source(), cell.target()) ? linked : "not linked"));
        }
        List<Layer> layers = shown.compared().layers();
        for (int slot = 0; slot < layers.size(); slot++) {
            Layer layer = layers.get(slot);
            VBox block = new VBox(
                    1, layerLine(layer.name(), slot, verdict(layer.alignment().links(shown.index()), gold, cell)));
            Explanation explanation = shown.explanations().get(layer.id());
            if (explanation != null) {
                double posterior = explanation.posterior(cell.source(), cell.target());
                block.getChildren()
                        .add(term(Explanation.Term.of(
                                "posterior", posterior, "The model's probability that these two words are linked.")));
                explanation
                        .terms(cell.source(), cell.target())
                        .forEach(term -> block.getChildren().add(term(term)));
                if (shown.taught().contains(layer.id())) {
                    block.getChildren()
                            .add(Labels.wrapped(
                                    "These values have seen this pair's gold; its links have not.", "caveat"));
                }
            } else {
                block.getChildren()
                        .add(Labels.hint(layer.isTrained() ? "Asking the model..." : "It has no model to ask."));
            }
            getChildren().add(block);
        }
    }

    private static String verdict(Links links, @Nullable Links gold, Focus cell) {
        if (!links.contains(cell.source(), cell.target())) {
            return gold != null && gold.containsSure(cell.source(), cell.target()) ? "missed" : "not linked";
        }
        if (gold == null) {
            return "linked";
        }
        return gold.contains(cell.source(), cell.target()) ? "correct" : "spurious";
    }

    private void word(AlignModel.Shown shown, Focus word) {
        Links gold = shown.gold();
        if (gold != null) {
            getChildren().add(new VBox(layerLine("Gold", -1, ""), partners(gold, word, shown.pair())));
        }
        List<Layer> layers = shown.compared().layers();
        for (int slot = 0; slot < layers.size(); slot++) {
            getChildren()
                    .add(new VBox(
                            layerLine(layers.get(slot).name(), slot, ""),
                            partners(layers.get(slot).alignment().links(shown.index()), word, shown.pair())));
        }
    }

    private Node partners(Links links, Focus word, SentencePair pair) {
        FlowPane partners = new FlowPane(8, 0);
        Links own = links.filter(link -> links.source(link) == word.source() || links.target(link) == word.target());
        for (int link = 0; link < own.size(); link++) {
            Focus cell = Focus.cell(own.source(link), own.target(link));
            Focus other = word.source() >= 0 ? Focus.targetWord(cell.target()) : Focus.sourceWord(cell.source());
            partners.getChildren()
                    .add(Buttons.link(
                            Words.of(other, pair),
                            () -> session.selection().pinned().set(cell)));
        }
        return own.isEmpty() ? Labels.hint("not linked") : partners;
    }

    private void elsewhere(String search, String what, AlignModel.Shown shown) {
        Corpus corpus = shown.compared().corpus();
        finder.compute(
                progress -> Arrays.stream(PairSearch.find(search, corpus, progress))
                        .filter(pair -> pair != shown.index())
                        .toArray(),
                others -> {
                    if (others.length == 0) {
                        getChildren().add(Labels.hint("No other pair has " + what + "."));
                        return;
                    }
                    Hyperlink all = Buttons.link(
                            Wording.count(others.length, "other pair") + " with " + what + " ›",
                            () -> session.selection().find(search));
                    all.setId("other-pairs");
                    getChildren().add(all);
                    Arrays.stream(others).limit(EXAMPLES).forEach(pair -> {
                        Hyperlink example = Buttons.link(
                                (pair + 1) + "   "
                                        + Words.embedded(
                                                Words.visible(corpus.target().words(pair))),
                                () -> session.selection().show(pair));
                        example.setWrapText(false);
                        example.getStyleClass().add("example");
                        getChildren().add(example);
                    });
                });
    }

    private Node layerLine(String name, int slot, String verdict) {
        Label layer = Labels.wrapped(name, Styles.TEXT_BOLD);
        layer.setGraphic(swatch(slot));
        HBox line = Panes.row(layer, Panes.spring(), Labels.rigid(verdict, "verdict", verdict.replace(' ', '-')));
        line.getStyleClass().add("layer-line");
        return line;
    }

    private Node swatch(int slot) {
        return new Swatch().show(slot, model.shown.get().compared().layers().size());
    }

    private static Node term(Explanation.Term term) {
        Label name = Labels.wrapped(term.label(), "term-name");
        Labels.tipOnDemand(name, term.meaning());
        return Panes.row(name, Panes.spring(), Labels.rigid(Words.embedded(term.value()), "term-value"));
    }
}
