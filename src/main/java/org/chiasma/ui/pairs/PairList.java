package org.chiasma.ui.pairs;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.collections.ObservableListBase;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.chiasma.figure.Focus;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.project.query.PairOrder;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Listing;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The corpus chooser, the search, the order and the pairs that they give. */
public final class PairList extends VBox {
    private static final String SEARCH_HELP = """
            book: the word, on either side
            read*: any word that starts so
            "the book": a phrase
            /^[0-9]+$/: a regular expression
            source:word or target:word: one side only
            #212: the pair with that number; Enter goes to it
            set:3: the pairs that a chart or table led to
            A pair must match every term.""";

    private final Session session;
    private final Listing listing;
    private final CustomTextField search = new CustomTextField();
    private final ListView<Integer> list = Panes.growing(new ListView<>());
    private final Label summary = Labels.hint("");
    private final Label origin = Labels.wrapped("", "term-value", Styles.ACCENT);
    private boolean following;

    /** Runs {@code chosen} when a pair is clicked or Enter is pressed on it. Enter also sends the keys to the figure. */
    public PairList(Session session, Listing listing, Runnable chosen) {
        this.session = session;
        this.listing = listing;
        VBox controls = new VBox(7, corpusPicker(session), searchField(), orderRow(), origin, summary);
        controls.getStyleClass().add("pair-controls");
        summary.setId("pair-count");
        origin.setId("pair-origin");
        list.setId("pairs");
        list.setOnMouseClicked(event -> chosen.run());
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                Optional.ofNullable(getScene().lookup(".figure-canvas")).ifPresent(Node::requestFocus);
                chosen.run();
            }
        });
        list.setAccessibleText("Sentence pairs");
        list.setFixedCellSize(PairCell.HEIGHT);
        list.setCellFactory(view -> new PairCell(session, listing));
        list.setPlaceholder(Labels.hint("No pair to list."));
        list.getSelectionModel().selectedItemProperty().addListener((selected, before, pair) -> {
            if (!following && pair != null) {
                listing.show(pair);
            }
        });
        getChildren().addAll(controls, list);
        getStyleClass().add("pair-list");
        setMinWidth(210);
        Changes.on(this::refill, listing.pairs());
        Changes.on(this::summarise, listing.pairs(), listing.problem());
        Changes.on(this::followSelection, session.selection().pair());
    }

    public void focusSearch() {
        search.requestFocus();
        search.selectAll();
    }

    /** A drop-down list of the project's corpora that opens the chosen one. */
    public static Node corpusPicker(Session session) {
        Picker picker = new Picker("corpus", "The corpus on show", session::openCorpus);
        picker.node().setMaxWidth(Double.MAX_VALUE);
        Changes.on(
                () -> picker.fill(
                        session.contents().manifest().corpora().stream()
                                .map(run -> new Picker.Item(run.id(), run.name()))
                                .toList(),
                        session.contents().corpusId()),
                session.state());
        return picker.node();
    }

    private Node searchField() {
        Buttons.describe(search, "search", SEARCH_HELP).setPromptText("Search words or patterns");
        search.setAccessibleText("Search");
        search.textProperty().bindBidirectional(session.selection().search());
        search.setLeft(new FontIcon(Feather.SEARCH));
        Button clear = Buttons.icon(
                "clear-search",
                Feather.X,
                "List every pair (Escape)",
                () -> session.selection().find(""));
        clear.visibleProperty().bind(search.textProperty().isNotEmpty());
        search.setRight(clear);
        search.setOnAction(event -> {
            // A number is a place to go to: the list is whole again around it, so that the next pair can be reached.
            int number = search.getText().matches("#\\d{1,9}")
                    ? Integer.parseInt(search.getText().substring(1))
                    : 0;
            if (number >= 1 && number <= session.contents().corpus().size()) {
                session.selection().show(session.selection().view().get(), number - 1, "", Focus.NONE);
            }
            list.requestFocus();
        });
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                clear.fire();
                list.requestFocus();
            }
        });
        return search;
    }

    private Node orderRow() {
        ComboBox<PairOrder> order =
                Buttons.choice("order", "The order of the list", List.of(PairOrder.values()), PairOrder::title);
        order.valueProperty().bindBidirectional(listing.order());
        order.setMinWidth(0);
        order.setButtonCell(new OrderCell());
        ToggleButton reverse = Buttons.toggle("reverse", "", "Reverse the order", listing.reversed());
        reverse.setAccessibleText("Reverse the order");
        reverse.setGraphic(new FontIcon(Feather.ARROW_UP));
        reverse.getStyleClass().add(Styles.BUTTON_ICON);
        return Panes.row(Panes.growing(order), reverse);
    }

    private void refill() {
        int[] pairs = listing.pairs().get();
        following = true;
        list.setItems(new ObservableListBase<>() {
            @Override
            public Integer get(int index) {
                return pairs[index];
            }

            @Override
            public int size() {
                return pairs.length;
            }
        });
        following = false;
        followSelection();
        list.scrollTo(Math.max(0, listing.selectedIndex() - 2));
    }

    private void followSelection() {
        int index = listing.selectedIndex();
        if (index == list.getSelectionModel().getSelectedIndex()) {
            return;
        }
        following = true;
        list.getSelectionModel().clearAndSelect(index);
        following = false;
        if (index >= 0 && list.lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow) {
            IndexedCell<?> first = flow.getFirstVisibleCell();
            IndexedCell<?> last = flow.getLastVisibleCell();
            if (first == null || last == null || index <= first.getIndex() || index >= last.getIndex()) {
                list.scrollTo(Math.max(0, index - 2));
            }
        }
    }

    /** Names the chosen order. A set of pairs has an order of its own in place of the corpus'. */
    private final class OrderCell extends ListCell<PairOrder> {
        OrderCell() {
            Changes.on(this::name, listing.pairs());
        }

        @Override
        protected void updateItem(@Nullable PairOrder order, boolean empty) {
            super.updateItem(order, empty);
            name();
        }

        private void name() {
            PairOrder order = listing.order().get();
            setText(order == PairOrder.CORPUS && listing.evidence().isPresent() ? "As ranked" : order.title());
        }
    }

    private void summarise() {
        origin.setText(listing.evidence().map(Evidence::title).orElse(""));
        Panes.present(origin, listing.evidence().isPresent());
        int found = listing.pairs().get().length;
        int all = session.contents().corpus().size();
        String count = (found == all ? "" : Labels.number(found) + " of ") + Wording.count(all, "pair");
        summary.setText(
                listing.problem().get().isEmpty() ? count : listing.problem().get());
    }
}
