package org.chiasma.ui.decode;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.chiasma.figure.decode.Narration;
import org.chiasma.figure.layout.Words;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Hypothesis;
import org.chiasma.translate.Step;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.MixedText;
import org.chiasma.ui.rules.RuleDesk;
import org.chiasma.ui.state.Changes;
import org.jspecify.annotations.Nullable;

/** The hypotheses of one stack or cell, with what became of each. */
final class HypothesisTable extends TableView<HypothesisTable.Line> {
    private static final PseudoClass WINNING = PseudoClass.getPseudoClass("winning");
    private static final PseudoClass LOST = PseudoClass.getPseudoClass("lost");

    /** A hypothesis with its place in the table, from 1. */
    record Line(int number, Hypothesis hypothesis, double threshold) {}

    private final ObjectProperty<Optional<Hypothesis.Fate>> only = new SimpleObjectProperty<>(Optional.empty());
    private final TableColumn<Line, String> future =
            column("Future", 66, line -> Narration.score(line.hypothesis.future()));
    private final TableColumn<Line, String> covered = column("Words covered", 116, HypothesisTable::covered);
    private final TableColumn<Line, String> rule =
            column("Last rule", 0, line -> Narration.rule(line.hypothesis.derivation(), last(line)));
    private List<Line> lines = List.of();
    private @Nullable Decoded decoded;

    HypothesisTable(RuleDesk desk) {
        build(desk);
        Changes.on(this::list, only);
    }

    /** The buttons that choose which fates are listed. */
    HBox filter() {
        List<Optional<Hypothesis.Fate>> fates = Stream.concat(
                        Stream.of(Optional.<Hypothesis.Fate>empty()),
                        Arrays.stream(Hypothesis.Fate.values()).map(Optional::of))
                .toList();
        HBox filter = Buttons.segments(
                only,
                fates,
                fate -> fate.map(HypothesisTable::name).orElse("All"),
                fate -> fate.map(HypothesisTable::meaning).orElse("Every hypothesis, by falling score and future"));
        filter.getChildren().forEach(button -> button.getStyleClass().add(Styles.SMALL));
        return filter;
    }

    void show(Decoded of, List<Hypothesis> all, double threshold) {
        decoded = of;
        boolean stack = of.decoder().kind() == DecoderKind.PHRASE;
        future.setVisible(stack);
        covered.setVisible(stack);
        rule.setVisible(!stack);
        lines = IntStream.range(0, all.size())
                .mapToObj(place -> new Line(place + 1, all.get(place), threshold))
                .toList();
        list();
    }

    private void list() {
        getItems()
                .setAll(lines.stream()
                        .filter(line ->
                                only.get().map(line.hypothesis.fate()::equals).orElse(true))
                        .toList());
        scrollTo(getItems().stream()
                .filter(line -> line.hypothesis.onBestPath())
                .findFirst()
                .map(line -> Math.max(0, getItems().indexOf(line) - 2))
                .orElse(0));
    }

    private void build(RuleDesk desk) {
        setId("hypotheses");
        setAccessibleText("Hypotheses");
        getStyleClass().addAll(Styles.DENSE, "edge-to-edge");
        setPlaceholder(Labels.hint("There is none of this kind here."));
        setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        TableColumn<Line, String> target = column(
                "Target so far",
                0,
                line -> Words.embedded(
                        Words.visible(line.hypothesis.derivation().words())));
        target.getStyleClass().add("target");
        target.setPrefWidth(220);
        rule.setMinWidth(190);
        rule.setPrefWidth(190);
        getColumns()
                .addAll(List.of(
                        column("#", 44, line -> Integer.toString(line.number)),
                        covered,
                        target,
                        rule,
                        column(
                                "Score",
                                72,
                                line -> Narration.score(
                                        line.hypothesis.derivation().score())),
                        future,
                        column("Fate", 142, HypothesisTable::fate)));
        setRowFactory(view -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable Line line, boolean empty) {
                super.updateItem(line, empty);
                pseudoClassStateChanged(WINNING, line != null && line.hypothesis.onBestPath());
                pseudoClassStateChanged(LOST, line != null && line.hypothesis.fate() != Hypothesis.Fate.KEPT);
                Labels.tipOnDemand(this, line == null ? "" : explain(line));
            }
        });
        setOnMouseClicked(event -> follow(desk, event.getClickCount() == 2));
        setOnKeyPressed(event -> follow(desk, event.getCode() == KeyCode.ENTER));
    }

    /** A recombined hypothesis leads to the one that stands for it, and any other to its last rule. */
    private void follow(RuleDesk desk, boolean asked) {
        Line line = getSelectionModel().getSelectedItem();
        if (!asked || line == null || decoded == null) {
            return;
        }
        Step step = line.hypothesis.derivation().steps().get(last(line));
        if (line.hypothesis.winner() >= 0) {
            only.set(Optional.empty());
            getSelectionModel().select(line.hypothesis.winner());
            scrollTo(line.hypothesis.winner());
        } else if (RuleLinks.isListed(step)) {
            RuleLinks.show(desk, decoded, step);
        }
    }

    private String explain(Line line) {
        Derivation derivation = line.hypothesis.derivation();
        String rules = IntStream.rangeClosed(0, last(line))
                .mapToObj(step -> MixedText.asSeen(Narration.rule(derivation, step)))
                .collect(Collectors.joining("\n"));
        return rules + "\n\n" + meaning(line.hypothesis.fate())
                + (line.hypothesis.winner() < 0
                        ? ""
                        : ": "
                                + lines.get(line.hypothesis.winner())
                                        .hypothesis
                                        .derivation()
                                        .text());
    }

    /** The runs of covered source positions, from 1. */
    private static String covered(Line line) {
        BitSet words = new BitSet();
        line.hypothesis
                .derivation()
                .steps()
                .forEach(step -> words.set(step.span().start() + 1, step.span().end() + 1));
        return words.stream()
                .filter(word -> !words.get(word - 1))
                .mapToObj(first ->
                        words.get(first + 1) ? first + "–" + (words.nextClearBit(first) - 1) : Integer.toString(first))
                .collect(Collectors.joining(", "));
    }

    private static int last(Line line) {
        return line.hypothesis.derivation().steps().size() - 1;
    }

    private static String fate(Line line) {
        return switch (line.hypothesis.fate()) {
            case KEPT -> line.hypothesis.onBestPath() ? "kept: winning path" : "kept";
            case RECOMBINED -> "recombined into " + (line.hypothesis.winner() + 1);
            case PRUNED -> "pruned by " + Narration.score(Math.max(0, line.threshold - line.hypothesis.rank()));
        };
    }

    private static String name(Hypothesis.Fate fate) {
        return fate.name().charAt(0) + fate.name().substring(1).toLowerCase(Locale.ROOT);
    }

    private static String meaning(Hypothesis.Fate fate) {
        return switch (fate) {
            case KEPT -> "It could be built on";
            case RECOMBINED -> "A better one looks the same to all that can follow";
            case PRUNED -> "The beam was full; it fell this far short of the last one taken (the best 200 are listed)";
        };
    }

    /** A width of 0 shares what the others leave. */
    private static TableColumn<Line, String> column(String title, double width, Function<Line, String> text) {
        TableColumn<Line, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setCellFactory(own -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String shown, boolean empty) {
                super.updateItem(shown, empty);
                MixedText.show(this, shown == null ? "" : shown);
            }
        });
        column.setSortable(false);
        column.setReorderable(false);
        if (width > 0) {
            column.setMinWidth(width);
            column.setMaxWidth(width);
        }
        return column;
    }
}
