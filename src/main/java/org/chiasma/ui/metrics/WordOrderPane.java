package org.chiasma.ui.metrics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.figure.Focus;
import org.chiasma.figure.internal.metrics.Disagreement;
import org.chiasma.figure.internal.metrics.SentenceOrder;
import org.chiasma.figure.internal.metrics.TestBed;
import org.chiasma.figure.internal.metrics.TranslationStudy;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Numbers;
import org.chiasma.figure.layout.Look;
import org.chiasma.text.Tokenization;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.View;
import org.chiasma.ui.export.TableDialog;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Selection;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The sentences on which RIBES and BLEU disagree most, beside the explanation of one of them. */
final class WordOrderPane extends BorderPane implements View {
    private static final double LIST_WIDTH = 270;
    private static final double LOW_LINKS = 215;

    /** Long sentences have their words upright, which takes more height. */
    private static final double TALL_LINKS = 350;

    private static final int LONG_SENTENCE = 18;

    private final Session session;
    private final Disagreement disagreement;
    private final TestBed bed;
    private final ListView<Disagreement.Item> list = Panes.growing(new ListView<>());
    private final BooleanProperty ribesAhead = new SimpleBooleanProperty();
    private final Selection words = new Selection();
    private final DrawingPane links;
    private final ScoreTiles tiles;
    private final VBox cards = new VBox();
    private final CardPane scatter;
    private final Latest explainer;
    private @Nullable Card picture;
    private int explained = -1;

    /** While it is on screen it explains the pair in {@code wanted}, if that is not -1, and takes it out. */
    WordOrderPane(Session session, TranslationStudy study, Disagreement disagreement, IntegerProperty wanted) {
        this.session = session;
        this.disagreement = disagreement;
        this.bed = study.systems().bed();
        this.explainer =
                new Latest(failure -> session.messages().error("The sentence could not be explained", failure));
        this.tiles = new ScoreTiles(study.systems().options());
        this.links = new DrawingPane("ribes-links", session.settings(), words);
        this.scatter = CardPane.of(
                session,
                disagreement.scatter(),
                evidence -> pick(evidence.get().cases().get(0).pair()));
        links.setMinHeight(USE_PREF_SIZE);
        links.pinOnClick();
        cards.getStyleClass().add("cards");
        ScrollPane explanation = Panes.scrolling(cards);
        explanation.getStyleClass().add("page");
        setLeft(side());
        setCenter(explanation);
        Changes.on(this::relist, ribesAhead);
        ChangeListener<Number> follow = (value, before, now) -> take(wanted);
        sceneProperty().addListener((scene, before, now) -> {
            wanted.removeListener(follow);
            if (now != null) {
                wanted.addListener(follow);
                take(wanted);
            }
        });
    }

    @Override
    public Node node() {
        return this;
    }

    @Override
    public Optional<Exportable> exportable() {
        return Optional.ofNullable(picture).flatMap(CardPane::exportable);
    }

    private Node side() {
        list.setId("disagreements");
        list.setAccessibleText("The sentences on which RIBES and BLEU disagree most");
        list.setCellFactory(view -> new ItemCell());
        list.setFixedCellSize(ItemCell.HEIGHT);
        list.getSelectionModel().selectedItemProperty().addListener((selected, before, item) -> {
            if (item != null && item.pair() != explained) {
                pick(item.pair());
            }
        });
        Node direction = Buttons.segments(
                ribesAhead,
                List.of(false, true),
                ahead -> ahead ? "RIBES higher" : "BLEU higher",
                ahead -> ahead ? "The right order with other words" : "The right words in another order");
        Latest tabulator = new Latest(failure -> session.messages().error("The list was not exported", failure));
        Button export = Buttons.icon("disagreements-table", Feather.LIST, "Export the list as CSV or LaTeX", () -> {
            boolean ahead = ribesAhead.get();
            Window owner = getScene().getWindow();
            tabulator.compute(
                    progress -> disagreement.list(ahead, Integer.MAX_VALUE),
                    all -> TableDialog.show(
                            owner, session, all.id(), all.table().orElseThrow()));
        });
        VBox controls = new VBox(
                6,
                Panes.row(direction, Panes.spring(), export),
                Labels.hint("The largest gap in percentile rank first"));
        controls.getStyleClass().add("pair-controls");
        VBox side = new VBox(controls, list);
        side.getStyleClass().addAll("pair-list", "disagreements");
        side.setPrefWidth(LIST_WIDTH);
        return side;
    }

    private void relist() {
        list.setItems(FXCollections.observableList(disagreement.ranked(ribesAhead.get())));
        explain(list.getItems().get(0).pair());
    }

    private void take(IntegerProperty wanted) {
        int pair = wanted.get();
        wanted.set(-1);
        if (pair != explained) {
            explain(pair);
        }
    }

    private void pick(int pair) {
        explain(pair);
        session.selection().show(pair);
    }

    private void explain(int pair) {
        if (bed.indexOf(pair) < 0) {
            return;
        }
        explained = pair;
        int place = IntStream.range(0, list.getItems().size())
                .filter(index -> list.getItems().get(index).pair() == pair)
                .findFirst()
                .orElseThrow();
        if (list.getSelectionModel().getSelectedIndex() != place) {
            list.getSelectionModel().select(place);
            list.scrollTo(Math.max(0, place - 2));
        }
        explainer.compute(progress -> disagreement.explain(pair), this::show);
    }

    private void show(SentenceOrder order) {
        tiles.show(order);
        words.pinned().set(Focus.NONE);
        String title = "Sentence " + (order.pair() + 1) + ": the reference above, " + order.system() + " below";
        if (order.words().hasEmptySide()) {
            picture = null;
            cards.getChildren()
                    .setAll(
                            tiles,
                            Labels.wrapped(
                                    "Sentence " + (order.pair() + 1)
                                            + " has an empty side, so there is no order to explain.",
                                    "remark"),
                            scatter);
            return;
        }
        Card drawn = Card.of(
                "word-order",
                title,
                "A word is linked if it, or it with its neighbours, occurs exactly once in both sentences.",
                order.links());
        picture = drawn;
        int length =
                Math.max(order.words().source().size(), order.words().target().size());
        links.setPrefHeight(length > LONG_SENTENCE ? TALL_LINKS : LOW_LINKS);
        links.show(order.links(), order.words(), Look.Form.ROWS);
        CardPane plot = CardPane.of(
                session,
                order.orderPlot(),
                evidence -> words.pinned().set(evidence.get().cases().get(0).focus()));
        cards.getChildren()
                .setAll(tiles, new CardPane(session, drawn, links), CardsPane.evenly(List.of(plot, scatter)));
    }

    private static final class ItemCell extends ListCell<Disagreement.Item> {
        static final double HEIGHT = 50;

        @Override
        protected void updateItem(Disagreement.@Nullable Item item, boolean empty) {
            super.updateItem(item, empty);
            setPrefWidth(0);
            if (empty || item == null) {
                setGraphic(null);
                return;
            }
            String scores = "BLEU " + Numbers.fixed(item.bleu(), 1) + "  ·  RIBES " + Numbers.fixed(item.ribes(), 2);
            VBox content = new VBox(
                    Panes.row(
                            Labels.rigid(Integer.toString(item.pair() + 1), "pair-number"),
                            Panes.spring(),
                            Labels.styled(scores, "pair-measure")),
                    Labels.sentence(new Label(), Tokenization.SPACES.split(item.output())));
            content.setAlignment(Pos.CENTER_LEFT);
            setAccessibleText("Sentence " + (item.pair() + 1) + ", " + scores + ": " + item.output());
            setGraphic(content);
        }
    }
}
