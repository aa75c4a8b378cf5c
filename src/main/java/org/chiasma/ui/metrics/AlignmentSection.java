package org.chiasma.ui.metrics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import org.chiasma.figure.internal.metrics.AlignedLayer;
import org.chiasma.figure.internal.metrics.AlignmentPage;
import org.chiasma.figure.internal.metrics.AlignmentStudy;
import org.chiasma.figure.internal.metrics.LinkMeasure;
import org.chiasma.figure.internal.report.Chapter;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.figure.layout.Comparison;
import org.chiasma.metrics.Resampling;
import org.chiasma.project.Layer;
import org.chiasma.project.evaluation.internal.StudiedLayers;
import org.chiasma.task.Job;
import org.chiasma.task.Workers;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.dialog.ImportLinksDialog;
import org.chiasma.ui.dialog.TrainDialog;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Listing;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.kordamp.ikonli.feather.Feather;

/** The pages about the layers of the open corpus. Their numbers open the Align view. */
final class AlignmentSection {
    final BorderPane root = new BorderPane();
    final PageArea area = new PageArea();

    private record Key(AlignmentPage page, AlignmentStudy study) {}

    private final Session session;
    private final Listing listing;
    private final ObjectProperty<LinkMeasure> measure = new SimpleObjectProperty<>(LinkMeasure.AER);
    private final BooleanProperty goldPairsOnly = new SimpleBooleanProperty();
    private final Label title = Labels.rigid("", "panel-title");
    private final MenuButton layers = Buttons.describe(
            new MenuButton("Layers"),
            "metrics-layers",
            "The layers in the charts, which are also those of the Align view");
    private final Picker gold;
    private final Node measures = Buttons.segments(
            measure, List.of(LinkMeasure.values()), LinkMeasure::title, each -> "Chart and test " + each.title());
    private final Node scope = Buttons.segments(
            goldPairsOnly,
            List.of(false, true),
            only -> only ? "Gold pairs" : "All pairs",
            only -> only ? "Only the pairs that have gold, so that the gold is comparable" : "The whole corpus");

    /** By layer id. */
    private final Map<String, AlignedLayer> studied = new HashMap<>();

    AlignmentSection(Session session, Listing listing, Runnable changed) {
        this.session = session;
        this.listing = listing;
        this.gold = new Picker(
                "metrics-gold",
                "The gold to score against",
                id -> session.show(session.shown().against(id)));
        root.setTop(Panes.toolbar(title, Panes.spring(), measures, scope, gold.node(), layers));
        root.setCenter(area);
        Stream.of(measure, goldPairsOnly).forEach(choice -> choice.addListener((value, before, now) -> changed.run()));
    }

    void show(AlignmentPage page) {
        AlignmentStudy study = study();
        Optional<AlignmentPage.Lack> lack = page.lack(study);
        boolean scored = lack.isEmpty() && session.compared().gold() != null;
        title.setText(page.title());
        Panes.present(measures, scored && page != AlignmentPage.SHAPE && page != AlignmentPage.WORD_PAIRS);
        Panes.present(scope, scored && page == AlignmentPage.SHAPE);
        gold.fill(Picker.Item.of(session.contents().golds()), session.shown().reference());
        Panes.present(gold.node(), session.contents().golds().size() > 1);
        layers.getItems().setAll(others().stream().map(this::item).toList());
        Panes.present(layers, !others().isEmpty());
        if (lack.isPresent()) {
            area.show(nothing(page, lack.get()));
        } else {
            area.show(
                    new Key(page, study),
                    progress -> page.of(study, Workers.available(), progress),
                    made -> new CardsPane(session, made, this::open));
        }
    }

    /** None if there is nothing to report. */
    Optional<Job<Chapter>> chapter() {
        return Optional.of(study())
                .filter(AlignmentStudy::hasPages)
                .map(study -> progress -> study.chapter(Workers.available(), progress));
    }

    private List<Layer> others() {
        return session.contents().layers().stream()
                .filter(layer -> !layer.id().equals(session.shown().reference()))
                .toList();
    }

    private AlignmentStudy study() {
        Contents contents = session.contents();
        if (studied.entrySet()
                .removeIf(known -> contents.layer(known.getKey())
                        .filter(layer ->
                                layer.alignment().equals(known.getValue().alignment()))
                        .isEmpty())) {
            area.forget();
        }
        Function<Layer, AlignedLayer> of = layer -> studied.computeIfAbsent(
                layer.id(),
                id -> StudiedLayers.of(
                        layer,
                        contents.corpus(),
                        contents.manifest(),
                        progress -> session.models().of(layer)));
        Layer reference = session.compared().gold();
        List<Layer> charted = session.compared().layers();
        return new AlignmentStudy(
                contents.corpus(),
                reference == null ? null : of.apply(reference),
                others().stream().map(of).toList(),
                (charted.isEmpty() ? others().stream().limit(Comparison.MAX_LAYERS) : charted.stream())
                        .map(of)
                        .toList(),
                StudiedLayers.caveats(reference, others()),
                measure.get(),
                goldPairsOnly.get(),
                Resampling.BOOTSTRAP);
    }

    private MenuItem item(Layer layer) {
        CheckMenuItem item = new CheckMenuItem(layer.name());
        item.setMnemonicParsing(false);
        item.setSelected(session.shown().shows(layer));
        item.setOnAction(event -> session.show(
                item.isSelected()
                        ? session.shown().showing(layer.id())
                        : session.shown().hiding(layer.id())));
        return item;
    }

    private void open(Supplier<Evidence> sentences) {
        area.work(progress -> sentences.get(), evidence -> {
            if (listing.open(evidence, ViewId.ALIGN)) {
                others().stream()
                        .filter(layer -> evidence.cases().get(0).subjects().contains(layer.name()))
                        .filter(layer -> !session.shown().shows(layer))
                        .forEach(layer -> session.show(session.shown().showing(layer.id())));
            }
        });
    }

    private Node nothing(AlignmentPage page, AlignmentPage.Lack lack) {
        boolean needsGold = lack == AlignmentPage.Lack.GOLD;
        Button fill = needsGold
                ? Buttons.primary(
                        "metrics-import-gold",
                        "Import gold...",
                        "Read gold links from a file",
                        () -> ImportLinksDialog.show(root.getScene().getWindow(), session, true, List.of()))
                : Buttons.primary(
                        "metrics-train",
                        "Train aligners...",
                        "Align this corpus",
                        () -> TrainDialog.show(root.getScene().getWindow(), session));
        fill.setDisable(
                session.project().isReadOnly() || session.contents().corpus().size() == 0);
        String heading = switch (lack) {
            case LAYER -> "No alignment to measure";
            case TRAINED_LAYER -> "This page needs a trained layer on show";
            case GOLD -> "This page needs gold";
        };
        String more = needsGold ? " Import gold or make some in the Annotate view. The Shape page works without." : "";
        return new EmptyState(Feather.BAR_CHART_2, heading, page.purpose() + "." + more, fill);
    }
}
