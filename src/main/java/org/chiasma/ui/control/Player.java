package org.chiasma.ui.control;

import atlantafx.base.theme.Styles;
import javafx.animation.Animation;
import javafx.animation.Interpolator;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.chiasma.ui.state.Changes;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** First, back, play, next, last and a slider over a number of steps. */
public final class Player extends HBox {
    private final Slider slider = Panes.growing(new Slider(0, 1, 0));
    private final Button play;
    private final Timeline timeline = new Timeline();
    private final double secondsPerStep;
    private int steps;

    /** Takes what one step is, for the tooltips: "inverted node". */
    public Player(String step, double secondsPerStep) {
        super(2);
        this.secondsPerStep = secondsPerStep;
        play = Buttons.primary("play", "Play", "Go through every " + step + " in turn", this::playOrPause);
        play.setMinWidth(88);
        Buttons.describe(slider, "steps", "Drag to go through each " + step).setAccessibleText("Step");
        slider.setBlockIncrement(1);
        slider.getStyleClass().add(Styles.SMALL);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> timeline.stop());
        HBox.setMargin(slider, new Insets(0, 8, 0, 12));
        getChildren()
                .addAll(
                        Buttons.icon("first-step", Feather.SKIP_BACK, "Back to the start", () -> jump(0)),
                        Buttons.icon(
                                "previous-step",
                                Feather.CHEVRON_LEFT,
                                "One " + step + " back",
                                () -> glide((int) Math.ceil(slider.getValue()) - 1)),
                        play,
                        Buttons.icon(
                                "next-step",
                                Feather.CHEVRON_RIGHT,
                                "The next " + step,
                                () -> glide((int) slider.getValue() + 1)),
                        Buttons.icon("last-step", Feather.SKIP_FORWARD, "To the end", () -> jump(steps)),
                        slider);
        setAlignment(Pos.CENTER_LEFT);
        Panes.growing(this);
        Changes.on(
                () -> {
                    play.setText(isPlaying() ? "Pause" : "Play");
                    play.setGraphic(new FontIcon(isPlaying() ? Feather.PAUSE : Feather.PLAY));
                },
                timeline.statusProperty());
    }

    /** From 0 to the number of steps; between two whole numbers while a step is under way. */
    public ReadOnlyDoubleProperty position() {
        return slider.valueProperty();
    }

    public void reset(int count, int position) {
        steps = count;
        slider.setMax(Math.max(1, count));
        jump(position);
        setDisable(count == 0);
    }

    public void pause() {
        timeline.stop();
    }

    private boolean isPlaying() {
        return timeline.getStatus() == Animation.Status.RUNNING;
    }

    private void playOrPause() {
        if (isPlaying()) {
            timeline.stop();
            return;
        }
        if (slider.getValue() >= steps) {
            slider.setValue(0);
        }
        glide(steps);
    }

    /** Goes to a step at once. */
    public void jump(int position) {
        timeline.stop();
        slider.setValue(position);
    }

    /** Plays the steps up to one, or goes back to it in one movement. */
    public void glide(int wanted) {
        int end = Math.max(0, Math.min(steps, wanted));
        int first = Math.min(end, (int) slider.getValue() + 1);
        timeline.stop();
        timeline.getKeyFrames().clear();
        for (int step = first; step <= end; step++) {
            KeyValue arrival = new KeyValue(slider.valueProperty(), step, Interpolator.EASE_BOTH);
            timeline.getKeyFrames().add(new KeyFrame(Duration.seconds((step - first + 1) * secondsPerStep), arrival));
        }
        timeline.playFromStart();
    }
}
