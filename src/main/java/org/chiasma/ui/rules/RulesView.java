package org.chiasma.ui.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.chiasma.align.Links;
import org.chiasma.project.Layer;
import org.chiasma.project.Run;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.rules.TableEntry;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.control.View;
import org.chiasma.ui.export.TableDialog;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Browses the project's phrase tables, grammars and lexicons, and leads between rules and sentence pairs. */
public final class RulesView implements View {
    /** A spreadsheet's rows are made all at once. */
    private static final int MOST_SPREADSHEET_ROWS = 200_000;

    private final Session session;
    private final RuleDesk desk;
    private final RulesModel model;
    private final BorderPane root = new BorderPane();
    private final ObjectProperty<Boolean> ofPair = new SimpleObjectProperty<>(false);
    private final BooleanProperty pairOnScreen = new SimpleBooleanProperty();
    private final Picker picker;
    private final BrowsePage browse;
    private final PairPage pair;
    private boolean exportingRule;

    public RulesView(Session session, RuleDesk desk, Runnable exportFigure) {
        this.session = session;
        this.desk = desk;
        this.model = new RulesModel(session);
        this.picker = new Picker("rule-tables", "The table to show", model::choose);
        this.browse = new BrowsePage(model, desk, this::showPair);
        this.pair = new PairPage(model, desk, pairOnScreen);
        picker.node().setPrefWidth(270);
        Panes.growing(picker.node()).setMaxWidth(420);
        picker.node().setPromptText("Choose a table");
        picker.node().setVisibleRowCount(16);
        Button extract = Buttons.labelled(
                "extract-rules",
                "Extract...",
                Feather.SCISSORS,
                "Make a table from an alignment",
                () -> ExtractDialog.show(window(), session, model::choose));
        Button add = Buttons.labelled(
                "import-rules",
                "Import...",
                Feather.UPLOAD,
                "Add a Moses, Joshua or cdec table",
                () -> ImportDialog.show(window(), session, model::choose));
        add.setDisable(session.project().isReadOnly());
        root.setTop(Panes.toolbar(
                Buttons.segments(
                        ofPair,
                        List.of(false, true),
                        each -> each ? "Of a pair" : "Table",
                        each -> each
                                ? "Every rule that the selected sentence pair yields"
                                : "Search, compare and filter a table"),
                picker.node(),
                extract,
                add,
                Panes.leftOver(),
                exportMenu(exportFigure)));
        root.getStylesheets()
                .add(Objects.requireNonNull(RulesView.class.getResource("/org/chiasma/ui/rules.css"))
                        .toExternalForm());
        desk.onShow(this::reveal);
        Changes.on(
                () -> extract.setDisable(session.project().isReadOnly()
                        || session.contents().layers().isEmpty()),
                session.state());
        Changes.on(
                this::arrange,
                model.state,
                model.entries,
                ofPair,
                session.selection().view());
    }

    /** The layer to use unless another is chosen: the default aligner's, or else one that covers the corpus. */
    static Optional<Layer> mainLayer(Contents contents) {
        return contents.newest(Aligners.DEFAULT)
                .or(() -> contents.layers().stream().min(Comparator.comparing(Layer::isGold)));
    }

    /** Whether it shows the selected pair, and so belongs beside the list of pairs; otherwise it needs the whole width. */
    public ObservableValue<Boolean> wantsPairList() {
        return ofPair;
    }

    /** Opens the view on the first table that a run offers. */
    public void show(Run run) {
        model.choose(run.id());
        ofPair.set(false);
        session.selection().show(ViewId.RULES);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        Optional<Exportable> rule = (ofPair.get() ? pair.picture : browse.panel.picture).exportable();
        return exportingRule ? rule : matrix().or(() -> rule);
    }

    private Optional<Exportable> matrix() {
        return ofPair.get() ? pair.matrix() : browse.panel.matrix();
    }

    private Window window() {
        return root.getScene().getWindow();
    }

    private void showPair(Links links) {
        pair.preferLayerWith(links);
        ofPair.set(true);
    }

    private void reveal(String table, RuleKey rule) {
        ofPair.set(false);
        model.choose(table);
        browse.reveal(table, rule);
        session.selection().show(ViewId.RULES);
    }

    private void arrange() {
        picker.fill(
                model.entries.get().stream()
                        .map(entry -> new Picker.Item(entry.id(), entry.name()))
                        .toList(),
                model.entry().map(TableEntry::id).orElse(""));
        pairOnScreen.set(ofPair.get() && model.isOnScreen());
        if (ofPair.get()) {
            root.setCenter(pair.node());
        } else {
            root.setCenter(model.open().isPresent() ? browse.node() : Placeholders.of(model));
        }
    }

    private MenuButton exportMenu(Runnable exportFigure) {
        MenuItem file = Buttons.item(
                "Listed rules as a table file...",
                () -> browse.listed()
                        .ifPresent(listed -> ExportRulesDialog.show(
                                window(), session, listed, desk.switchedOff().get())));
        MenuItem sheet = Buttons.item("", () -> browse.listed().ifPresent(this::exportSpreadsheet));
        MenuItem matrix = Buttons.item("The matrix...", exportFigure);
        MenuItem rule = Buttons.item("The drawing of the rule...", () -> {
            exportingRule = true;
            exportFigure.run();
            exportingRule = false;
        });
        file.setId("export-rule-file");
        sheet.setId("export-rule-sheet");
        matrix.setId("export-rule-matrix");
        rule.setId("export-rule-drawing");
        MenuButton menu = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD), file, sheet, matrix, rule);
        menu.setMinWidth(Region.USE_PREF_SIZE);
        menu.setOnShowing(event -> {
            int rows = ofPair.get()
                    ? 0
                    : browse.listed().map(listed -> listed.rows().size()).orElse(0);
            boolean tooMany = rows > MOST_SPREADSHEET_ROWS;
            file.setDisable(rows == 0);
            sheet.setDisable(rows == 0 || tooMany);
            sheet.setText("Listed rules as CSV or LaTeX"
                    + (tooMany ? " (at most " + Labels.number(MOST_SPREADSHEET_ROWS) + ")" : "..."));
            matrix.setDisable(matrix().isEmpty());
            rule.setDisable((ofPair.get() ? pair.picture : browse.panel.picture)
                    .exportable()
                    .isEmpty());
        });
        return Buttons.describe(menu, "export", "Save the listed rules, or a figure");
    }

    private void exportSpreadsheet(Listed listed) {
        Window owner = window();
        session.tasks()
                .start(
                        new BackgroundTask<>("Listing the rules", listed::asTable),
                        table -> TableDialog.show(owner, session, "rules", table),
                        failure -> session.messages().error("The rules could not be listed", failure));
    }
}
