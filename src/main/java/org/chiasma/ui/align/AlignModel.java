package org.chiasma.ui.align;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.chiasma.align.Explanation;
import org.chiasma.align.Links;
import org.chiasma.figure.layout.Comparison;
import org.chiasma.figure.layout.Look;
import org.chiasma.project.Failure;
import org.chiasma.project.Layer;
import org.chiasma.project.query.Compared;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.jspecify.annotations.Nullable;

/** What the Align view shows, kept up to date while it is the view on screen. */
final class AlignModel {
    /**
     * One pair with the layers on show.
     *
     * @param explanations by layer id; empty until the models have answered
     * @param taught the ids of the layers that learned from this pair's gold
     */
    record Shown(
            int index,
            SentencePair pair,
            Session.State state,
            Map<String, Explanation> explanations,
            Set<String> taught) {
        Compared compared() {
            return state.compared();
        }

        /** The reference gold's links, whether or not it is on show; null if this pair is not done. */
        @Nullable
        Links gold() {
            return compared().goldLinks(index).orElse(null);
        }

        Comparison comparison(boolean sideBySide, boolean heat) {
            List<Comparison.Entry> entries = new ArrayList<>();
            for (Layer layer : compared().layers()) {
                Explanation explanation = heat ? explanations.get(layer.id()) : null;
                entries.add(new Comparison.Entry(
                        layer.name(),
                        layer.alignment().links(index),
                        explanation == null ? null : explanation::posterior));
            }
            return new Comparison(
                    pair, state.shown().ids().contains(state.shown().reference()) ? gold() : null, entries, sideBySide);
        }
    }

    final ObjectProperty<Look.Form> form = new SimpleObjectProperty<>(Look.Form.MATRIX);
    final BooleanProperty sideBySide = new SimpleBooleanProperty();
    final BooleanProperty heat = new SimpleBooleanProperty();
    final ObjectProperty<Shown> shown;

    private final Session session;
    private final Latest explainer;

    AlignModel(Session session) {
        this.session = session;
        this.explainer = new Latest(failure -> session.messages()
                .notice(
                        "model",
                        "Links cannot be explained. "
                                + Failure.of(failure).diagnostic().message()));
        this.shown = new SimpleObjectProperty<>(
                new Shown(0, SentencePair.of("", ""), session.state().get(), Map.of(), Set.of()));
        Changes.on(
                this::update,
                session.state(),
                session.selection().pair(),
                session.selection().view());
    }

    Exportable exportable() {
        Session.State state = session.state().get();
        boolean split = sideBySide.get();
        boolean shaded = heat.get();
        Corpus corpus = state.contents().corpus();
        return new Exportable(
                form.get() == Look.Form.MATRIX ? "matrix" : "links",
                form.get(),
                shown.get().index(),
                corpus.size(),
                index -> {
                    Shown plain = new Shown(index, corpus.pair(index), state, Map.of(), Set.of());
                    return plain.pair().hasEmptySide()
                            ? Optional.empty()
                            : Optional.of((shaded ? explained(plain) : plain).comparison(split, shaded));
                });
    }

    private void update() {
        Optional<SentencePair> pair = session.pair();
        if (session.selection().view().get() == ViewId.ALIGN && pair.isPresent()) {
            Shown plain = new Shown(
                    session.selection().pair().get(),
                    pair.get(),
                    session.state().get(),
                    Map.of(),
                    Set.of());
            shown.set(plain);
            explainer.compute(progress -> explained(plain), shown::set);
        }
    }

    private Shown explained(Shown plain) throws IOException {
        Set<String> taught = new HashSet<>();
        Map<String, Explanation> explanations = new HashMap<>();
        for (Layer layer : plain.compared().layers()) {
            Explanation explanation = session.models().explain(layer, plain.pair());
            if (explanation != null) {
                explanations.put(layer.id(), explanation);
                if (session.models().of(layer).learnedFrom(plain.pair())) {
                    taught.add(layer.id());
                }
            }
        }
        return new Shown(plain.index(), plain.pair(), plain.state(), explanations, taught);
    }
}
