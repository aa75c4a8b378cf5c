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
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.figure.decode.Narration;
import org.chiasma.figure.decode.SearchDrawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.Beam;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Hypothesis;
import org.chiasma.translate.Span;
import org.chiasma.translate.Step;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.rules.RuleDesk;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The stacks or the chart, and the hypotheses of the one that is open. */
final class SearchPage implements DecodePage {
    private static final PseudoClass WINNING = PseudoClass.getPseudoClass("winning");
    private static final PseudoClass LOST = PseudoClass.getPseudoClass("lost");

    /** A hypothesis with its place in the table, from 1. */
    private record Line(int number, Hypothesis hypothesis, double threshold) {}

    private final DrawingPane picture;
    private final TableView<Line> table = Panes.growing(new TableView<>());
    private final Label caption = Labels.styled("", "score-main");
    private final IntegerProperty opened = new SimpleIntegerProperty(-1);
    private final ObjectProperty<Optional<Hypothesis.Fate>> only = new SimpleObjectProperty<>(Optional.empty());
    private final TableColumn<Line, String> future =
            column("Future", 66, line -> Narration.score(line.hypothesis.future()));
    private final TableColumn<Line, String> covered = column("Words covered", 116, SearchPage::covered);
    private final TableColumn<Line, String> rule =
            column("Last rule", 0, line -> Narration.rule(line.hypothesis.derivation(), last(line)));
    private final Latest latest;
    private final VBox root;
    private List<Line> lines = List.of();
    private @Nullable Decoded decoded;

    SearchPage(Session session, RuleDesk desk) {
        picture = new DrawingPane("search-figure", session.settings(), session.selection());
        latest = new Latest(failure -> session.messages().error("The hypotheses could not be listed", failure));
        caption.setId("beam-caption");
        buildTable(desk);
        List<Optional<Hypothesis.Fate>> fates = Stream.concat(
                        Stream.of(Optional.<Hypothesis.Fate>empty()),
                        Arrays.stream(Hypothesis.Fate.values()).map(Optional::of))
                .toList();
        HBox filter = Buttons.segments(
                only,
                fates,
                fate -> fate.map(SearchPage::name).orElse("All"),
                fate -> fate.map(SearchPage::meaning).orElse("Every hypothesis, by falling score and future"));
        filter.getChildren().forEach(button -> button.getStyleClass().add(Styles.SMALL));
        HBox bar = Panes.toolbar(
                Buttons.icon(
                        "previous-beam",
                        Feather.CHEVRON_LEFT,
                        "The stack or cell before",
                        () -> open(opened.get() - 1)),
                Buttons.icon(
                        "next-beam", Feather.CHEVRON_RIGHT, "The next stack or cell", () -> open(opened.get() + 1)),
                Panes.growing(caption),
                filter);
        bar.getStyleClass().add("beam-bar");
        picture.setPrefHeight(300);
        table.setPrefHeight(210);
        root = new VBox(picture, bar, table);
        picture.canvas().addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (decoded != null && event.isStillSincePress()) {
                drawing(decoded).beamOf(picture.canvas().at(event)).ifPresent(opened::set);
            }
        });
        Changes.on(this::draw, opened);
        Changes.on(this::list, only);
    }

    @Override
    public String title() {
        return "Search";
    }

    @Override
    public String tip() {
        return "The stacks or the chart: what was kept, recombined and pruned";
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return Optional.ofNullable(decoded).map(shown -> Exportable.single("search", Look.Form.ROWS, drawing(shown)));
    }

    @Override
    public void show(Ranking ranking) {
        if (!ranking.decoded().equals(decoded)) {
            decoded = ranking.decoded();
            List<Beam> beams = decoded.search().beams();
            opened.set(-1);
            opened.set(IntStream.range(0, beams.size())
                    .filter(beam -> !beams.get(beam).isGlue() && beams.get(beam).placeOfBestPath() >= 0)
                    .max()
                    .orElse(0));
        }
    }

    @Override
    public void leave() {}

    /** Opens the beam that a step of a derivation belongs in. */
    void open(Derivation derivation, int step) {
        Step own = derivation.steps().get(step);
        Span span = derivation.kind() == DecoderKind.PHRASE
                ? new Span(
                        0,
                        derivation.steps().stream()
                                .limit(step + 1L)
                                .mapToInt(each -> each.span().length())
                                .sum())
                : own.span();
        List<Beam> beams = decoded == null ? List.of() : decoded.search().beams();
        IntStream.range(0, beams.size())
                .filter(beam -> beams.get(beam).span().equals(span)
                        && beams.get(beam).isGlue() == own.kind().isGlue())
                .findFirst()
                .ifPresent(opened::set);
    }

    private void open(int beam) {
        if (decoded != null) {
            opened.set(Math.floorMod(beam, decoded.search().beams().size()));
        }
    }

    private SearchDrawing drawing(Decoded shown) {
        return new SearchDrawing(shown.search(), opened.get());
    }

    private void draw() {
        if (decoded == null || opened.get() < 0) {
            return;
        }
        picture.show(drawing(decoded), new SentencePair(decoded.source(), List.of()), Look.Form.ROWS);
        Beam beam = decoded.search().beams().get(opened.get());
        boolean stack = decoded.decoder().kind() == DecoderKind.PHRASE;
        future.setVisible(stack);
        covered.setVisible(stack);
        rule.setVisible(!stack);
        caption.setText(
                stack
                        ? "Stack of " + Wording.count(beam.span().length(), "word")
                        : (beam.isGlue() ? "Glue over " : "Cell ")
                                + Words.visible(decoded.source()
                                        .subList(
                                                beam.span().start(), beam.span().end())));
        latest.compute(progress -> beam.hypotheses(), all -> {
            lines = IntStream.range(0, all.size())
                    .mapToObj(place -> new Line(place + 1, all.get(place), beam.threshold()))
                    .toList();
            list();
        });
    }

    private void list() {
        table.getItems()
                .setAll(lines.stream()
                        .filter(line ->
                                only.get().map(line.hypothesis.fate()::equals).orElse(true))
                        .toList());
        table.scrollTo(table.getItems().stream()
                .filter(line -> line.hypothesis.onBestPath())
                .findFirst()
                .map(line -> Math.max(0, table.getItems().indexOf(line) - 2))
                .orElse(0));
    }

    private void buildTable(RuleDesk desk) {
        table.setId("hypotheses");
        table.setAccessibleText("Hypotheses");
        table.getStyleClass().addAll(Styles.DENSE, "edge-to-edge");
        table.setPlaceholder(Labels.hint("There is none of this kind here."));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        TableColumn<Line, String> target = column(
                "Target so far",
                0,
                line -> Words.visible(line.hypothesis.derivation().words()));
        target.getStyleClass().add("target");
        table.getColumns()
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
                        column("Fate", 142, SearchPage::fate)));
        table.setRowFactory(view -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable Line line, boolean empty) {
                super.updateItem(line, empty);
                pseudoClassStateChanged(WINNING, line != null && line.hypothesis.onBestPath());
                pseudoClassStateChanged(LOST, line != null && line.hypothesis.fate() != Hypothesis.Fate.KEPT);
                Labels.tipOnDemand(this, line == null ? "" : explain(line));
            }
        });
        table.setOnMouseClicked(event -> follow(desk, event.getClickCount() == 2));
        table.setOnKeyPressed(event -> follow(desk, event.getCode() == KeyCode.ENTER));
    }

    /** A recombined hypothesis leads to the one that stands for it, and any other to its last rule. */
    private void follow(RuleDesk desk, boolean asked) {
        Line line = table.getSelectionModel().getSelectedItem();
        if (!asked || line == null || decoded == null) {
            return;
        }
        Step step = line.hypothesis.derivation().steps().get(last(line));
        if (line.hypothesis.winner() >= 0) {
            only.set(Optional.empty());
            table.getSelectionModel().select(line.hypothesis.winner());
            table.scrollTo(line.hypothesis.winner());
        } else if (RuleLinks.isListed(step)) {
            RuleLinks.show(desk, decoded, step);
        }
    }

    private String explain(Line line) {
        Derivation derivation = line.hypothesis.derivation();
        String rules = IntStream.rangeClosed(0, last(line))
                .mapToObj(step -> Narration.rule(derivation, step))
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
        column.setSortable(false);
        column.setReorderable(false);
        if (width > 0) {
            column.setMinWidth(width);
            column.setMaxWidth(width);
        }
        return column;
    }
}
