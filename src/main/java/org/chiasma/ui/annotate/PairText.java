package org.chiasma.ui.annotate;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.chiasma.align.Links;
import org.chiasma.figure.Focus;
import org.chiasma.text.SentencePair;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.WordFlow;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Selection;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;

/** The pair as text to read, lit like the worksheet. Its words are pointed at and picked as the worksheet's are. */
final class PairText extends VBox {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
    private static final PseudoClass PARTNER = PseudoClass.getPseudoClass("partner");
    private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");

    private final Session session;
    private final AnnotateModel model;
    private final WordFlow source = new WordFlow(List.of());
    private final WordFlow target = new WordFlow(List.of());

    PairText(Session session, AnnotateModel model, BiConsumer<Focus, MouseEvent> clicked) {
        super(7);
        this.session = session;
        this.model = model;
        source.setId("source-text");
        target.setId("target-text");
        getStyleClass().add("pair-text");
        getChildren().addAll(Labels.heading("Text"), source, target);
        Selection selection = session.selection();
        setOnMouseMoved(event -> selection.hovered().set(at(event)));
        setOnMouseExited(event -> selection.hovered().set(Focus.NONE));
        setOnMouseClicked(event -> {
            if (!at(event).equals(Focus.NONE)) {
                clicked.accept(at(event), event);
            }
        });
        Changes.on(
                this::update,
                session.state(),
                selection.pair(),
                selection.view(),
                selection.hovered(),
                selection.pinned(),
                model.pointing.picked);
    }

    private Focus at(MouseEvent event) {
        Predicate<Node> under = word -> word.contains(word.sceneToLocal(event.getSceneX(), event.getSceneY()));
        return Focus.cell(position(source, under), position(target, under));
    }

    private static int position(WordFlow side, Predicate<Node> wanted) {
        return side.wordNodes().stream()
                .filter(wanted)
                .findFirst()
                .map(side.wordNodes()::indexOf)
                .orElse(-1);
    }

    private void update() {
        SentencePair pair = session.pair().orElse(null);
        if (pair == null || session.selection().view().get() != ViewId.ANNOTATE) {
            return;
        }
        source.show(pair.source());
        target.show(pair.target());
        Focus focus = session.selection().focus();
        Links links = model.current().links();
        light(
                source,
                focus.source(),
                Focus::source,
                word -> focus.target() >= 0 && links.contains(word, focus.target()));
        light(
                target,
                focus.target(),
                Focus::target,
                word -> focus.source() >= 0 && links.contains(focus.source(), word));
    }

    private void light(WordFlow flow, int lit, ToIntFunction<Focus> side, IntPredicate partner) {
        Set<Integer> picked = model.pointing.picked(side);
        List<Node> words = flow.wordNodes();
        for (int word = 0; word < words.size(); word++) {
            words.get(word).pseudoClassStateChanged(LIT, word == lit);
            words.get(word).pseudoClassStateChanged(PARTNER, partner.test(word));
            words.get(word).pseudoClassStateChanged(PICKED, picked.contains(word));
        }
    }
}
