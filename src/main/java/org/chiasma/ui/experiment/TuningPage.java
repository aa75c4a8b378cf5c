package org.chiasma.ui.experiment;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.BorderPane;
import org.chiasma.figure.internal.metrics.TuningCards;
import org.chiasma.figure.internal.report.Page;
import org.chiasma.project.Run;
import org.chiasma.project.experiment.AdoptRound;
import org.chiasma.task.Workers;
import org.chiasma.translate.tuning.TuningResult;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.View;
import org.chiasma.ui.metrics.CardsPane;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;

/** How one system was tuned, and the choice of another round's weights. */
final class TuningPage extends BorderPane implements View {
    private final CardsPane cards;

    TuningPage(Session session, Run system, TuningResult tuning) {
        List<Integer> rounds =
                IntStream.rangeClosed(1, tuning.rounds().size()).boxed().toList();
        ComboBox<Integer> round = Buttons.choice(
                "adopted-round", "The round whose weights you want", rounds, number -> "Round " + number);
        round.setValue(AdoptRound.roundOf(system).orElse(tuning.best() + 1));
        Button adopt = Buttons.text(
                "adopt-round",
                "Add as a system",
                "Add a copy of this system that has that round's weights",
                () -> session.queue(
                        AdoptRound.of(system, round.getValue()),
                        Workers.available(),
                        run -> session.messages().toast("Added " + run.name())));
        adopt.setDisable(session.project().isReadOnly());
        cards = new CardsPane(
                session,
                new Page(system.name(), List.of(), new TuningCards(tuning).cards()),
                sentences -> session.messages().toast("A round keeps its weights and scores, but not its sentences"));
        setCenter(cards);
        setBottom(Panes.footer(Labels.rigid("Take the weights of"), round, adopt));
    }

    @Override
    public Node node() {
        return this;
    }

    @Override
    public Optional<Exportable> exportable() {
        return cards.exportable();
    }
}
