package org.chiasma.ui.runs;

import atlantafx.base.theme.Styles;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import org.chiasma.figure.chart.LineChart;
import org.chiasma.project.LayerEntry;
import org.chiasma.project.Run;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.ChartPane;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One run: when it was made, what it noted, its layers, its curves and the command that repeats it. */
final class RunDetails extends VBox {
    private static final DateTimeFormatter WHEN =
            DateTimeFormatter.ofPattern("d MMMM yyyy, HH:mm", Locale.ENGLISH).withZone(ZoneId.systemDefault());

    private final Session session;
    private final Runnable export;
    private final BiConsumer<ViewId, Run> reveal;

    RunDetails(Session session, Runnable export, BiConsumer<ViewId, Run> reveal) {
        this.reveal = reveal;
        this.session = session;
        this.export = export;
        getStyleClass().add("run-details");
    }

    /** The view that shows what a run made. */
    static ViewId viewOf(Run run) {
        return switch (run.id().substring(0, run.id().indexOf('-'))) {
            case "parse" -> ViewId.REORDER;
            case "rules" -> ViewId.RULES;
            case "system" -> ViewId.DECODE;
            case "translate", "output", "reference", "human" -> ViewId.METRICS;
            case "experiment" -> ViewId.EXPERIMENTS;
            default -> ViewId.ALIGN;
        };
    }

    void show(@Nullable Run run) {
        getChildren().clear();
        if (run == null) {
            return;
        }
        Button remove = Buttons.labelled(
                "remove-run", "Remove...", Feather.TRASH_2, "Delete it from the project", () -> confirmRemoval(run));
        remove.setDisable(session.project().isReadOnly());
        String view = viewOf(run).title();
        Button open = Buttons.text("open-run", "Show in " + view, "Open it in the " + view + " view", () -> open(run));
        getChildren()
                .addAll(
                        Panes.row(Panes.growing(Labels.wrapped(run.name(), Styles.TITLE_3)), open, remove),
                        Labels.hint(String.format(
                                Locale.ROOT,
                                "%s  ·  took %.1f s  ·  %s",
                                WHEN.format(Instant.parse(run.started())),
                                run.seconds(),
                                session.project().folder().resolve(run.id()))));
        run.notes().forEach(note -> getChildren().add(Labels.wrapped(note)));
        if (!layersOf(run).isEmpty()) {
            getChildren()
                    .addAll(
                            Labels.heading("Layers"),
                            Labels.wrapped(
                                    layersOf(run).stream().map(LayerEntry::name).collect(Collectors.joining("  ·  "))));
        }
        if (!run.command().isEmpty()) {
            Label command = Labels.wrapped(run.commandLine(), "command");
            command.setId("command");
            Button copy = Buttons.icon("copy-command", Feather.COPY, "Copy the command", () -> {
                Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, run.commandLine()));
                session.messages().toast("Copied the command");
            });
            getChildren()
                    .addAll(
                            Labels.heading("The command that repeats it, from the project's folder"),
                            Panes.row(Panes.growing(command), copy));
        }
        if (!run.curves().isEmpty()) {
            ChartPane chart = new ChartPane(session.settings());
            chart.setPrefHeight(330);
            chart.show(LineChart.ofCurves(run.curves()));
            getChildren()
                    .addAll(
                            Panes.row(
                                    Labels.heading("Training curves"),
                                    Panes.spring(),
                                    Buttons.labelled(
                                            "export",
                                            "Export...",
                                            Feather.DOWNLOAD,
                                            "Save or copy this chart",
                                            export)),
                            chart);
        }
    }

    void open(Run run) {
        session.openCorpus(run.corpus());
        session.whenLoaded(() -> {
            run.layers().stream()
                    .findFirst()
                    .flatMap(layer -> session.contents().layer(layer.id()))
                    .ifPresent(layer -> session.show(session.shown().showing(layer.id())));
            reveal.accept(viewOf(run), run);
        });
    }

    private List<LayerEntry> layersOf(Run run) {
        return run.addsCorpus() ? session.contents().manifest().layers(run.id()) : run.layers();
    }

    private void confirmRemoval(Run run) {
        List<LayerEntry> layers = layersOf(run);
        String gold = layers.stream().anyMatch(layer -> layer.kind() == LayerEntry.Kind.GOLD)
                ? " That includes gold annotation, which cannot be made again by a command."
                : "";
        String own = layers.isEmpty() ? "Its files" : "Its " + Wording.count(layers.size(), "layer");
        String all = "The corpus, its " + Wording.count(layers.size(), "layer") + " and all else that was made from it";
        String what = (run.addsCorpus() ? all : own) + " will be deleted from the project's folder." + gold;
        Dialogs.confirm(
                getScene().getWindow(), "Remove " + run.name() + "?", what, "Remove", () -> session.remove(run));
    }
}
