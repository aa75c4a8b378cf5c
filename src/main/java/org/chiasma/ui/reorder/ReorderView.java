package org.chiasma.ui.reorder;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reorderer;
import org.chiasma.reorder.Reorderers;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.control.View;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Listing;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;

/** Shows a side's parses, and what the pre-ordering methods make of them. */
public final class ReorderView implements View {
    private enum Tab {
        SENTENCE("Sentence", "The tree flattens into the other order, step by step"),
        METHODS("Methods", "This sentence by every method"),
        CORPUS("All pairs", "Kendall's tau over the corpus, and the worst sentences"),
        PARSES("Parses", "Two parses against each other, or an ensemble's votes");

        final String title;
        final String tip;

        Tab(String title, String tip) {
            this.title = title;
            this.tip = tip;
        }
    }

    private final Session session;
    private final ReorderModel model;
    private final SentenceModel sentence;
    private final ParseActions actions;
    private final ObjectProperty<Tab> tab = new SimpleObjectProperty<>(Tab.SENTENCE);
    private final Map<Tab, Page> pages = new EnumMap<>(Tab.class);
    private final Map<Tab, List<Node>> bars = new EnumMap<>(Tab.class);
    private final HBox bar = Panes.toolbar();
    private final BorderPane root = new BorderPane();

    /** It stays between the bars as pages come and go, so that Tab goes from top to bottom. */
    private final BorderPane stage = new BorderPane();

    /** Takes the window that its dialogs open over. */
    public ReorderView(Session session, Listing listing, Supplier<Window> window, Runnable exportFigure) {
        this.session = session;
        this.model = new ReorderModel(session);
        this.sentence = new SentenceModel(model);
        this.actions = new ParseActions(model, window);
        Consumer<Evidence> list = evidence -> listing.open(evidence, ViewId.REORDER);
        SentencePage flattening = new SentencePage(model, sentence, actions);
        ParsesPage parses = new ParsesPage(model, actions, list, this::update);
        pages.put(Tab.SENTENCE, flattening);
        pages.put(Tab.METHODS, new MethodsPage(session, actions));
        pages.put(
                Tab.CORPUS,
                new CorpusPage(session, actions, list.andThen(evidence -> tab.set(Tab.SENTENCE)), this::open));
        pages.put(Tab.PARSES, parses);
        TypingBar typing = new TypingBar(sentence);
        bars.put(Tab.SENTENCE, List.of(typing, flattening.controls()));
        bars.put(Tab.METHODS, List.of(typing));
        bars.put(Tab.PARSES, List.of(parses.controls()));
        bar.getStyleClass().add("reorder-bar");
        root.setTop(new VBox(toolbar(exportFigure), new OriginBanner(session, actions), bar));
        stage.setMinSize(0, 0);
        root.setCenter(stage);
        root.setBottom(new SourcesBar(model, sentence, actions));
        root.getStylesheets()
                .add(requireNonNull(ReorderView.class.getResource("/org/chiasma/ui/reorder.css"))
                        .toExternalForm());
        Changes.on(this::enterTab, tab);
        Changes.on(this::update, model.setup(), model.problem(), sentence.shown());
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return model.setup().get() == null ? Optional.empty() : current().exportable();
    }

    public ParseActions actions() {
        return actions;
    }

    public ObservableBooleanValue canUndo() {
        return model.history.canUndo();
    }

    public ObservableBooleanValue canRedo() {
        return model.history.canRedo();
    }

    /** Takes back the last correction of a parse, and shows its sentence. */
    public void undo() {
        model.history.undo();
    }

    public void redo() {
        model.history.redo();
    }

    private Page current() {
        return requireNonNull(pages.get(tab.get()));
    }

    private void open(int pair) {
        session.selection().show(pair);
        tab.set(Tab.SENTENCE);
    }

    private void enterTab() {
        bar.getChildren().setAll(bars.getOrDefault(tab.get(), List.of()));
        Panes.present(bar, bars.containsKey(tab.get()));
        if (tab.get() == Tab.CORPUS || tab.get() == Tab.PARSES) {
            sentence.dropTyped();
        }
        update();
    }

    private void update() {
        Setup setup = model.setup().get();
        pages.values().stream()
                .filter(page -> setup == null || !page.equals(current()))
                .forEach(Page::leave);
        if (setup == null) {
            stage.setCenter(
                    model.problem().get().isEmpty()
                            ? new EmptyState(Feather.GIT_BRANCH, "Loading the parses...", "")
                            : new EmptyState(
                                    Feather.ALERT_TRIANGLE,
                                    "These parses cannot be read",
                                    model.problem().get()));
        } else {
            stage.setCenter(current().node());
            current().show(setup, sentence.shown().get());
        }
    }

    private Node toolbar(Runnable exportFigure) {
        Picker side = new Picker("reorder-side", "The side to parse and reorder", id -> {
            sentence.dropTyped();
            model.choose(CorpusSide.valueOf(id));
        });
        Picker method = new Picker(
                "reorder-method",
                "The reordering method",
                id -> model.methods().stream()
                        .filter(each -> each.method().equals(id))
                        .findFirst()
                        .ifPresent(model::choose));
        Changes.on(
                () -> {
                    side.fill(
                            Arrays.stream(CorpusSide.values())
                                    .map(each -> new Picker.Item(each.name(), model.title(each)))
                                    .toList(),
                            model.side().name());
                    List<Reorderer> offered =
                            model.methods().stream().map(Preordering::reorderer).toList();
                    method.fill(
                            Reorderers.all().stream()
                                    .filter(offered::contains)
                                    .map(each -> new Picker.Item(each.name(), each.title()))
                                    .toList(),
                            offered.get(0).name());
                },
                model.revision());
        for (Picker picker : List.of(side, method)) {
            picker.node().setPrefWidth(152);
            picker.node().setMinWidth(80);
        }
        Button switches = Buttons.icon("switches", Feather.SLIDERS, "The method's switches", () -> {});
        switches.setOnAction(event -> Dialogs.popOver(new SwitchesPane(model), PopOver.ArrowLocation.TOP_CENTER)
                .show(switches));
        Changes.on(
                () -> Stream.of(method.node(), switches)
                        .forEach(control -> control.setVisible(tab.get() != Tab.PARSES)),
                tab);
        return Panes.toolbar(
                Buttons.segments(tab, List.of(Tab.values()), each -> each.title, each -> each.tip),
                side.node(),
                method.node(),
                switches,
                Panes.spring(),
                menu(),
                Buttons.export(exportFigure));
    }

    private Node menu() {
        List<MenuItem> adding = List.of(
                Buttons.item("Import parses...", actions::importParses),
                Buttons.item("Parse a side...", actions::parse),
                Buttons.item("Train a parser...", actions::train),
                Buttons.item("Reorder into a new corpus...", actions::reorderCorpus));
        adding.forEach(item -> item.setDisable(session.project().isReadOnly()));
        MenuButton menu =
                Buttons.describe(new MenuButton("Corpus"), "reorder-menu", "Parse, reorder or export the whole side");
        menu.setMinWidth(Region.USE_PREF_SIZE);
        menu.getItems().addAll(adding);
        MenuItem export = Buttons.item("Export sentences or trees...", actions::export);
        export.disableProperty().bind(model.setup().isNull());
        menu.getItems().addAll(new SeparatorMenuItem(), export);
        return menu;
    }
}
