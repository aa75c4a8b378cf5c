package org.chiasma.ui.decode;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.project.Run;
import org.chiasma.project.training.TranslateCorpus;
import org.chiasma.task.Workers;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.control.SidedPane;
import org.chiasma.ui.control.View;
import org.chiasma.ui.dialog.RunNotes;
import org.chiasma.ui.rules.RuleDesk;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Answers "why did it say that, and why not this?" for any system of the project. */
public final class DecodeView implements View {
    private final Session session;
    private final DecodeModel model;
    private final List<DecodePage> pages = new ArrayList<>();
    private final ObjectProperty<DecodePage> page;
    private final Picker picker;
    private final BorderPane root = new BorderPane();
    private final BorderPane stage = Panes.growing(new BorderPane());
    private final BorderPane content = new BorderPane();
    private final HBox tabs = new HBox();
    private final HBox toolbar;
    private final VBox side;

    private final BooleanProperty sideWanted = new SimpleBooleanProperty(true);
    private List<DecodePage> offered = List.of();

    /** {@code morePages} are those that only some systems have. */
    public DecodeView(Session session, RuleDesk desk, List<DecodePage> morePages, Runnable exportFigure) {
        this.session = session;
        DerivationPage derivation = new DerivationPage(session, desk);
        SearchPage search = new SearchPage(session, desk);
        page = new SimpleObjectProperty<>(derivation);
        model = new DecodeModel(session, desk, () -> page.set(derivation));
        pages.addAll(List.of(
                derivation, search, new ComparePage(session, model), new WhyNotPage(session, model, (lost, step) -> {
                    page.set(search);
                    search.open(lost, step);
                })));
        pages.add(new SourcePage(session, model));
        pages.addAll(morePages);
        picker = new Picker("decode-system", "The system to translate with", model.picked::set);
        // It takes the free room, since the names of systems often differ only at their ends.
        picker.node().setPrefWidth(80);
        Panes.growing(picker.node()).setMaxWidth(420);
        picker.node().setMinWidth(80);
        ToggleButton sideToggle =
                Buttons.toggle("decode-panel", "", "Show the best translations and the weights", sideWanted);
        sideToggle.setGraphic(new FontIcon(Feather.LIST));
        sideToggle.setAccessibleText("Translations and weights");
        sideToggle.getStyleClass().add(Styles.BUTTON_ICON);
        toolbar = Panes.toolbar(
                tabs, picker.node(), systemMenu(), Panes.leftOver(), sideToggle, Buttons.export(exportFigure));
        TranslationList list = Panes.growing(new TranslationList(model));
        SettingsPanel settings = Panes.growing(new SettingsPanel(model));
        list.setPrefHeight(220);
        settings.setPrefHeight(380);
        side = new VBox(Labels.heading("The best translations"), list, settings);
        side.getStyleClass().addAll("side-panel", "side-scroll");
        side.setMinWidth(250);
        stage.setMinSize(0, 0);
        VBox main = new VBox(new SentenceBar(session, model), stage);
        main.setMinWidth(560);
        Changes.on(
                () -> content.setCenter(
                        sideWanted.get()
                                ? new SidedPane(
                                        main,
                                        side,
                                        HPos.RIGHT,
                                        session.settings().size("decode-panel", 280))
                                : main),
                sideWanted);
        root.getStylesheets()
                .add(requireNonNull(DecodeView.class.getResource("/org/chiasma/ui/decode.css"))
                        .toExternalForm());
        Changes.on(
                this::update,
                session.state(),
                session.selection().view(),
                model.picked,
                model.ranking,
                model.obstacle,
                page);
        session.tasks().active().addListener((InvalidationListener) tasks -> {
            if (model.run().isEmpty()) {
                update();
            }
        });
        Changes.on(() -> desk.decodeAgain().set(model.ranking.get() == null ? null : model::resume), model.ranking);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return model.ranking.get() == null ? Optional.empty() : page.get().exportable();
    }

    /** Asks how to train a system, which is the one on show when it is ready. */
    public void train(Window owner) {
        TrainSystemDialog.show(owner, session, run -> model.picked.set(run.id()));
    }

    public void importSystem(Window owner) {
        ImportSystemDialog.show(owner, session, this::show);
    }

    /** Opens the view with this system, on the selected pair. */
    public void show(Run system) {
        model.typed.set("");
        model.picked.set(system.id());
        session.selection().show(ViewId.DECODE);
    }

    private MenuButton systemMenu() {
        MenuButton menu = Buttons.describe(
                new MenuButton("Systems"), "system-menu", "Train or import a system, or translate the whole corpus");
        menu.setMinWidth(Region.USE_PREF_SIZE);
        menu.getItems()
                .addAll(
                        Buttons.item("Train a system...", this::train),
                        Buttons.item("Import a Moses system...", this::importSystem),
                        new SeparatorMenuItem(),
                        Buttons.item(
                                "Translate this corpus and score it",
                                () -> model.run().ifPresent(this::translateCorpus)));
        menu.setDisable(session.project().isReadOnly());
        return menu;
    }

    private void train() {
        train(root.getScene().getWindow());
    }

    private void importSystem() {
        importSystem(root.getScene().getWindow());
    }

    private void translateCorpus(Run system) {
        session.queue(new TranslateCorpus(session.contents().corpusId(), system.id()), Workers.available(), run -> {
            session.messages().toast(run.name() + " is in the Metrics view");
            RunNotes.show(session.messages(), run, 1);
        });
    }

    private void update() {
        Ranking ranking = model.ranking.get();
        boolean onScreen = session.selection().view().get() == ViewId.DECODE;
        pages.stream()
                .filter(each -> !onScreen || ranking == null || each != page.get())
                .forEach(DecodePage::leave);
        if (!onScreen) {
            return;
        }
        Optional<Run> run = model.run();
        root.setTop(run.isPresent() ? toolbar : null);
        root.setCenter(run.isPresent() ? content : nothing());
        picker.fill(
                model.runs().stream()
                        .map(each -> new Picker.Item(each.id(), model.title(each)))
                        .toList(),
                run.map(Run::id).orElse(""));
        offer(
                ranking == null
                        ? (offered.isEmpty() ? pages.subList(0, 4) : offered)
                        : pages.stream()
                                .filter(each -> each.suits(ranking.decoded().system()))
                                .toList());
        side.getChildren().forEach(child -> child.setVisible(ranking != null));
        stage.setCenter(ranking == null ? waiting() : page.get().node());
        if (ranking != null) {
            page.get().show(ranking);
        }
    }

    private void offer(List<DecodePage> suitable) {
        if (!suitable.equals(offered)) {
            offered = List.copyOf(suitable);
            tabs.getChildren().setAll(Buttons.segments(page, offered, DecodePage::title, DecodePage::tip));
        }
        if (!offered.contains(page.get())) {
            page.set(offered.get(0));
        }
    }

    private Node waiting() {
        DecodeModel.Obstacle obstacle = model.obstacle.get();
        return obstacle == null
                ? new EmptyState(Feather.LOADER, "Reading the system...", "")
                : new EmptyState(
                        Feather.ALERT_TRIANGLE,
                        obstacle.title(),
                        obstacle.text(),
                        Buttons.text("retry", "Try again", "Read the system and translate again", model::retry));
    }

    private Node nothing() {

        Button own = Buttons.text(
                "decode-train",
                "Choose how to train...",
                "The decoder, the links, pre-ordering and tuning",
                this::train);
        Button moses = Buttons.text(
                "decode-import",
                "Import a Moses system...",
                "A moses.ini with its tables and language model",
                this::importSystem);
        Stream.of(own, moses)
                .forEach(button -> button.setDisable(session.project().isReadOnly()));
        List<Run> others = model.runs();
        EmptyState empty = new EmptyState(
                Feather.MESSAGE_SQUARE,
                QuickStart.isUnderWay(session)
                        ? "The first system is being trained..."
                        : others.isEmpty() ? "No translation system yet" : "No translation system for this corpus",
                "A system learns rules from this corpus and translates with them. Here you step through each translation, look into the search, and ask why it was not another.",
                QuickStart.button(session, "decode-start"),
                own,
                moses);
        if (!others.isEmpty()) {
            empty.getChildren()
                    .add(Buttons.describe(
                            Buttons.link("Use a system of another corpus", () -> show(others.get(0))),
                            "decode-other",
                            "For a corpus in the same languages, such as a test set"));
        }
        return empty;
    }
}
