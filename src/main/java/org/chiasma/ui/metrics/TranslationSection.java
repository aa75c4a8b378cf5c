package org.chiasma.ui.metrics;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.chiasma.figure.internal.metrics.Disagreement;
import org.chiasma.figure.internal.metrics.TranslationPage;
import org.chiasma.figure.internal.metrics.TranslationStudy;
import org.chiasma.figure.internal.report.Chapter;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.project.Run;
import org.chiasma.task.Job;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.decode.QuickStart;
import org.chiasma.ui.state.Listing;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.kordamp.ikonli.feather.Feather;

/** The pages about the translations of the open corpus. Their numbers open the page of sentences. */
final class TranslationSection {
    final BorderPane root = new BorderPane();
    final PageArea area = new PageArea();

    /** {@code search} names the sentences that a number led to, and is otherwise empty. */
    private record Key(TranslationPage page, TranslationStudy study, String search) {}

    private final Session session;
    private final Listing listing;
    private final TranslationModel model;
    private final TranslationBar bar;
    private final SentenceWays ways;
    private final Consumer<TranslationPage> turnTo;

    /** The selected pair, if the page of word order has not explained it yet; otherwise -1. */
    private final IntegerProperty toExplain = new SimpleIntegerProperty(-1);

    TranslationSection(
            Session session,
            Listing listing,
            Runnable changed,
            Consumer<TranslationPage> turnTo,
            Consumer<Run> openSystem) {
        this.session = session;
        this.listing = listing;
        this.turnTo = turnTo;
        this.model = new TranslationModel(session, changed);
        this.bar = new TranslationBar(model);
        this.ways = new SentenceWays(this::explain, model::maker, (system, pair) -> {
            session.selection().show(pair);
            openSystem.accept(system);
        });
        root.setTop(bar.node);
        root.setCenter(area);
        session.selection().pair().addListener((pair, before, now) -> toExplain.set(now.intValue()));
    }

    void refresh() {
        if (model.refresh()) {
            area.forget();
            toExplain.set(-1);
        }
    }

    boolean hasTranslations() {
        return !model.beds().isEmpty();
    }

    /** The sentences that the search names, if they are those of a number on these pages. */
    Optional<Evidence> opened() {
        return listing.evidence(ViewId.METRICS)
                .filter(evidence -> model.bedOf(evidence).isPresent());
    }

    void show(TranslationPage page) {
        Optional<Evidence> opened = opened();
        opened.ifPresent(model::follow);
        bar.show(page, opened.isPresent());
        TranslationStudy study = model.study().orElse(null);
        if (study == null) {
            area.show(model.isLoading() ? new Region() : noTranslations());
            return;
        }
        Key key = new Key(
                page, study, opened.isPresent() ? session.selection().search().get() : "");
        if (page == TranslationPage.SENTENCES) {
            area.show(
                    key,
                    progress -> Map.entry(study.diffs(progress), opened.orElseGet(() -> study.sentences(progress))),
                    made -> new SentencesPane(session, made.getValue(), made.getKey(), opened.isPresent(), ways));
        } else if (page == TranslationPage.WORD_ORDER) {
            area.show(
                    key,
                    progress -> Disagreement.of(study, progress),
                    made -> new WordOrderPane(session, study, made, toExplain));
        } else if (page == TranslationPage.HUMAN_SCORES && !study.isJudged()) {
            area.show(noHumanScores());
        } else {
            area.show(key, progress -> page.of(study, progress), made -> new CardsPane(session, made, this::open));
        }
    }

    /** None if there is nothing to report. */
    Optional<Job<Chapter>> chapter() {
        return model.study().map(study -> study::chapter);
    }

    void importTranslations(Window owner) {
        ImportTranslationsDialog.show(owner, session, hasTranslations(), () -> turnTo.accept(TranslationPage.SYSTEMS));
    }

    void importHumanScores(Window owner) {
        ImportHumanScoresDialog.show(owner, session, () -> turnTo.accept(TranslationPage.HUMAN_SCORES));
    }

    private Window window() {
        return requireNonNull(root.getScene()).getWindow();
    }

    private void open(Supplier<Evidence> sentences) {
        area.work(progress -> sentences.get(), evidence -> listing.open(evidence, ViewId.METRICS));
    }

    private void explain(Evidence.Case shown) {
        model.chooseFirst(shown.subjects().get(0));

        toExplain.set(shown.pair());
        session.selection().show(shown.pair());
        turnTo.accept(TranslationPage.WORD_ORDER);
    }

    private Node noTranslations() {
        Button files = Buttons.text(
                "first-translations",
                "Import translations...",
                "Read the outputs of any systems",
                () -> importTranslations(window()));
        files.setDisable(session.project().isReadOnly());
        Button train = QuickStart.button(session, "metrics-quick-start");
        boolean trainable = session.contents().corpus().source().tokenCount() > 0;
        Panes.present(train, trainable);
        String how = trainable
                ? " Train systems on this corpus to see them translate held-out pairs, or import the outputs of any others."
                : "";
        return new EmptyState(
                Feather.BAR_CHART_2,
                "No translations to compare",
                "Score translations, test their differences, and go from each number to its sentences." + how,
                train,
                files);
    }

    private Node noHumanScores() {
        Button file = Buttons.primary(
                "first-human-scores",
                "Import human scores...",
                "Read a table of judgements",
                () -> importHumanScores(window()));
        file.setDisable(session.project().isReadOnly());
        return new EmptyState(
                Feather.USERS,
                "No human scores yet",
                "With people's scores of the systems or of their sentences, this page shows how well each metric agrees with them.",
                file);
    }
}
