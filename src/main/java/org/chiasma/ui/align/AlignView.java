package org.chiasma.ui.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.figure.layout.Heat;
import org.chiasma.project.Layer;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.View;
import org.chiasma.ui.dialog.ImportLinksDialog;
import org.chiasma.ui.dialog.TrainDialog;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.CorpusScores;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;

/** Compares up to four layers on the selected pair. */
public final class AlignView implements View {
    private final Session session;
    private final AlignModel model;
    private final DrawingPane drawing;
    private final Label remark = Labels.wrapped("", "remark");
    private final HBox invitation;
    private final BooleanBinding idle;
    private final Node root;

    public AlignView(Session session, CorpusScores scores, Runnable export) {
        this.session = session;
        this.model = new AlignModel(session);
        this.idle = Bindings.isEmpty(session.tasks().active());
        this.drawing = new DrawingPane("align-figure", session.settings(), session.selection());
        drawing.pinOnClick();
        invitation = Panes.row(
                Panes.growing(Labels.wrapped("Nothing has aligned this corpus yet.")),
                Buttons.text(
                        "invite-import",
                        "Import links...",
                        "Add another tool's alignment, or gold",
                        () -> ImportLinksDialog.show(window(), session, false, List.of())),
                Buttons.primary(
                        "invite-train",
                        "Train aligners...",
                        "Align it GIZA-style and with an ITG",
                        () -> TrainDialog.show(window(), session)));
        invitation.getStyleClass().add("invitation");
        VBox main =
                new VBox(toolbar(export), invitation, remark, drawing, new LayerTable(session, model, scores).node());
        root = Panes.withSidePanel(
                main, new Inspector(session, model), session.settings().size("inspector", 268));
        model.shown.addListener((shown, before, now) -> {
            if (now.explanations().isEmpty() || model.heat.get()) {
                draw();
            }
        });
        Changes.on(this::draw, model.form, model.sideBySide, model.heat);
        Changes.on(this::invite, idle, session.loading());
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return session.pair().map(pair -> model.exportable());
    }

    private Node toolbar(Runnable export) {
        HBox arrangement = Buttons.arrangements(model.sideBySide, "A panel for each layer, judged against the gold");
        ToggleButton heat =
                Buttons.toggle("heat", "Heat map", "Shade each pair of words by the model's posterior", model.heat);
        Changes.on(
                () -> {
                    arrangement.setDisable(session.compared().layers().size() < 2);
                    heat.setDisable(session.compared().layers().stream().noneMatch(Layer::isTrained));
                },
                session.state());
        return Panes.toolbar(Buttons.forms(model.form), arrangement, heat, Panes.spring(), Buttons.export(export));
    }

    private void draw() {
        AlignModel.Shown shown = model.shown.get();
        drawing.show(shown.comparison(model.sideBySide.get(), model.heat.get()), shown.pair(), model.form.get());
        List<String> remarks = new ArrayList<>();
        if (shown.pair().hasEmptySide()) {
            remarks.add("This pair has an empty side, so it has no links and is left out of training.");
        }
        if (model.heat.get() && !Heat.suits(shown.pair())) {
            remarks.add("This pair is too long for a heat map.");
        }
        for (Layer layer : shown.compared().layers()) {
            if (layer.usedFallback(shown.index())) {
                remarks.add(layer.name() + " used its simpler fallback on this pair, which is beyond its limits.");
            } else if (!layer.alignment().covers(shown.index())) {
                remarks.add(layer.name() + " does not cover this pair.");
            } else if (model.heat.get() && shown.taught().contains(layer.id())) {
                remarks.add("The heat of " + layer.name() + " has seen this pair's gold; its links have not.");
            }
        }
        remark.setText(String.join(" ", remarks));
        Panes.present(remark, !remarks.isEmpty());
        invite();
    }

    private void invite() {
        boolean bare = session.contents().layers().stream().allMatch(Layer::isGold);
        Panes.present(
                invitation,
                bare
                        && idle.get()
                        && !session.loading().get()
                        && !session.project().isReadOnly());
    }

    private Window window() {
        return root.getScene().getWindow();
    }
}
