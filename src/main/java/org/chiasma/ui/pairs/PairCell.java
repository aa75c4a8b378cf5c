package org.chiasma.ui.pairs;

import java.util.Locale;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.gold.Status;
import org.chiasma.project.Layer;
import org.chiasma.project.query.Compared;
import org.chiasma.project.query.PairOrder;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Listing;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A pair in the list: its number, its status in the gold, a measure and its two sentences. */
final class PairCell extends ListCell<Integer> {
    static final double HEIGHT = 68;

    private final Session session;
    private final Listing listing;
    private final Label number = Labels.rigid("", "pair-number");
    private final Label measure = Labels.styled("", "pair-measure");
    private final Label source = Labels.styled("");
    private final Label target = Labels.styled("", "pair-target");
    private final FontIcon status = new FontIcon();
    private final VBox content = new VBox(Panes.row(number, Panes.spring(), measure), source, target);

    PairCell(Session session, Listing listing) {
        this.session = session;
        this.listing = listing;
        number.setContentDisplay(ContentDisplay.RIGHT);
        content.setAlignment(Pos.CENTER_LEFT);
        setPrefWidth(0);
        measure.setOnMouseEntered(
                event -> measure.setTooltip(measure.getText().contains("AER") ? Labels.tooltip(aerHelp()) : null));
        Changes.on(this::fill, session.state(), listing.order());
    }

    @Override
    protected void updateItem(@Nullable Integer pair, boolean empty) {
        super.updateItem(pair, empty);
        fill();
    }

    private void fill() {
        Integer pair = isEmpty() ? null : getItem();
        Compared compared = session.compared();
        if (pair == null || pair >= compared.corpus().size()) {
            setGraphic(null);
            return;
        }
        number.setText(Integer.toString(pair + 1));
        measure.setText(measure(compared, pair));
        Labels.sentence(source, compared.corpus().source().words(pair));
        Labels.sentence(target, compared.corpus().target().words(pair));
        Gold gold = compared.gold() == null ? null : compared.gold().gold();
        Status state = gold == null ? Status.UNTOUCHED : gold.pair(pair).status();
        status.setIconCode(
                switch (state) {
                    case DONE -> Feather.CHECK_CIRCLE;
                    case REJECTED -> Feather.SLASH;
                    case IN_PROGRESS, UNTOUCHED -> Feather.EDIT_2;
                });
        number.setGraphic(state == Status.UNTOUCHED ? null : status);
        setAccessibleText(
                "Pair " + (pair + 1) + ", " + state.label() + ": " + source.getText() + " " + target.getText());
        setGraphic(content);
    }

    private String aerHelp() {
        return "The alignment error rate on this pair, in percent, of "
                + session.compared().layers().stream()
                        .filter(layer -> layer.alignment().covers(getItem()))
                        .map(Layer::name)
                        .collect(Collectors.joining(" → "));
    }

    private String measure(Compared compared, int pair) {
        PairOrder order = listing.order().get();
        if (compared.corpus().hasEmptySide(pair)) {
            return "empty side";
        }
        String fallback = compared.layers().stream().anyMatch(layer -> layer.usedFallback(pair)) ? "fallback · " : "";
        String aers = compared.aers(pair)
                .mapToObj(aer -> Long.toString(Math.round(100 * aer)))
                .collect(Collectors.joining(" → "));
        if (order == PairOrder.CONFIDENCE && !Double.isNaN(compared.confidence(pair))) {
            return fallback + String.format(Locale.ROOT, "confidence %.2f", compared.confidence(pair));
        }
        if (order != PairOrder.LENGTH && order != PairOrder.DISAGREEMENT && !aers.isEmpty()) {
            return fallback + "AER " + aers;
        }
        if (order != PairOrder.LENGTH && !Double.isNaN(compared.disagreement(pair))) {
            return fallback + Math.round(100 * compared.disagreement(pair)) + "% disputed";
        }
        return fallback + compared.corpus().source().length(pair) + " × "
                + compared.corpus().target().length(pair) + " words";
    }
}
