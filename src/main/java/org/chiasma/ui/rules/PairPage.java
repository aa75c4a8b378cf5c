package org.chiasma.ui.rules;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.align.Alignment;
import org.chiasma.align.Links;
import org.chiasma.figure.Focus;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;
import org.chiasma.figure.rules.BoxedRule;
import org.chiasma.project.Layer;
import org.chiasma.project.rules.ExtractRules;
import org.chiasma.task.Progress;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.extract.Provenance;
import org.chiasma.translate.rules.Measure;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.control.SidedPane;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;

/** Every rule that the selected pair yields, beside its matrix. A click in the matrix keeps the rules with those words. */
final class PairPage {
    private static final int MOST_RULES = 20_000;

    /** A rule with its number in the open table, or -1, and its main score there. */
    private record Row(Provenance.Yield yielded, int number, float score) {}

    private record Shown(SentencePair pair, Links links, List<Row> rows) {}

    final RulePicture picture;

    private final RulesModel model;
    private final Session session;
    private final BooleanProperty visible;
    private final StringProperty chosenLayer = new SimpleStringProperty("");
    private final Picker layers = new Picker("yield-layer", "The links to extract from", chosenLayer::set);
    private final ObjectProperty<Boolean> hiero = new SimpleObjectProperty<>(false);
    private final TableView<Row> table = Cells.table("yielded-rules", "Rules of the pair");
    private final TableColumn<Row, String> scores = Cells.measure("In table", Row::score);
    private final Label count = Labels.styled("", "hint");
    private final Label nothing = Labels.hint("");
    private final Button inTable;
    private final DrawingPane matrix;
    private final Node root;
    private final Latest finder;
    private Shown shown = new Shown(SentencePair.of("", ""), Links.NONE, List.of());

    PairPage(RulesModel model, RuleDesk desk, BooleanProperty visible) {
        this.model = model;
        this.session = model.session;
        this.visible = visible;
        this.finder = new Latest(failure -> session.messages().error("The pair's rules could not be listed", failure));
        this.picture = new RulePicture("yielded-figure", session.settings());
        this.matrix = new DrawingPane("yield-figure", session.settings(), session.selection());
        matrix.pinOnClick();
        inTable = Buttons.text(
                "show-in-table",
                "Show in table",
                "Lists this rule among its rivals in the open table (Enter)",
                () -> showInTable(desk));
        inTable.getStyleClass().add(Styles.SMALL);
        table.getColumns()
                .addAll(List.of(
                        Cells.side(
                                Order.SOURCE, (Row row) -> row.yielded().rule().source()),
                        Cells.side(
                                Order.TARGET, (Row row) -> row.yielded().rule().target()),
                        scores));
        table.getColumns().forEach(column -> column.setSortable(false));
        table.setPlaceholder(nothing);
        table.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                inTable.fire();
            }
        });
        count.setId("yield-count");
        layers.node().setPrefWidth(190);
        HBox kinds = Buttons.segments(
                hiero,
                List.of(false, true),
                gaps -> gaps ? "Hiero" : "Phrases",
                gaps -> gaps ? "Rules with up to two gaps" : "Phrase pairs that agree with the links");
        HBox footer = Panes.footer(count, Panes.spring(), inTable);
        footer.getStyleClass().add("rule-status");
        VBox side = new VBox(Panes.toolbar(kinds, layers.node()), table, footer, picture.node());
        side.setMinWidth(360);
        matrix.setMinWidth(300);
        root = new SidedPane(matrix, side, HPos.RIGHT, session.settings().size("yield-panel", 450));
        Changes.on(this::followTable, model.state);
        Changes.on(
                this::extract, visible, session.state(), session.selection().pair(), chosenLayer, hiero, model.state);
        Changes.on(this::narrow, session.selection().pinned());
        Changes.on(this::draw, table.getSelectionModel().selectedItemProperty());
    }

    Node node() {
        return root;
    }

    Optional<Exportable> matrix() {
        return shown.pair().hasEmptySide()
                ? Optional.empty()
                : Optional.of(Exportable.single("rule-matrix", Look.Form.MATRIX, drawing()));
    }

    /** Chooses a layer that gives the selected pair these links, unless the chosen one does or none does. */
    void preferLayerWith(Links links) {
        int pair = session.selection().pair().get();
        session.contents().layers().stream()
                .filter(layer -> layer.alignment().links(pair).equals(links))
                .min(Comparator.comparing(layer -> !layer.id().equals(chosenLayer.get())))
                .ifPresent(layer -> chosenLayer.set(layer.id()));
    }

    private Optional<Row> selected() {
        return Optional.ofNullable(table.getSelectionModel().getSelectedItem());
    }

    private void showInTable(RuleDesk desk) {
        selected()
                .ifPresent(row -> model.entry()
                        .ifPresent(entry ->
                                desk.show(entry.id(), row.yielded().rule().key())));
    }

    /** Takes the kind of rules and the layer from a table that was just opened. */
    private void followTable() {
        model.open().filter(OpenTable::canBeSwitched).ifPresent(open -> {
            hiero.set(open.table().isHierarchical());

            session.contents()
                    .manifest()
                    .run(open.entry().run())
                    .flatMap(ExtractRules::layerOf)
                    .ifPresent(chosenLayer::set);
        });
    }

    private void extract() {
        finder.cancel();
        if (!visible.get() || session.pair().isEmpty()) {
            return;
        }
        Contents contents = session.contents();
        Optional<Layer> layer = contents.layer(chosenLayer.get()).or(() -> RulesView.mainLayer(contents));
        layers.fill(Picker.Item.of(contents.layers()), layer.map(Layer::id).orElse(""));
        SentencePair pair = session.pair().get();
        Links links = layer.map(each ->
                        each.alignment().links(session.selection().pair().get()))
                .orElse(Links.NONE);
        Optional<OpenTable> open = model.open();
        ExtractionSettings settings = open.flatMap(OpenTable::settings)
                .filter(own -> own.isHierarchical() == hiero.get())
                .orElse(hiero.get() ? ExtractionSettings.hiero() : ExtractionSettings.phrases());
        finder.compute(
                progress -> new Provenance(Corpus.of(List.of(pair)), new Alignment(List.of(links)), settings)
                        .rules(0, MOST_RULES).stream()
                                .map(yielded -> row(yielded, open, progress))
                                .toList(),
                rows -> {
                    Shown found = new Shown(pair, links, rows);
                    Optional<String> score =
                            open.flatMap(each -> each.browser().mainScore()).map(Measure::name);
                    scores.setVisible(score.isPresent());
                    scores.setText(score.orElse(""));
                    if (!found.equals(shown)) {
                        shown = found;
                        narrow();
                    }
                });
    }

    private static Row row(Provenance.Yield yielded, Optional<OpenTable> open, Progress progress) {
        progress.checkCancelled();
        int number = open.stream()
                .flatMapToInt(
                        each -> Arrays.stream(each.table().find(yielded.rule().key())))
                .findFirst()
                .orElse(-1);
        Optional<Measure> score = open.filter(unused -> number >= 0)
                .flatMap(each -> each.browser().mainScore());
        return new Row(yielded, number, score.map(measure -> measure.of(number)).orElse(Float.NaN));
    }

    private void narrow() {
        if (shown.pair().source().isEmpty() && shown.pair().target().isEmpty()) {
            table.setItems(FXCollections.observableArrayList());
            nothing.setText("");
            count.setText("");
            draw();
            return;
        }
        Focus words = session.selection().pinned().get();
        List<Row> rows = shown.rows().stream()
                .filter(row -> row.yielded().occurrence().has(words.source(), words.target()))
                .toList();
        int all = shown.rows().size();
        table.setItems(FXCollections.observableList(rows));
        table.getSelectionModel().selectFirst();
        table.scrollTo(0);
        nothing.setText(shown.links().isEmpty() ? "This pair has no links in this layer." : "No rule has these words.");
        String total = (all == MOST_RULES ? "the first " : "") + Wording.count(all, "rule");
        long absent = rows.stream().filter(row -> row.number() < 0).count();
        String advice = absent > 0 && scores.isVisible()
                ? ", " + Labels.number(absent) + " not in the table"
                : "; click a word to narrow them";
        count.setText(
                rows.size() == all
                        ? total + advice
                        : Labels.number(rows.size()) + " of " + total + ", with " + Words.of(words, shown.pair()));
        draw();
    }

    private BoxedRule drawing() {
        return new BoxedRule(
                shown.pair(), shown.links(), selected().map(row -> row.yielded().occurrence()));
    }

    private void draw() {
        matrix.show(drawing(), shown.pair(), Look.Form.MATRIX);
        picture.show(selected().map(row -> row.yielded().rule()).orElse(null));
        inTable.setDisable(selected().filter(row -> row.number() >= 0).isEmpty());
    }
}
