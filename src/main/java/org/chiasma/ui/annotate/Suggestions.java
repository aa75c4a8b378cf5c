package org.chiasma.ui.annotate;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.chiasma.align.Explanation;
import org.chiasma.align.Links;
import org.chiasma.align.gold.GoldPair;
import org.chiasma.align.gold.Status;
import org.chiasma.figure.layout.Worksheet;
import org.chiasma.project.Failure;
import org.chiasma.project.Layer;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.operation.StartGold;
import org.chiasma.text.SentencePair;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;

/** The links offered to the annotator: those of a chosen layer or, in adjudication, of the two annotators. */
final class Suggestions {
    /** The id that stands for no layer. */
    static final String NOTHING = "nothing";

    /** The id of the layer that the user chose; until then the default aligner's newest layer suggests. */
    final StringProperty chosen = new SimpleStringProperty("");

    final DoubleProperty threshold = new SimpleDoubleProperty(0.9);

    /** The suggesting model's view of the selected pair, once it has answered. */
    final ObjectProperty<Optional<Explanation>> explanation = new SimpleObjectProperty<>(Optional.empty());

    private final Session session;
    private final Latest latest;
    private String explained = "";

    Suggestions(Session session) {
        this.session = session;
        this.latest = new Latest(failure -> session.messages()
                .notice(
                        "model",
                        "Suggestions have no confidence. "
                                + Failure.of(failure).diagnostic().message()));
        Changes.on(
                this::explain,
                session.state(),
                session.selection().pair(),
                session.selection().view(),
                chosen);
    }

    /** The layers that could suggest. */
    List<Layer> candidates() {
        return session.contents().layers().stream()
                .filter(layer -> !layer.id().equals(session.shown().reference()))
                .toList();
    }

    Optional<Layer> layer() {
        if (chosen.get().equals(NOTHING) || isAdjudicating()) {
            return Optional.empty();
        }
        return candidates().stream()
                .filter(layer -> layer.id().equals(chosen.get()))
                .findFirst()
                .or(() -> session.contents().newest(Aligners.DEFAULT));
    }

    /** The layer whose suggestions are on show for a pair; a pair that is settled gets none. */
    Optional<Layer> suggester(GoldPair pair) {
        return layer().filter(layer -> isOpen(pair));
    }

    boolean isAdjudicating() {
        return !adjudicated().isEmpty();
    }

    /** Every link that is offered for a pair, decided on or not. */
    Links offered(int index) {
        return proposers().stream().map(layer -> layer.alignment().links(index)).reduce(Links.NONE, Links::union);
    }

    List<Worksheet.Proposal> proposals(int index, GoldPair pair) {
        return proposers().stream()
                .filter(layer -> isOpen(pair))
                .map(layer -> new Worksheet.Proposal(
                        (isAdjudicating() ? "" : "suggested by ") + layer.name(),
                        pair.decisions().undecided(layer.alignment().links(index))))
                .toList();
    }

    /** Those of the open links whose posterior reaches the threshold. */
    Links confident(Links open) {
        return explanation
                .get()
                .map(model ->
                        open.filter(link -> model.posterior(open.source(link), open.target(link)) >= threshold.get()))
                .orElse(Links.NONE);
    }

    private static boolean isOpen(GoldPair pair) {
        return pair.status() == Status.UNTOUCHED || pair.status() == Status.IN_PROGRESS;
    }

    private List<Layer> proposers() {
        return isAdjudicating() ? adjudicated() : layer().stream().toList();
    }

    private List<Layer> adjudicated() {
        Contents contents = session.contents();
        return contents
                .layer(session.shown().reference())
                .flatMap(gold -> contents.manifest().run(gold.entry().run()))
                .map(StartGold::adjudicatedBy)
                .orElse(List.of())
                .stream()
                .flatMap(id -> contents.layer(id).stream())
                .toList();
    }

    private void explain() {
        Layer layer = layer().orElse(null);
        SentencePair pair = session.pair().orElse(null);
        String wanted = layer == null
                ? ""
                : layer.id() + " " + session.selection().pair().get();
        if (session.selection().view().get() != ViewId.ANNOTATE || wanted.equals(explained)) {
            return;
        }
        explained = wanted;
        explanation.set(Optional.empty());
        latest.cancel();
        if (layer != null && pair != null) {
            latest.compute(progress -> Optional.ofNullable(session.models().explain(layer, pair)), explanation::set);
        }
    }
}
