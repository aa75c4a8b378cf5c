package org.chiasma.ui.annotate;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.align.Links;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.gold.GoldPair;
import org.chiasma.align.gold.Status;
import org.chiasma.figure.layout.Worksheet;
import org.chiasma.project.Layer;
import org.chiasma.project.query.PairOrder;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Listing;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;

/** The selected pair's status, note and suggestions, and the annotator's progress. */
final class PairPanel extends VBox {
    private final Session session;
    private final AnnotateModel model;
    private final Label title = Labels.rigid("", "panel-title");
    private final Picker status;
    private final TextField note = new TextField();
    private final Picker suggester;
    private final Label adjudication = Labels.hint("");
    private final Button acceptAll;
    private final Button acceptConfident;
    private final HBox confidence;
    private final HBox sides = Panes.row();
    private final ProgressBar bar = new ProgressBar(0);
    private final Label progress = Labels.hint("");
    private final CheckBox doubtFirst = new CheckBox("Least sure pairs first");

    PairPanel(Session session, Listing listing, AnnotateModel model, Node pairText, Runnable refocus) {
        super(7);
        this.session = session;
        this.model = model;
        Consumer<Links> accept = links -> {
            model.accept(links);
            refocus.run();
        };
        status = new Picker(
                "status", "Only done pairs are scored and exported", id -> model.setStatus(Status.valueOf(id)));
        suggester = new Picker("suggester", "The layer whose links are offered", model.suggestions.chosen::set);
        Stream.of(status, suggester).forEach(picker -> picker.node().setOnHidden(event -> refocus.run()));
        suggester.node().setMaxWidth(Double.MAX_VALUE);
        Buttons.describe(note, "note", "A remark on this pair (T)").setPromptText("Note");
        note.textProperty().addListener((text, before, now) -> model.setNote(now));
        note.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                refocus.run();
            }
        });
        acceptAll = Buttons.text(
                "accept-all", "", "Turn every open suggestion into a link (A)", () -> accept.accept(model.open()));
        acceptAll.setMaxWidth(Double.MAX_VALUE);
        acceptConfident = Buttons.text(
                "accept-confident",
                "",
                "Accept those whose posterior reaches the slider's (Shift+A)",
                () -> accept.accept(model.suggestions.confident(model.open())));
        confidence = Panes.row(acceptConfident, threshold(refocus));
        for (int side = 0; side < 2; side++) {
            int proposer = side;
            Button take = Buttons.text(
                    "take-" + (side + 1), "", "Take all of this annotator's open links (" + (side + 1) + ")", () -> {
                        model.acceptFrom(proposer);
                        refocus.run();
                    });
            take.setMinWidth(0);
            sides.getChildren().add(Panes.growing(take));
        }
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.getStyleClass().add(Styles.SMALL);
        progress.setId("gold-progress");
        Buttons.describe(
                doubtFirst,
                "doubt-first",
                "Sorts the list by the confidence of the trained layers on show, and goes to the first pair that needs work");
        doubtFirst.setOnAction(event -> {
            listing.reversed().set(false);
            listing.order().set(doubtFirst.isSelected() ? PairOrder.CONFIDENCE : PairOrder.CORPUS);
            listing.whenListed(model::nextUnlessOpen);
            refocus.run();
        });
        Changes.on(
                () -> doubtFirst.setSelected(listing.order().get() == PairOrder.CONFIDENCE
                        && !listing.reversed().get()),
                listing.order(),
                listing.reversed());
        getChildren()
                .addAll(
                        Panes.row(title, Panes.spring(), status.node()),
                        note,
                        Labels.heading("Suggestions"),
                        suggester.node(),
                        adjudication,
                        sides,
                        acceptAll,
                        confidence,
                        pairText,
                        Labels.heading("Progress"),
                        bar,
                        progress,
                        doubtFirst);
        setDisable(session.project().isReadOnly());
        Changes.on(
                this::update,
                session.state(),
                session.selection().pair(),
                session.selection().view(),
                model.suggestions.chosen,
                model.suggestions.explanation,
                model.suggestions.threshold);
    }

    void typeNote() {
        note.requestFocus();
        note.end();
    }

    private Node threshold(Runnable refocus) {
        Slider slider =
                Buttons.describe(new Slider(0.5, 0.99, 0.9), "threshold", "The posterior that a suggestion must reach");
        slider.setAccessibleText("Confidence threshold");
        slider.setBlockIncrement(0.01);
        slider.setMinWidth(40);
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> refocus.run());
        slider.getStyleClass().add(Styles.SMALL);
        Changes.on(
                () -> model.suggestions.threshold.set(Math.round(100 * slider.getValue()) / 100.0),
                slider.valueProperty());
        return Panes.growing(slider);
    }

    private void update() {
        Gold gold = model.layer().map(Layer::gold).orElse(null);
        if (gold == null || session.selection().view().get() != ViewId.ANNOTATE) {
            return;
        }
        GoldPair pair = model.current();
        title.setText("Pair " + (session.selection().pair().get() + 1));
        status.fill(
                Arrays.stream(Status.values())
                        .map(each -> new Picker.Item(each.name(), each.label()))
                        .toList(),
                pair.status().name());
        if (!note.getText().equals(pair.note())) {
            note.setText(pair.note());
        }
        updateSuggestions();
        int done = gold.count(Status.DONE);
        int begun = gold.count(Status.IN_PROGRESS);
        int rejected = gold.count(Status.REJECTED);
        int all = model.suggestions.isAdjudicating()
                ? gold.pairs().size()
                : session.contents().corpus().size();
        bar.setProgress((done + rejected) / (double) Math.max(1, all));
        progress.setText(Labels.number(done) + " of " + Labels.number(all) + " done"
                + (begun > 0 ? ", " + begun + " in progress" : "")
                + (rejected > 0 ? ", " + rejected + " rejected" : ""));
        doubtFirst.setDisable(PairOrder.CONFIDENCE.lack(session.compared()).isPresent());
    }

    private void updateSuggestions() {
        Suggestions suggestions = model.suggestions;
        boolean adjudicating = suggestions.isAdjudicating();
        List<Picker.Item> items = new ArrayList<>(List.of(new Picker.Item(Suggestions.NOTHING, "No suggestions")));
        items.addAll(Picker.Item.of(suggestions.candidates()));
        suggester.fill(items, suggestions.layer().map(Layer::id).orElse(Suggestions.NOTHING));
        Links open = model.open();
        acceptAll.setText(open.isEmpty() ? "Nothing to accept" : "Accept all " + open.size());
        acceptAll.setDisable(open.isEmpty());
        acceptConfident.setText(String.format(
                Locale.ROOT, "Accept %d at ≥ %.2f", suggestions.confident(open).size(), suggestions.threshold.get()));
        acceptConfident.setDisable(suggestions.confident(open).isEmpty());
        adjudication.setText(
                open.isEmpty()
                        ? "Nothing is in dispute here."
                        : Wording.count(open.size(), "link")
                                + " in dispute. J goes to the next; S, P or X settles it.");
        List<Worksheet.Proposal> proposals = model.proposals();
        for (int side = 0; side < 2; side++) {
            Button take = (Button) sides.getChildren().get(side);
            take.setText(
                    side < proposals.size()
                            ? proposals.get(side).name() + " ("
                                    + proposals.get(side).links().size() + ")"
                            : "");
            take.setDisable(
                    side >= proposals.size() || proposals.get(side).links().isEmpty());
        }
        Panes.present(suggester.node(), !adjudicating);
        Panes.present(adjudication, adjudicating);
        Panes.present(sides, adjudicating && !open.isEmpty());
        Panes.present(acceptAll, suggestions.layer().isPresent());
        Panes.present(confidence, suggestions.layer().filter(Layer::isTrained).isPresent());
    }
}
