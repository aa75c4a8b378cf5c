package org.chiasma.ui.metrics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.figure.internal.metrics.AlignmentPage;
import org.chiasma.figure.internal.metrics.TranslationPage;
import org.chiasma.figure.internal.report.Chapter;
import org.chiasma.project.Run;
import org.chiasma.task.Job;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.View;
import org.chiasma.ui.export.ReportDialog;
import org.chiasma.ui.pairs.PairList;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Listing;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The dashboard: a list of pages about alignments and translations, beside the page on show. */
public final class MetricsView implements View {
    private final Session session;
    private final BorderPane root = new BorderPane();
    private final AlignmentSection alignments;
    private final TranslationSection translations;
    private final Map<Enum<?>, ToggleButton> buttons = new HashMap<>();
    private final Button report = Buttons.labelled(
            "export-report",
            "Export report...",
            Feather.FILE_TEXT,
            "Save every page as one HTML file",
            this::exportReport);
    private final MenuItem humanScores;

    /** An {@link AlignmentPage} or a {@link TranslationPage}; null until the user has chosen one for this corpus. */
    private @Nullable Enum<?> chosen;

    private String corpus = "";

    /** {@code openSystem} shows how a system of the project translates the selected pair. */
    public MetricsView(Session session, Listing listing, Consumer<Run> openSystem) {
        this.session = session;
        this.alignments = new AlignmentSection(session, listing, this::update);
        this.translations = new TranslationSection(session, listing, this::update, this::turnTo, openSystem);
        this.humanScores = Buttons.item("Human scores...", () -> translations.importHumanScores(window()));
        root.getStyleClass().add("metrics-view");
        root.getStylesheets()
                .add(requireNonNull(MetricsView.class.getResource("/org/chiasma/ui/metrics.css"))
                        .toExternalForm());
        root.setLeft(index());
        Changes.on(
                this::update,
                session.state(),
                session.selection().view(),
                session.selection().search());
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return (page() instanceof AlignmentPage ? alignments.area : translations.area).exportable();
    }

    /** Shows the scores of the open corpus' translations. */
    public void showTranslations() {
        session.selection().show(ViewId.METRICS);
        turnTo(TranslationPage.SYSTEMS);
    }

    private void exportReport() {
        Map<String, Job<Chapter>> chapters = new LinkedHashMap<>();
        alignments.chapter().ifPresent(chapter -> chapters.put("Alignments", chapter));
        translations.chapter().ifPresent(chapter -> chapters.put("Translations", chapter));
        ReportDialog.show(window(), session, chapters);
    }

    private Window window() {
        return root.getScene().getWindow();
    }

    private Node index() {
        VBox pages = new VBox(Labels.heading("Alignments"));
        Arrays.stream(AlignmentPage.values())
                .forEach(page -> pages.getChildren().add(button(page, page.title(), page.purpose())));
        pages.getChildren().add(Labels.heading("Translations"));
        Arrays.stream(TranslationPage.values())
                .forEach(page -> pages.getChildren().add(button(page, page.title(), page.purpose())));
        pages.getStyleClass().add("page-index");
        MenuButton imports = Buttons.describe(
                new MenuButton("Import", new FontIcon(Feather.PLUS)),
                "metrics-import",
                "Add translations or human scores");
        imports.getItems()
                .addAll(Buttons.item("Translations...", () -> translations.importTranslations(window())), humanScores);
        imports.setDisable(session.project().isReadOnly());
        imports.setMaxWidth(Double.MAX_VALUE);
        report.setMaxWidth(Double.MAX_VALUE);
        VBox index = new VBox(PairList.corpusPicker(session), Panes.growing(Panes.scrolling(pages)), imports, report);
        index.getStyleClass().add("metrics-index");
        return index;
    }

    private ToggleButton button(Enum<?> page, String title, String purpose) {
        String id = "page-" + page.name().toLowerCase(Locale.ROOT).replace('_', '-');
        ToggleButton button = Buttons.describe(new ToggleButton(title), id, purpose);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setOnAction(event -> turnTo(page));
        buttons.put(page, button);
        return button;
    }

    private void turnTo(Enum<?> page) {
        update();
        chosen = page;
        if (translations.opened().isPresent()) {
            session.selection().find("");
        }
        update();
    }

    /** The sentences that a number led to go before the chosen page, so Back returns to that page. */
    private Enum<?> page() {
        if (translations.opened().isPresent()) {
            return TranslationPage.SENTENCES;
        }
        if (chosen != null) {
            return chosen;
        }
        return session.contents().layers().isEmpty() ? TranslationPage.SYSTEMS : AlignmentPage.SCORES;
    }

    private void update() {
        if (!corpus.equals(session.contents().corpusId())) {
            corpus = session.contents().corpusId();
            chosen = chosen instanceof AlignmentPage
                            && session.contents().layers().isEmpty()
                    ? null
                    : chosen;
        }
        if (session.selection().view().get() != ViewId.METRICS) {
            alignments.area.stop();
            translations.area.stop();
            return;
        }
        translations.refresh();
        Enum<?> page = page();
        buttons.forEach((each, button) -> button.setSelected(each.equals(page)));
        humanScores.setDisable(!translations.hasTranslations());
        report.setDisable(alignments.chapter().isEmpty() && !translations.hasTranslations());
        if (page instanceof AlignmentPage about) {
            translations.area.stop();
            alignments.show(about);
            root.setCenter(alignments.root);
        } else {
            alignments.area.stop();
            translations.show((TranslationPage) page);
            root.setCenter(translations.root);
        }
    }
}
