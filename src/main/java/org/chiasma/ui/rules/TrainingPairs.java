package org.chiasma.ui.rules;

import atlantafx.base.theme.Styles;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.figure.rules.BoxedRule;
import org.chiasma.project.Failure;
import org.chiasma.project.Layer;
import org.chiasma.project.rules.TableEntry;
import org.chiasma.project.rules.TrainingText;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.extract.Occurrence;
import org.chiasma.translate.rules.RuleKey;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Latest;
import org.jspecify.annotations.Nullable;

/** The places from which the selected rule was extracted, a line for each pair. */
final class TrainingPairs {
    /** One place, with the text that it is in. */
    record Place(TrainingText text, Occurrence occurrence) {
        SentencePair pair() {
            return text.corpus().pair(occurrence.pair());
        }

        BoxedRule drawing() {
            return new BoxedRule(pair(), text.alignment().links(occurrence.pair()), Optional.of(occurrence));
        }

        boolean isIn(Contents contents) {
            return text.corpusId().equals(contents.corpusId());
        }
    }

    private record Found(List<Place> places, int total) {}

    private final RulesModel model;
    private final ListView<Place> list = Panes.growing(new ListView<>());
    private final Label title = Labels.rigid("", "title");
    private final Label count = Labels.styled("", "hint");
    private final Label nothing = Labels.hint("");
    private final StringProperty chosenLayer = new SimpleStringProperty("");
    private final Picker layers = new Picker(
            "training-layer",
            "The table's own text is not known, so its rules are looked for in this layer",
            chosenLayer::set);
    private final VBox root;
    private final Latest finder;
    private @Nullable OpenTable open;
    private int rule = -1;
    private boolean filling;

    TrainingPairs(RulesModel model) {
        this.model = model;
        this.finder = new Latest(
                failure -> nothing.setText(Failure.of(failure).diagnostic().message()));
        list.setId("training-pairs");
        list.setAccessibleText("Training pairs of the rule");
        list.setFixedCellSize(25);
        list.setPlaceholder(nothing);
        list.setCellFactory(unused -> new PlaceCell());
        count.setId("training-count");
        layers.node().getStyleClass().add(Styles.SMALL);
        HBox heading = Panes.row(title, count, Panes.spring(), layers.node());
        heading.getStyleClass().add("rule-heading");
        root = new VBox(heading, list);
        root.getStyleClass().add("training-pairs");
        root.setMinHeight(160);
        root.setPrefHeight(160);
        selected().addListener((value, before, place) -> {
            if (!filling && place != null && place.isIn(model.session.contents())) {
                model.session.selection().show(place.occurrence().pair());
            }
        });
        Changes.on(this::find, chosenLayer);
    }

    Node node() {
        return root;
    }

    ReadOnlyObjectProperty<Place> selected() {
        return list.getSelectionModel().selectedItemProperty();
    }

    /** Looks for a rule; -1 stands for none. */
    void show(@Nullable OpenTable table, int number) {
        open = table;
        rule = number;
        find();
    }

    private void find() {
        OpenTable table = open;
        Contents contents = model.session.contents();
        Optional<Layer> layer = contents.layer(chosenLayer.get()).or(() -> RulesView.mainLayer(contents));
        layers.fill(Picker.Item.of(contents.layers()), layer.map(Layer::id).orElse(""));
        Panes.present(layers.node(), table != null && !table.hasText() && layer.isPresent());
        title.setText(table == null || table.hasText() ? "Training pairs" : "In this corpus");
        finder.cancel();
        if (table == null || rule < 0 || (!table.hasText() && layer.isEmpty())) {
            nothing.setText(
                    rule < 0
                            ? "Select a rule to see where it comes from."
                            : "Align the corpus to look for the rule in it.");
            fill(new Found(List.of(), 0));
            return;
        }
        RuleKey key = table.table().rule(rule).key();
        nothing.setText("Searching...");
        fill(new Found(List.of(), 0));
        finder.compute(
                progress -> {
                    TrainingText text = table.hasText()
                            ? model.shelf.text(table.entry())
                            : TrainingText.of(
                                    contents.corpus(),
                                    layer.orElseThrow().alignment(),
                                    contents.corpusId(),
                                    TrainingText.isLexicon(table.browser()));
                    List<Occurrence> all = text.occurrences(key, progress);
                    return new Found(
                            smallestOfEachPair(all).stream()
                                    .map(place -> new Place(text, place))
                                    .toList(),
                            all.size());
                },
                found -> {
                    nothing.setText(
                            table.entry() instanceof TableEntry.Grammar
                                    ? "No pair's best derivation has this rule as a link or an unlinked word."
                                    : "No pair of " + (table.hasText() ? "its text" : "this corpus")
                                            + " yields the rule.");
                    fill(found);
                });
    }

    /** A rule with gaps is often cut from several phrases of one pair. */
    private static Collection<Occurrence> smallestOfEachPair(List<Occurrence> all) {
        Comparator<Occurrence> bySize = Comparator.comparingInt(
                place -> place.span().sourceLength() + place.span().targetLength());
        return all.stream()
                .collect(Collectors.toMap(
                        Occurrence::pair, place -> place, BinaryOperator.minBy(bySize), LinkedHashMap::new))
                .values();
    }

    /** Starts on the selected pair if it is among them. */
    private void fill(Found found) {
        int size = found.places().size();
        int pair = model.session.selection().pair().get();
        int row = IntStream.range(0, size)
                .filter(at -> found.places().get(at).occurrence().pair() == pair)
                .findFirst()
                .orElse(0);
        filling = true;
        list.getSelectionModel().clearSelection();
        list.setItems(FXCollections.observableList(found.places()));
        list.getSelectionModel().select(size == 0 ? -1 : row);
        list.scrollTo(row);
        filling = false;
        count.setText(
                size == 0
                        ? ""
                        : Wording.count(size, "pair")
                                + (found.total() == size ? "" : ", with " + Wording.count(found.total(), "place")));
    }
}
