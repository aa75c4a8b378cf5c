package org.chiasma.ui.rules;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Region;
import org.chiasma.project.Layer;
import org.chiasma.project.Run;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.rules.ExtractRules;
import org.chiasma.task.Workers;
import org.chiasma.translate.extract.Edges;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.dialog.TrainDialog;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Running;
import org.chiasma.ui.state.Session;
import org.kordamp.ikonli.feather.Feather;

/** What the view shows while no table is open. */
final class Placeholders {
    private Placeholders() {}

    static Node of(RulesModel model) {
        RulesModel.State state = model.state.get();
        if (state instanceof RulesModel.Loading loading) {
            ProgressBar bar = new ProgressBar();
            bar.setPrefWidth(260);
            bar.progressProperty().bind(loading.task().progressProperty());
            return new EmptyState(Feather.LIST, "Opening " + loading.entry().name() + "...", "", bar);
        }
        if (state instanceof RulesModel.Failed failed) {
            Button again = Buttons.primary(
                    "open-again", "Try again", "Reads the table again", () -> model.load(failed.entry()));
            return new EmptyState(Feather.ALERT_TRIANGLE, failed.entry().name() + " is not open", failed.why(), again);
        }
        return state instanceof RulesModel.Nothing ? invitation(model) : new Region();
    }

    private static Node invitation(RulesModel model) {
        Session session = model.session;
        BooleanProperty busy = new SimpleBooleanProperty(session.project().isReadOnly());
        Button button = Buttons.primary(
                "extract-usual",
                "Extract rules",
                "Makes phrase tables of the main alignments, and a Hiero grammar",
                () -> {
                    Running<Run> first = extractUsual(model);
                    Changes.on(() -> busy.set(!first.isDone()), first.stateProperty());
                });
        if (session.contents().layers().isEmpty()) {
            button.setText("Train aligners...");
            Buttons.describe(button, "rules-train", "Align this corpus")
                    .setOnAction(event -> TrainDialog.show(button.getScene().getWindow(), session, TrainDialog.MAIN));
        }
        button.disableProperty().bind(busy);
        return new EmptyState(
                Feather.LIST,
                "No rules yet",
                "A decoder translates with phrase pairs and rules that are cut out of aligned text. Here you can search them, "
                        + "see the pairs they come from, and compare what two aligners give.",
                button);
    }

    /** Queues the main layer's two tables and its rival's phrases, and returns the first task. */
    private static Running<Run> extractUsual(RulesModel model) {
        Contents contents = model.session.contents();
        Layer main = RulesView.mainLayer(contents).orElseThrow();
        Running<Run> first = queue(model.session, main, ExtractionSettings.phrases());
        Aligners.compared().stream()
                .flatMap(aligner -> contents.newest(aligner.name()).stream())
                .filter(layer -> !layer.id().equals(main.id()))
                .forEach(layer -> queue(model.session, layer, ExtractionSettings.phrases()));
        queue(model.session, main, ExtractionSettings.hiero().withEdges(Edges.TIGHT_GAPS));
        return first;
    }

    private static Running<Run> queue(Session session, Layer layer, ExtractionSettings settings) {
        return session.queue(
                ExtractRules.of(session.contents().corpusId(), layer.entry(), settings),
                Workers.available(),
                run -> {});
    }
}
