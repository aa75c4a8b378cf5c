package org.chiasma.ui.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.chiasma.figure.decode.ClauseDrawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.project.Failure;
import org.chiasma.reorder.pronouns.ZeroPronouns;
import org.chiasma.task.Workers;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.system.Preparation;
import org.chiasma.translate.system.Rewriting;
import org.chiasma.translate.system.TranslationSystem;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** Shows the pronoun that a system restores, and the clauses that it translates one by one. */
final class SourcePage implements DecodePage {
    private record Work(Decoded decoded, List<List<String>> translations, Optional<ZeroPronouns.Decision> pronoun) {}

    private final DrawingPane picture;
    private final Label account = Labels.wrapped("");
    private final Latest latest = new Latest(
            failure -> account.setText(Failure.of(failure).diagnostic().message()));
    private final VBox root;
    private @Nullable Decoded asked;
    private @Nullable Work work;
    private @Nullable Ranking ranking;
    private @Nullable ClauseDrawing drawing;

    SourcePage(Session session, DecodeModel model) {
        picture = new DrawingPane("source-figure", session.settings(), session.selection());
        account.setId("source-account");
        VBox heading = new VBox(account);
        heading.getStyleClass().add("page-heading");
        root = new VBox(heading, picture);
        picture.canvas().addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (drawing != null && event.isStillSincePress()) {
                drawing.clauseOf(picture.canvas().at(event)).ifPresent(model.clause::set);
            }
        });
    }

    @Override
    public String title() {
        return "Source";
    }

    @Override
    public String tip() {
        return "The pronoun that was restored, and the clauses";
    }

    @Override
    public boolean suits(TranslationSystem system) {
        return !system.preparation().rewriting().equals(Rewriting.NONE);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return Optional.ofNullable(drawing).map(shown -> Exportable.single("clauses", Look.Form.ROWS, shown));
    }

    @Override
    public void show(Ranking shown) {
        ranking = shown;
        Decoded decoded = shown.decoded();
        if (decoded.equals(asked)) {
            draw();
            return;
        }
        asked = decoded;
        latest.compute(
                progress -> new Work(
                        decoded,
                        decoded.decoder().translateAll(decoded.clauses().pieces(), 1, new Workers(1), progress).stream()
                                .map(list -> list.get(0).words())
                                .toList(),
                        decoded.system().preparation().rewriting().zeroPronouns()
                                ? Optional.of(ZeroPronouns.decide(decoded.sentence()))
                                : Optional.empty()),
                done -> {
                    work = done;
                    draw();
                });
    }

    @Override
    public void leave() {}

    private void draw() {
        if (work == null || ranking == null || !work.decoded.equals(ranking.decoded())) {
            return;
        }
        Decoded decoded = work.decoded;
        Preparation preparation = decoded.system().preparation();
        List<List<String>> translations = new ArrayList<>(work.translations);
        translations.set(decoded.clause(), ranking.chosen().words());
        // Pre-ordering moves the restored words, which are then not marked.
        int inserted = preparation.preorder() != null
                ? 0
                : work.pronoun.map(decision -> decision.words().size()).orElse(0);
        drawing = new ClauseDrawing(decoded.clauses(), inserted, translations, decoded.clause());
        picture.show(drawing, new SentencePair(decoded.sentence(), List.of()), Look.Form.ROWS);
        String pronoun = work.pronoun
                .map(decision -> (decision.words().isEmpty()
                                ? "No pronoun is restored. "
                                : String.join(" ", decision.words()) + " is restored. ")
                        + decision.reason() + " ")
                .orElse("");
        int count = decoded.clauses().size();
        String clauses = "The sentence has " + Wording.count(count, "clause")
                + (count > 1 ? ". Click one to see it on the other pages." : ".");
        account.setText(pronoun + (preparation.rewriting().clauses() == null ? "" : clauses));
    }
}
