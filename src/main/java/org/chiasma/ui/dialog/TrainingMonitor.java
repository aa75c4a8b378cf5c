package org.chiasma.ui.dialog;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.chiasma.figure.chart.LineChart;
import org.chiasma.ui.control.ChartPane;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Running;
import org.chiasma.ui.state.Settings;

/** Follows training runs with their likelihood curves. Closing it lets them go on. */
public final class TrainingMonitor {
    private static final ButtonType HIDE =
            new ButtonType("Continue in the background", ButtonBar.ButtonData.CANCEL_CLOSE);
    private static final ButtonType STOP = new ButtonType("Stop training", ButtonBar.ButtonData.LEFT);

    private static final double LOW = 150;
    private static final double TALL = 270;

    private TrainingMonitor() {}

    public static void show(Window owner, Settings settings, List<? extends Running<?>> tasks) {
        GridPane panels = new GridPane(18, 10);
        int columns = Math.min(tasks.size(), tasks.size() > 4 ? 3 : 2);
        for (int index = 0; index < tasks.size(); index++) {
            panels.add(
                    panel(tasks.get(index), settings, tasks.size() > 2 ? LOW : TALL), index % columns, index / columns);
        }
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Training", panels, STOP, HIDE);
        dialog.initModality(Modality.NONE);
        Button stop = Dialogs.onPress(dialog, STOP, "stop-training", () -> tasks.forEach(Running::cancel));
        Button hide = (Button) dialog.getDialogPane().lookupButton(HIDE);
        ButtonBar.setButtonUniformSize(stop, false);
        hide.setId("hide-monitor");
        for (Running<?> task : tasks) {
            Changes.on(
                    () -> {
                        if (tasks.stream().allMatch(Running::isDone)) {
                            stop.setDisable(true);
                            hide.setText("Close");
                        }
                    },
                    task.stateProperty());
        }
        dialog.show();
        Platform.runLater(hide::requestFocus);
    }

    private static Node panel(Running<?> task, Settings settings, double chartHeight) {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(task.progressProperty());
        bar.setMaxWidth(Double.MAX_VALUE);
        Label stage = Labels.styled("", "hint");
        Changes.on(
                () -> stage.setText(
                        switch (task.getState()) {
                            case CANCELLED -> "Stopped; nothing was kept";
                            case FAILED -> "Failed";
                            default -> task.getMessage();
                        }),
                task.stateProperty(),
                task.messageProperty());
        ChartPane chart = new ChartPane(settings);
        chart.setPrefSize(390, chartHeight);
        Changes.on(
                () -> {
                    chart.setVisible(!task.curves().get().isEmpty());
                    LineChart curves = LineChart.ofCurves(task.curves().get());
                    // A low chart has room for a short name only.
                    chart.show(
                            chartHeight < TALL
                                    ? new LineChart(curves.xLabel(), "log p", curves.series(), true)
                                    : curves);
                },
                task.curves());
        Label noCurve = Labels.styled("The curve of training appears here.", "hint");
        noCurve.visibleProperty().bind(chart.visibleProperty().not());
        VBox panel = new VBox(
                6,
                Labels.styled(task.getTitle(), Styles.TEXT_BOLD),
                bar,
                stage,
                Panes.growing(new StackPane(chart, noCurve)));
        GridPane.setHgrow(panel, Priority.ALWAYS);
        GridPane.setVgrow(panel, Priority.ALWAYS);
        return panel;
    }
}
