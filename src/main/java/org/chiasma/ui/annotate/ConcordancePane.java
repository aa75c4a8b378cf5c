package org.chiasma.ui.annotate;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.chiasma.figure.Focus;
import org.chiasma.figure.layout.Words;
import org.chiasma.project.Layer;
import org.chiasma.project.query.Concordance;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Selection;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The word under the cursor in its other pairs, with the words that the gold links it to and where it wavers. */
final class ConcordancePane extends VBox {
    private static final int PARTNERS = 5;
    private static final int CONTEXT = 12;
    private static final double HEIGHT = 150;

    private final Session session;
    private final BooleanProperty sourceSide = new SimpleBooleanProperty(true);
    private final Label title = Labels.styled("", Styles.TEXT_BOLD);
    private final FlowPane partners = new FlowPane(12, 0);
    private final ListView<Concordance.Occurrence> lines = Panes.growing(new ListView<>());
    private final Latest latest;
    private Concordance shown = new Concordance("", true, List.of(), List.of());
    private List<Object> asked = List.of();

    ConcordancePane(Session session, Runnable refocus) {
        super(3);
        this.session = session;
        this.latest = new Latest(failure -> session.messages().error("The concordance failed", failure));
        HBox side = Buttons.segments(
                sourceSide,
                List.of(true, false),
                source -> source ? "Source" : "Target",
                source -> "Follow the cursor's " + (source ? "source" : "target") + " word");
        side.getChildren().forEach(button -> button.getStyleClass().add(Styles.SMALL));
        lines.setId("concordance");
        lines.setAccessibleText("Concordance");
        lines.setFixedCellSize(23);
        lines.setPlaceholder(Labels.hint("Point at a word to see how it was linked elsewhere."));
        lines.setCellFactory(list -> new Line());
        lines.setOnMouseClicked(event -> visitSelected());
        lines.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                visitSelected();
            }
        });
        partners.setId("partners");
        partners.setMinHeight(Region.USE_PREF_SIZE);
        DoubleProperty height = session.settings().size("concordance", HEIGHT);
        Button fold = Buttons.icon(
                "fold-concordance",
                Feather.CHEVRON_DOWN,
                "Hide or show the concordance; the worksheet takes its room",
                () -> {
                    height.set(height.get() > 0 ? 0 : HEIGHT);
                    refocus.run();
                });
        sourceSide.addListener((value, before, now) -> refocus.run());
        getChildren().addAll(Panes.row(title, Panes.spring(), side, fold), partners, lines);
        getStyleClass().add("concordance");
        setMinHeight(USE_PREF_SIZE);
        Changes.on(
                () -> {
                    boolean open = height.get() > 0;
                    Panes.present(partners, open);
                    Panes.present(lines, open);
                    setPrefHeight(open ? HEIGHT : USE_COMPUTED_SIZE);
                    fold.setRotate(open ? 0 : 180);
                },
                height);
        Selection selection = session.selection();
        Changes.on(
                this::update,
                selection.hovered(),
                selection.pinned(),
                selection.pair(),
                selection.view(),
                session.state(),
                sourceSide);
    }

    private void update() {
        Layer gold = session.compared().gold();
        SentencePair pair = session.pair().orElse(null);
        if (gold == null || pair == null || session.selection().view().get() != ViewId.ANNOTATE) {
            return;
        }
        Focus focus = session.selection().focus();
        boolean inSource = focus.isCell() ? sourceSide.get() : focus.source() >= 0;
        List<String> words = inSource ? pair.source() : pair.target();
        int position = inSource ? focus.source() : focus.target();
        String word = position < 0 || position >= words.size() ? "" : words.get(position);
        int index = session.selection().pair().get();
        List<Object> wanted = List.of(word, inSource, index, gold.alignment());
        if (!wanted.equals(asked)) {
            asked = wanted;
            Corpus corpus = session.contents().corpus();
            latest.compute(progress -> Concordance.of(word, inSource, corpus, gold.alignment()), this::show);
        }
    }

    private void show(Concordance concordance) {
        lines.getItems().clear();
        shown = concordance;
        lines.getItems().setAll(concordance.occurrences());
        lines.scrollTo(0);
        title.setText(
                concordance.word().isEmpty()
                        ? "Concordance"
                        : Wording.count(concordance.occurrences().size(), "pair") + " with "
                                + Words.visible(concordance.word()));
        partners.getChildren()
                .setAll(concordance.partners().stream()
                        .limit(PARTNERS)
                        .map(this::describe)
                        .toList());
    }

    private Node describe(Concordance.Partner partner) {
        StringJoiner counts = new StringJoiner(", ", Words.embedded(Words.visible(partner.word())) + ": ", "");
        List<List<Integer>> treatments = List.of(partner.sure(), partner.possible(), partner.unlinked());
        for (int kind = 0; kind < treatments.size(); kind++) {
            if (!treatments.get(kind).isEmpty()) {
                counts.add(treatments.get(kind).size()
                        + List.of(" sure", " possible", " unlinked").get(kind));
            }
        }
        if (!partner.inconsistent()) {
            return Labels.rigid(counts.toString(), "hint");
        }
        Hyperlink flag = Buttons.link(counts.toString(), () -> {
            int here = session.selection().pair().get();
            int next = partner.exceptions().stream()
                    .filter(pair -> pair > here)
                    .findFirst()
                    .orElse(partner.exceptions().get(0));
            shown.occurrences().stream()
                    .filter(occurrence -> occurrence.pair() == next)
                    .findFirst()
                    .ifPresent(this::visit);
        });
        flag.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        flag.setTooltip(
                Labels.tooltip(
                        "These two words were not linked the same way in every done pair that has both. Click to go to the exceptions in turn."));
        flag.getStyleClass().add("inconsistent");
        return flag;
    }

    private void visitSelected() {
        Optional.ofNullable(lines.getSelectionModel().getSelectedItem()).ifPresent(this::visit);
    }

    private void visit(Concordance.Occurrence occurrence) {
        session.selection()
                .show(
                        occurrence.pair(),
                        shown.inSource()
                                ? Focus.sourceWord(occurrence.position())
                                : Focus.targetWord(occurrence.position()));
    }

    /** The word between its left and right context, and what it is linked to. */
    private final class Line extends ListCell<Concordance.Occurrence> {
        @Override
        protected void updateItem(Concordance.@Nullable Occurrence occurrence, boolean empty) {
            super.updateItem(occurrence, empty);
            setPrefWidth(0);
            Corpus corpus = shown.inSource()
                    ? session.contents().corpus()
                    : session.contents().corpus().swapped();
            if (occurrence == null
                    || occurrence.pair() >= corpus.size()
                    || occurrence.position() >= corpus.source().length(occurrence.pair())) {
                setGraphic(null);
                return;
            }
            SentencePair pair = corpus.pair(occurrence.pair());
            List<String> words = pair.source();
            int at = occurrence.position();
            Label before = context(words.subList(Math.max(0, at - CONTEXT), at));
            before.setAlignment(Pos.CENTER_RIGHT);
            before.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            HBox sentence = Panes.growing(Panes.row(
                    before,
                    Labels.rigid(Words.visible(words.get(at)), Styles.TEXT_BOLD),
                    context(words.subList(at + 1, Math.min(words.size(), at + 1 + CONTEXT)))));
            Labels.direct(sentence, words);
            String unlinked = session.compared().goldLinks(occurrence.pair()).isPresent() ? "not linked" : "";
            List<String> linked = occurrence.linked().stream()
                    .filter(position -> position < pair.target().size())
                    .map(pair.target()::get)
                    .toList();
            setGraphic(Panes.row(
                    Labels.styled(Integer.toString(occurrence.pair() + 1), "line-number"),
                    sentence,
                    Labels.styled(
                            linked.isEmpty() ? unlinked : Words.visible(linked),
                            "line-partner",
                            linked.isEmpty() ? "hint" : Styles.ACCENT)));
        }

        private static Label context(List<String> words) {
            Label label = Panes.growing(Labels.styled(Words.visible(words)));
            label.setPrefWidth(0);
            return label;
        }
    }
}
