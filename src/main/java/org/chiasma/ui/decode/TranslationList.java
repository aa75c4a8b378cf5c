package org.chiasma.ui.decode;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import org.chiasma.figure.decode.Narration;
import org.chiasma.translate.Derivation;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.jspecify.annotations.Nullable;

/** The n best translations. Where the sliders have moved one, it says by how many places. */
final class TranslationList extends ListView<TranslationList.Entry> {
    /** A translation with its place, from 1, its score, how many places it has risen, and what tells it from the first. */
    record Entry(int place, double score, int risen, Derivation derivation, String excerpt) {}

    private boolean filling;

    TranslationList(DecodeModel model) {
        setId("n-best");
        setAccessibleText("The best translations");
        getStyleClass().add("n-best");
        setCellFactory(list -> new EntryCell());
        getSelectionModel().selectedItemProperty().addListener((selected, before, entry) -> {
            if (!filling && entry != null) {
                model.choose(entry.derivation);
            }
        });
        Changes.on(() -> fill(model.ranking.get()), model.ranking);
    }

    private void fill(@Nullable Ranking ranking) {
        if (ranking == null) {
            return;
        }
        List<Derivation> list = ranking.list();
        List<Entry> entries = IntStream.range(0, list.size())
                .mapToObj(place -> new Entry(
                        place + 1,
                        ranking.weights().score(list.get(place).values()),
                        ranking.decoded().search().best().indexOf(list.get(place)) - place,
                        list.get(place),
                        new Difference(list.get(place).words(), list.get(0).words()).excerpt()))
                .toList();
        filling = true;
        if (!entries.equals(getItems())) {
            getItems().setAll(entries);
            scrollTo(Math.max(0, list.indexOf(ranking.chosen()) - 1));
        }
        getSelectionModel().select(list.indexOf(ranking.chosen()));
        filling = false;
    }

    private static final class EntryCell extends ListCell<Entry> {
        private final Label place = Labels.rigid("", "pair-number");
        private final Label words = Panes.growing(Labels.styled(""));
        private final Label score = Labels.rigid("", "pair-measure");
        private final HBox row = new HBox(6, place, words, score);

        EntryCell() {
            place.setMinWidth(16);
            row.setAlignment(Pos.CENTER_LEFT);
            words.setMaxHeight(40);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Entry entry, boolean empty) {
            super.updateItem(entry, empty);
            setGraphic(entry == null ? null : row);
            if (entry != null) {
                place.setText(Integer.toString(entry.place));
                Labels.sentence(words, entry.derivation.words());
                if (!entry.excerpt.isEmpty()) {
                    words.setText(entry.excerpt);
                }
                // Wrapped right-to-left lines run over the score.
                words.setWrapText(words.getNodeOrientation() != NodeOrientation.RIGHT_TO_LEFT);
                String moved = entry.risen == 0 ? "" : "\n" + (entry.risen > 0 ? "↑ " : "↓ ") + Math.abs(entry.risen);
                score.setText(Narration.score(entry.score) + moved);
                setAccessibleText(entry.derivation.text());
                Labels.tipOnDemand(this, entry.derivation.text());
            }
        }
    }
}
