package org.chiasma.ui.decode;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.chiasma.figure.decode.DerivationDrawing;
import org.chiasma.figure.decode.Narration;
import org.chiasma.figure.layout.Look;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.MixedText;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Player;
import org.chiasma.ui.rules.RuleDesk;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Steps through the chosen derivation. */
final class DerivationPage implements DecodePage {
    /** The picture of a longer sentence needs the room of the step's panel, unless the page is high. */
    private static final int LONG_SENTENCE = 20;

    private final DrawingPane picture;
    private final Player player = new Player("step", 0.8);
    private final StepPanel panel;
    private final Label count = Labels.rigid("", "hint");
    private final IntegerProperty step = new SimpleIntegerProperty();
    private final BooleanProperty detailed = new SimpleBooleanProperty(true);
    private final Label rule = Labels.styled("", "step-line");
    private final VBox root;
    private boolean detailChosen;
    private @Nullable Ranking ranking;
    private @Nullable DerivationDrawing whole;

    DerivationPage(Session session, RuleDesk desk) {
        picture = new DrawingPane("derivation-figure", session.settings(), session.selection());
        panel = new StepPanel(desk);
        count.setId("step-count");
        count.setMinWidth(84);
        count.setAlignment(Pos.CENTER_RIGHT);
        Button details = Buttons.icon("step-details", Feather.CHEVRONS_DOWN, "Show or hide the step's scores", () -> {
            detailChosen = true;
            detailed.set(!detailed.get());
        });
        Changes.on(
                () -> details.setGraphic(new FontIcon(detailed.get() ? Feather.CHEVRONS_DOWN : Feather.CHEVRONS_UP)),
                detailed);
        rule.setId("step-line");
        root = new VBox(picture, panel, rule, Panes.footer(player, count, details));
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        picture.canvas().addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (whole != null && event.isStillSincePress()) {
                whole.stepOf(picture.canvas().at(event)).ifPresent(index -> player.jump(index + 1));
            }
        });
        Changes.on(() -> step.set((int) Math.round(player.position().get())), player.position());
        Changes.on(this::draw, step, detailed);
        Changes.on(this::fit, root.heightProperty());
    }

    @Override
    public String title() {
        return "Derivation";
    }

    @Override
    public String tip() {
        return "How the translation is built, a rule at a time";
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return Optional.ofNullable(whole)
                .map(all -> Exportable.single(
                        "derivation", Look.Form.ROWS, step.get() == all.shown() ? all : all.at(step.get())));
    }

    @Override
    public void show(Ranking shown) {
        boolean same = ranking != null && ranking.chosen().equals(shown.chosen());
        ranking = shown;
        if (!same) {
            whole = DerivationDrawing.of(
                    shown.chosen(), shown.decoded().decoder().links(shown.chosen()));
            player.reset(whole.shown(), whole.shown());
        }
        fit();
    }

    @Override
    public void leave() {
        player.pause();
    }

    private void fit() {
        if (ranking != null && !detailChosen) {
            detailed.set(ranking.chosen().source().size() <= LONG_SENTENCE || root.getHeight() >= StepPanel.HIGH_PAGE);
        }
        draw();
    }

    private void press(KeyEvent event) {
        int steps = whole == null ? 0 : whole.shown();
        int wanted = switch (event.getCode()) {
            case LEFT -> Math.max(0, step.get() - 1);
            case RIGHT -> Math.min(steps, step.get() + 1);
            case HOME -> 0;
            case END -> steps;
            default -> -1;
        };
        if (wanted >= 0 && !event.isAltDown()) {
            player.jump(wanted);
            event.consume();
        }
    }

    private void draw() {
        if (ranking != null && whole != null) {
            DerivationDrawing now = whole.at(step.get());
            picture.show(now, now.pair(), Look.Form.ROWS);
            panel.show(ranking, now.shown(), root.getHeight());
            Panes.present(panel, detailed.get());
            Panes.present(rule, !detailed.get());
            MixedText.show(
                    rule,
                    now.shown() == 0 ? "Nothing is covered yet" : Narration.rule(now.derivation(), now.shown() - 1));
            count.setText("Step " + now.shown() + " of " + whole.shown());
        }
    }
}
