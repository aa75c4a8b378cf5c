package org.chiasma.ui.reorder;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.state.Changes;
import org.jspecify.annotations.Nullable;

/** Says which parse and which links are on show and where the tree comes from, and lets others be chosen. */
final class SourcesBar extends HBox {
    SourcesBar(ReorderModel model, SentenceModel sentence, ParseActions actions) {
        super(8);
        Picker parses = new Picker(
                "parse-source",
                "The parses of this side",
                id -> model.sources(model.side()).stream()
                        .filter(source -> source.id().equals(id))
                        .findFirst()
                        .ifPresent(model::choose));
        Picker links = new Picker("reorder-links", "The links that tau is measured on", model::chooseLinks);
        Label provenance = Labels.wrapped("", "small-print");
        provenance.setId("provenance");
        Hyperlink better = Buttons.describe(
                Buttons.link("Train a better parser...", actions::train),
                "better-parser",
                "Learn from a treebank, such as one of Universal Dependencies");
        better.setMinWidth(Region.USE_PREF_SIZE);
        better.setDisable(model.session.project().isReadOnly());
        Label linksName = Labels.rigid("Links", "hint");
        for (Picker picker : List.of(parses, links)) {
            picker.node().setPrefWidth(132);
            picker.node().setMinWidth(132);
        }
        getChildren()
                .addAll(
                        Labels.rigid("Parse", "hint"),
                        parses.node(),
                        Panes.growing(provenance),
                        better,
                        new Separator(Orientation.VERTICAL),
                        linksName,
                        links.node());
        getStyleClass().addAll("view-footer", "reorder-sources");
        setAlignment(Pos.CENTER_LEFT);
        setMinHeight(46);
        Changes.on(
                () -> {
                    parses.fill(
                            model.sources(model.side()).stream()
                                    .map(source -> new Picker.Item(source.id(), source.name()))
                                    .toList(),
                            model.source().id());
                    links.fill(
                            model.links().isEmpty()
                                    ? List.of(new Picker.Item("", "None yet"))
                                    : LinkChoice.all(model.session.state().get()).stream()
                                            .map(choice -> new Picker.Item(choice.id(), choice.name()))
                                            .toList(),
                            model.links().map(LinkChoice::id).orElse(""));
                    links.node().setDisable(model.links().isEmpty());
                },
                model.revision());

        Changes.on(() -> provenance.setText(describe(sentence.shown().get())), sentence.shown());
    }

    private static String describe(@Nullable Shown shown) {
        if (shown == null) {
            return "";
        }
        return shown.provenance()
                + (!shown.corrected()
                        ? "."
                        : shown.isTyped() ? ". Corrected; a typed sentence is not saved." : ". Corrected and saved.");
    }
}
