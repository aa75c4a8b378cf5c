package org.chiasma.ui.metrics;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.animation.AnimationTimer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.chiasma.figure.internal.report.Card;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.internal.report.Page;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.View;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;

/** A page's remarks, and its cards two to a row. */
public final class CardsPane extends ScrollPane implements View {
    private static final int MOST_REMARKS = 4;

    /** The other rows follow one to a frame, so that a long page does not hold up the window. */
    private static final int FIRST_ROWS = 1;

    private final List<Card> cards;

    public CardsPane(Session session, Page page, Consumer<Supplier<Evidence>> open) {
        this.cards = page.cards();
        VBox rows = new VBox();
        rows.getStyleClass().add("cards");
        if (!page.remarks().isEmpty()) {
            rows.getChildren().add(remarks(page.remarks()));
        }
        Queue<List<Card>> waiting = new ArrayDeque<>();
        int next = 0;
        while (next < cards.size()) {
            boolean paired = next + 1 < cards.size()
                    && !cards.get(next).wide()
                    && !cards.get(next + 1).wide();
            int end = next + (paired ? 2 : 1);
            waiting.add(cards.subList(next, end));
            next = end;
        }
        Consumer<List<Card>> add = row -> rows.getChildren()
                .add(evenly(row.stream()
                        .map(card -> CardPane.of(session, card, open))
                        .toList()));
        for (int row = 0; row < FIRST_ROWS && !waiting.isEmpty(); row++) {
            add.accept(waiting.remove());
        }
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                Optional.ofNullable(waiting.poll()).ifPresentOrElse(add, this::stop);
            }
        }.start();
        setId("page");
        setContent(rows);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        getStyleClass().add("page");
    }

    /** A row in which all have the same width and height. */
    static HBox evenly(List<? extends Region> cards) {
        HBox row = new HBox(12);
        for (Region card : cards) {
            Panes.growing(card).setPrefWidth(1);
            card.setMinWidth(0);
            row.getChildren().add(card);
        }
        return row;
    }

    @Override
    public Node node() {
        return this;
    }

    @Override
    public Optional<Exportable> exportable() {
        return cards.stream()
                .flatMap(card -> CardPane.exportable(card).stream())
                .findFirst();
    }

    private static Label remarks(List<String> remarks) {
        String more =
                remarks.size() > MOST_REMARKS ? "\nThe report has " + (remarks.size() - MOST_REMARKS) + " more." : "";
        Label label =
                Labels.wrapped(remarks.stream().limit(MOST_REMARKS).collect(Collectors.joining("\n")) + more, "remark");
        label.setId("remarks");
        return label;
    }
}
