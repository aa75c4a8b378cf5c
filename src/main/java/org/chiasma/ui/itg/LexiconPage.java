package org.chiasma.ui.itg;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.figure.layout.Words;
import org.chiasma.figure.table.Table;
import org.chiasma.itg.Inspectable;
import org.chiasma.itg.Inspectable.LexicalRule;
import org.chiasma.project.Layer;
import org.chiasma.project.query.PairSearch;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.export.TableDialog;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.kordamp.ikonli.feather.Feather;

/** The rules of a stochastic grammar, most probable first. A rule leads to the pairs that have its words. */
final class LexiconPage implements LayerPage {
    private final Session session;
    private final TextField filter = new TextField();
    private final TableView<LexicalRule> table = Panes.growing(new TableView<>());
    private final Label count = Labels.rigid("", "hint");
    private final VBox structure = new VBox(3);
    private final Node root;
    private final Latest loader;
    private final Latest finder;
    private List<LexicalRule> rules = List.of();
    private String shown = "";

    LexiconPage(Session session) {
        this.session = session;
        this.loader = new Latest(failure -> session.messages().error("The lexicon could not be read", failure));
        this.finder = new Latest(failure -> session.messages().error("The search failed", failure));
        Buttons.describe(filter, "lexicon-filter", "Keeps the rules with a word that starts so")
                .setPromptText("Filter by word");
        table.setId("rules");
        table.getColumns()
                .addAll(List.of(
                        column("Source", rule -> word(rule.source())),
                        column("Target", rule -> word(rule.target())),
                        column(
                                "Probability",
                                rule -> String.format(
                                        Locale.ROOT,
                                        rule.probability() < 1e-4 ? "%.2e" : "%.6f",
                                        rule.probability()))));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getStyleClass().addAll(Styles.DENSE, Styles.STRIPED, Tweaks.EDGE_TO_EDGE);
        table.setPlaceholder(Labels.hint("No rule to list."));
        table.getSelectionModel()
                .selectedItemProperty()
                .addListener(
                        (selected, before, rule) -> Optional.ofNullable(rule).ifPresent(this::findPairs));
        Button export = Buttons.labelled(
                "export-table", "Export...", Feather.DOWNLOAD, "Save the listed rules as CSV or LaTeX", this::export);
        root = Panes.withSidePanel(
                new VBox(Panes.toolbar(filter, count, Panes.spring(), export), table),
                new VBox(
                        Labels.styled("Structural rules", "panel-title"),
                        structure,
                        Labels.hint(
                                "ε marks a word that has no translation. Select a rule to list the pairs that have its words.")),
                session.settings().size("tree-panel", 240));
        Changes.on(this::applyFilter, filter.textProperty());
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return Optional.empty();
    }

    @Override
    public void show(Layer layer) {
        if (!layer.id().equals(shown)) {
            shown = layer.id();
            rules = List.of();
            applyFilter();
            loader.compute(
                    progress -> {
                        Inspectable grammar =
                                (Inspectable) session.models().of(layer).model();
                        return Map.entry(grammar.lexicon(), grammar.structuralRules());
                    },
                    read -> {
                        rules = read.getKey();
                        structure.getChildren().clear();
                        read.getValue()
                                .forEach((rule, probability) -> structure
                                        .getChildren()
                                        .add(Panes.row(
                                                Labels.wrapped(rule),
                                                Panes.spring(),
                                                Labels.rigid(String.format(Locale.ROOT, "%.4f", probability)))));
                        applyFilter();
                    });
        }
    }

    @Override
    public void leave() {
        loader.cancel();
        shown = "";
    }

    private void applyFilter() {
        String start = filter.getText().strip();
        List<LexicalRule> all = rules;
        finder.compute(
                progress -> FXCollections.observableArrayList(all.stream()
                        .filter(rule -> hasWordStarting(rule.source(), start) || hasWordStarting(rule.target(), start))
                        .toList()),
                found -> {
                    table.setItems(found);
                    count.setText(Wording.count(found.size(), "rule"));
                });
    }

    private void findPairs(LexicalRule rule) {
        SentencePair words = SentencePair.of(rule.source(), rule.target());
        session.selection()
                .find(Stream.concat(
                                words.source().stream().map(word -> PairSearch.forWord(true, word)),
                                words.target().stream().map(word -> PairSearch.forWord(false, word)))
                        .collect(Collectors.joining(" ")));
    }

    private void export() {
        List<LexicalRule> listed = table.getItems();
        BackgroundTask<Table> task = new BackgroundTask<>(
                "Listing the rules",
                progress -> new Table(
                        List.of("Source", "Target", "Probability"),
                        listed.stream()
                                .map(rule -> List.of(
                                        Table.Cell.text(rule.source()),
                                        Table.Cell.text(rule.target()),
                                        Table.Cell.number(rule.probability(), 10)))
                                .toList()));
        Window owner = root.getScene().getWindow();
        session.tasks()
                .start(
                        task,
                        made -> TableDialog.show(owner, session, "lexicon", made),
                        failure -> session.messages().error("The rules could not be listed", failure));
    }

    /** The side of a phrasal rule has its words joined by spaces. */
    private static boolean hasWordStarting(String side, String start) {
        return IntStream.rangeClosed(0, side.length())
                .anyMatch(at -> (at == 0 || side.charAt(at - 1) == ' ')
                        && side.regionMatches(true, at, start, 0, start.length()));
    }

    private static String word(String word) {
        return word.isEmpty() ? "ε" : Words.visible(SentencePair.of(word, "").source());
    }

    private static TableColumn<LexicalRule, String> column(String title, Function<LexicalRule, String> text) {
        TableColumn<LexicalRule, String> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setCellValueFactory(row -> new SimpleStringProperty(text.apply(row.getValue())));
        return column;
    }
}
