package org.chiasma.ui.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.VPos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import org.chiasma.align.Aligner;
import org.chiasma.metrics.Metric;
import org.chiasma.metrics.MetricOptions;
import org.chiasma.metrics.Metrics;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.experiment.Design;
import org.chiasma.project.experiment.Technique;
import org.chiasma.project.operation.OptionWords;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.tuning.TuningMethod;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;

/** The choices of a {@link Design}: a row of boxes for each kind, of which any number may be ticked. */
final class DesignForm {
    /** One kind of choice. Those that are ticked keep the order of their ticking: the first is the baseline. */
    private static final class Toggles<T> {
        final FlowPane row = new FlowPane(14, 6);
        final ObjectProperty<List<T>> chosen = new SimpleObjectProperty<>(List.of());

        Toggles(
                String id,
                List<T> choices,
                Function<T, String> word,
                Function<T, String> title,
                Function<T, String> tip) {
            for (T choice : choices) {
                CheckBox button = Buttons.describe(
                        new CheckBox(title.apply(choice)),
                        id + "-" + word.apply(choice).replace('+', '-'),
                        tip.apply(choice));

                button.setOnAction(event -> chosen.set(Stream.concat(
                                chosen.get().stream().filter(other -> !other.equals(choice)),
                                button.isSelected() ? Stream.of(choice) : Stream.empty())
                        .toList()));
                Changes.on(() -> button.setSelected(chosen.get().contains(choice)), chosen);
                row.getChildren().add(button);
            }
        }
    }

    private static final String TWO_TABLES = "giza+litg";
    private static final int PERCENT = 100;

    final GridPane grid = Panes.form();

    private final Toggles<String> aligners = new Toggles<>(
            "aligner",
            Stream.concat(Aligners.all().stream().map(Aligner::name), Stream.of(TWO_TABLES))
                    .toList(),
            name -> name,
            name -> aligner(name).map(Aligner::title).orElse("GIZA-style + LITG"),
            name -> aligner(name)
                    .map(Aligner::description)
                    .orElse("One system with a table from each, as alternative paths"));
    private final Toggles<String> reorderings = techniques("reordering", Technique.reorderings());
    private final Toggles<String> extras = techniques("extra", Technique.extras());
    private final Toggles<DecoderKind> decoders = new Toggles<>(
            "decoder",
            List.of(DecoderKind.values()),
            OptionWords::of,
            DecoderKind::title,
            kind -> "Train a system for the " + kind.title() + " decoder");
    private final Toggles<TuningMethod> tuners = new Toggles<>(
            "tuner",
            List.of(TuningMethod.values()),
            OptionWords::of,
            TuningMethod::title,
            method -> "Find the weights by " + method.title());
    private final TextField limits =
            field("limits", "The phrase-based decoder's longest jumps, such as 0, 6, unlimited", 170);
    private final TextField shares =
            field("shares", "The percentages of the rules that the key-phrase filter leaves, such as 100, 50", 130);
    private final TextField rounds = field("rounds", "The most times that tuning translates the dev set", 60);
    private final TextField seed = field("seed", "The same seed gives the same weights", 60);
    private final ComboBox<Metric> metric = Buttons.choice(
            "tuned-metric", "What every system is tuned for", Metrics.all(MetricOptions.STANDARD), Metric::title);

    DesignForm() {
        grid.setVgap(9);
        Design usual = Design.usual();
        rounds.setText(Integer.toString(usual.rounds()));
        seed.setText(Long.toString(usual.seed()));
        metric.setValue(Metrics.named(usual.metric(), MetricOptions.STANDARD).orElseThrow());
        Panes.field(grid, "Aligners", aligners.row);
        Panes.field(grid, "Reordering", reorderings.row);
        Panes.field(grid, "Extras", extras.row);
        Panes.field(grid, "Decoders", decoders.row);
        Panes.field(grid, "Distortion limits", Panes.row(limits, Labels.rigid("Rules kept, %", "field-name"), shares));
        Panes.field(grid, "Tuning", tuners.row);
        Panes.field(
                grid,
                "Tuned for",
                Panes.row(
                        metric,
                        Labels.rigid("Rounds", "field-name"),
                        rounds,
                        Labels.rigid("Seed", "field-name"),
                        seed));
        grid.getChildren().stream()
                .filter(node -> node instanceof Label label && label.getLabelFor() instanceof FlowPane)
                .forEach(label -> GridPane.setValignment(label, VPos.TOP));
        Changes.on(() -> limits.setDisable(!decoders.chosen.get().contains(DecoderKind.PHRASE)), decoders.chosen);
    }

    /** Runs {@code changed} now and after every change. */
    void watch(Runnable changed) {
        Changes.on(
                changed,
                aligners.chosen,
                reorderings.chosen,
                extras.chosen,
                decoders.chosen,
                tuners.chosen,
                limits.textProperty(),
                shares.textProperty(),
                rounds.textProperty(),
                seed.textProperty(),
                metric.valueProperty());
    }

    /** Takes a design's choices, and keeps the metric, rounds and seed. */
    void show(Design design) {
        aligners.chosen.set(design.aligners());
        reorderings.chosen.set(design.reorderings());
        extras.chosen.set(design.extras());
        decoders.chosen.set(design.decoders());
        tuners.chosen.set(design.tuners());
        limits.setText(design.limits().stream().map(Design::limitWord).collect(Collectors.joining(", ")));
        shares.setText(design.keptShares().stream()
                .map(share -> Long.toString(Math.round(PERCENT * share)))
                .collect(Collectors.joining(", ")));
    }

    Design design() throws InputException {
        List<Integer> jumps =
                new ArrayList<>(limits.isDisabled() ? Design.usual().limits() : List.of());
        for (String word : limits.isDisabled() ? List.<String>of() : words(limits)) {
            jumps.add(Design.limitOf(word));
        }
        List<Double> kept = new ArrayList<>();
        for (String word : words(shares)) {
            kept.add(number(word.replace("%", ""), "percentage of the rules") / (double) PERCENT);
        }
        return new Design(
                reorderings.chosen.get(),
                extras.chosen.get(),
                aligners.chosen.get(),
                decoders.chosen.get(),
                kept,
                tuners.chosen.get(),
                jumps,
                metric.getValue().name(),
                number(rounds.getText().strip(), "number of rounds"),
                number(seed.getText().strip(), "seed"));
    }

    private static Optional<Aligner> aligner(String name) {
        return Aligners.all().stream()
                .filter(aligner -> aligner.name().equals(name))
                .findFirst();
    }

    private static Toggles<String> techniques(String id, List<Technique> all) {
        List<String> names = all.stream().map(Technique::name).toList();
        Function<String, Technique> named = name -> all.get(names.indexOf(name));
        return new Toggles<>(
                id, names, name -> name, named.andThen(Technique::title), named.andThen(Technique::description));
    }

    private static List<String> words(TextField field) {
        return Arrays.stream(field.getText().split("[,;\\s]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static int number(String word, String what) throws InputException {
        if (!word.matches("[0-9]{1,9}")) {
            throw new InputException("", 0, Wording.quote(word) + " is no " + what + ".", "Give a whole number.");
        }
        return Integer.parseInt(word);
    }

    private static TextField field(String id, String tip, double width) {
        TextField field = Buttons.describe(new TextField(), id, tip);
        field.setPrefWidth(width);
        return field;
    }
}
