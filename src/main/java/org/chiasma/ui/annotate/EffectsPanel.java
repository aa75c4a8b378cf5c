package org.chiasma.ui.annotate;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.chiasma.align.gold.Adjudication;
import org.chiasma.align.gold.Status;
import org.chiasma.metrics.Agreement;
import org.chiasma.project.Layer;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.CorpusScores;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.kordamp.ikonli.feather.Feather;

/** What the gold tells: each layer's error rate, the agreement with other annotators, and the button that learns from it. */
final class EffectsPanel extends VBox {
    private record Colleague(Layer layer, Agreement agreement, long dependent) {}

    private final Session session;
    private final CorpusScores scores;
    private final VBox rates = new VBox(3);
    private final VBox colleagues = new VBox(5);
    private final Runnable refocus;
    private final Button learn;
    private final Latest latest;

    EffectsPanel(Session session, CorpusScores scores, Runnable refocus) {
        super(7);
        this.refocus = refocus;
        this.session = session;
        this.scores = scores;
        this.latest = new Latest(failure -> session.messages().error("The agreement could not be worked out", failure));
        learn = Buttons.labelled(
                "learn",
                "Learn from this gold",
                Feather.ZAP,
                "Teaches the ITG aligner with the done pairs and adds the result as a layer",
                () -> {
                    session.learnFromGold();
                    refocus.run();
                });
        learn.setMaxWidth(Double.MAX_VALUE);
        rates.setId("rates");
        colleagues.setId("agreement");
        getChildren().addAll(Labels.heading("AER on the done pairs"), rates, learn, colleagues);
        Changes.on(this::showRates, scores.scores(), session.selection().view());
        Changes.on(this::compare, session.state(), session.selection().view());
    }

    private void showRates() {
        if (session.selection().view().get() != ViewId.ANNOTATE) {
            return;
        }
        rates.getChildren().clear();
        for (Layer layer : session.contents().layers()) {
            CorpusScores.Score score = scores.scores().get().get(layer.id());
            if (score != null
                    && !layer.isGold()
                    && (layer.entry().output() == 0 || session.shown().shows(layer))) {
                rates.getChildren()
                        .add(Panes.row(
                                Labels.wrapped(layer.name()),
                                Panes.spring(),
                                Labels.rigid(Labels.percent(score.counts().aer()), "score-main")));
                score.caveats().forEach(caveat -> rates.getChildren().add(Labels.wrapped(caveat, "caveat")));
            }
        }
        if (rates.getChildren().isEmpty()) {
            rates.getChildren().add(Labels.hint("Scores appear once a pair is done and an aligner is trained."));
        }
        learn.setDisable(!session.canLearn());
    }

    private void compare() {
        Layer own = session.compared().gold();
        Contents contents = session.contents();
        if (own != null && session.selection().view().get() == ViewId.ANNOTATE) {
            latest.compute(
                    progress -> contents.golds().stream()
                            .filter(other -> !other.id().equals(own.id()))
                            .map(other -> new Colleague(
                                    other,
                                    Agreement.between(own.alignment(), other.alignment(), contents.corpus()),
                                    Adjudication.dependentPairs(
                                            requireNonNull(own.gold()), requireNonNull(other.gold()))))
                            .toList(),
                    found -> showColleagues(own, found));
        }
    }

    private void showColleagues(Layer own, List<Colleague> found) {
        colleagues.getChildren().clear();
        for (Colleague colleague : found) {
            Agreement agreement = colleague.agreement();
            colleagues
                    .getChildren()
                    .add(Labels.wrapped("Agreement with " + colleague.layer().name(), "heading"));
            if (agreement.pairs() == 0) {
                colleagues.getChildren().add(Labels.hint("No pair is done by both."));
                continue;
            }
            colleagues
                    .getChildren()
                    .add(Labels.wrapped(String.format(
                            Locale.ROOT,
                            "F1 %.1f, Cohen's κ %.3f, on %s",
                            100 * agreement.f1(),
                            agreement.kappa(),
                            Wording.count(agreement.pairs(), "pair"))));
            if (colleague.dependent() > 0) {
                colleagues
                        .getChildren()
                        .add(Labels.wrapped(
                                "On " + colleague.dependent()
                                        + " of them both began from the same links, which flatters this.",
                                "caveat"));
            }
            if (agreement.kappa() < 1 && !session.project().isReadOnly()) {
                colleagues
                        .getChildren()
                        .add(Buttons.text(
                                "adjudicate",
                                "Adjudicate",
                                "Starts a third gold from what the two agree on, and walks through the rest",
                                () -> session.startGold(
                                        "Adjudicated",
                                        List.of(own.entry(), colleague.layer().entry()),
                                        this::showFirstDispute)));
            }
        }
    }

    private void showFirstDispute() {
        Optional.ofNullable(session.compared().gold())
                .map(Layer::gold)
                .flatMap(gold -> gold.pairs().keySet().stream()
                        .filter(pair -> gold.pair(pair).status() == Status.IN_PROGRESS)
                        .findFirst())
                .ifPresent(session.selection()::show);
        refocus.run();
    }
}
