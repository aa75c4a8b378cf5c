package org.chiasma.ui.decode;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.chiasma.figure.decode.Captioned;
import org.chiasma.figure.decode.DerivationDrawing;
import org.chiasma.figure.decode.FeatureComparison;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;
import org.chiasma.project.Failure;
import org.chiasma.project.Run;
import org.chiasma.text.SentencePair;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Weights;
import org.chiasma.translate.system.Decoder;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.MixedText;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.control.WordFlow;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** The chosen derivation against another of its list, or against another system's best. */
final class ComparePage implements DecodePage {
    private record Rival(Decoder decoder, Weights weights, Derivation derivation) {}

    private final DecodeModel model;
    private final DrawingPane picture;
    private final StringProperty wanted = new SimpleStringProperty("");
    private final BooleanProperty pictures = new SimpleBooleanProperty();
    private final Picker picker =
            new Picker("rival", "Another translation of the list, or another system", wanted::set);
    private final WordFlow first = new WordFlow(List.of());
    private final WordFlow second = new WordFlow(List.of());
    private final Label remark = Labels.hint("");
    private final Latest latest =
            new Latest(failure -> explain(Failure.of(failure).diagnostic().message()));
    private final VBox root;
    private @Nullable Ranking ranking;
    private @Nullable Drawing drawing;

    /** Another system's search, and the one of the view's own that it was made for. */
    private @Nullable Decoded other;

    private @Nullable Decoded otherFor;

    ComparePage(Session session, DecodeModel model) {
        this.model = model;
        picture = new DrawingPane("comparison-figure", session.settings(), session.selection());
        second.setId("rival-text");
        first.getStyleClass().addAll("compared", "first");
        second.getStyleClass().addAll("compared", "second");
        picker.node().setPrefWidth(0);
        VBox heading = new VBox(6, named("A", "side-a", first), named("B", "side-b", second), remark);
        heading.setMinHeight(Region.USE_PREF_SIZE);
        heading.getStyleClass().add("page-heading");
        root = new VBox(
                Panes.toolbar(
                        Labels.rigid("Against", "hint"),
                        Panes.growing(picker.node()),
                        Buttons.segments(
                                pictures,
                                List.of(false, true),
                                drawn -> drawn ? "Derivations" : "Features",
                                drawn -> drawn ? "The two derivations" : "What each feature gives each of them")),
                heading,
                picture);
        Changes.on(this::update, wanted, pictures);
    }

    @Override
    public String title() {
        return "Compare";
    }

    @Override
    public String tip() {
        return "Two derivations or two systems, feature by feature";
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return Optional.ofNullable(drawing).map(shown -> Exportable.single("comparison", Look.Form.ROWS, shown));
    }

    @Override
    public void show(Ranking shown) {
        ranking = shown;
        update();
    }

    @Override
    public void leave() {
        ranking = null;
        latest.cancel();
    }

    private void update() {
        Ranking now = ranking;
        if (now == null) {
            return;
        }
        List<Picker.Item> items = items(now);
        Optional<Picker.Item> item = items.stream()
                .filter(each -> each.id().equals(wanted.get()))
                .findFirst()
                .or(() ->
                        items.stream().filter(each -> each.id().matches("\\d+")).findFirst())
                .or(() -> items.stream().findFirst());
        picker.fill(items, item.map(Picker.Item::id).orElse(""));
        new Difference(now.chosen().words(), now.chosen().words()).write(first);
        latest.cancel();
        Optional<Run> system = model.runs().stream()
                .filter(run -> item.isPresent() && run.id().equals(item.get().id()))
                .findFirst();
        if (item.isEmpty()) {
            explain("The search found no other translation, and there is no other system.");
        } else if (system.isEmpty()) {
            draw(
                    now,
                    new Rival(
                            now.decoded().decoder(),
                            now.weights(),
                            now.list().get(Integer.parseInt(item.get().id()))),
                    "");
        } else if (other != null
                && other.run().equals(system.get().id())
                && now.decoded().equals(otherFor)) {
            draw(
                    now,
                    new Rival(
                            other.decoder(),
                            other.decoder().weights(),
                            other.search().best().get(0)),
                    "Each system has its own rules and weights, so the higher score need not be the better translation."
                            + now.decoded()
                                    .partOnly()
                                    .map(part -> " A is " + part + ".")
                                    .orElse("")
                            + other.partOnly()
                                    .map(part -> " B is " + part + ".")
                                    .orElse(""));
        } else {
            translate(now, system.get());
        }
    }

    private List<Picker.Item> items(Ranking now) {
        Stream<Picker.Item> systems = model.runs().stream()
                .filter(run -> !run.id().equals(now.decoded().run()))
                .map(run -> new Picker.Item(run.id(), model.title(run)));
        Stream<Picker.Item> entries = IntStream.range(0, now.list().size())
                .filter(place -> !now.list().get(place).equals(now.chosen()))
                .mapToObj(place -> new Picker.Item(
                        Integer.toString(place),
                        (place + 1) + ".  "
                                + MixedText.asSeen(Words.embedded(new Difference(
                                                now.list().get(place).words(),
                                                now.chosen().words())
                                        .excerpt()))));
        return Stream.concat(systems, entries).toList();
    }

    private void translate(Ranking now, Run system) {
        explain("Translating with " + system.name() + "...");
        String asked = wanted.get();
        model.systems.load(
                system,
                loaded -> {
                    if (ranking != null && ranking.decoded().equals(now.decoded()) && asked.equals(wanted.get())) {
                        latest.compute(
                                model.job(
                                        loaded,
                                        progress -> now.decoded().sentence(),
                                        now.decoded().reference()),
                                decoded -> {
                                    other = decoded;
                                    otherFor = now.decoded();
                                    update();
                                });
                    }
                },
                this::explain);
    }

    private void draw(Ranking now, Rival rival, String caveat) {
        Derivation own = now.chosen();
        drawing = pictures.get()
                ? new Captioned(
                        "A",
                        DerivationDrawing.of(own, now.decoded().decoder().links(own)),
                        "B",
                        DerivationDrawing.of(rival.derivation, rival.decoder.links(rival.derivation)))
                : new FeatureComparison(
                        new FeatureComparison.Side("A", now.weights(), own.values()),
                        new FeatureComparison.Side("B", rival.weights, rival.derivation.values()));
        new Difference(own.words(), rival.derivation.words()).write(first);
        new Difference(rival.derivation.words(), own.words()).write(second);
        second.getParent().setVisible(true);
        remark.setText(caveat);
        Panes.present(remark, !caveat.isEmpty());
        picture.setVisible(true);
        picture.show(drawing, new SentencePair(own.source(), List.of()), Look.Form.ROWS);
    }

    private static HBox named(String name, String style, WordFlow words) {
        return new HBox(12, Labels.rigid(name, style), Panes.growing(words));
    }

    private void explain(String reason) {
        drawing = null;
        second.getParent().setVisible(false);
        remark.setText(reason);
        Panes.present(remark, true);
        picture.setVisible(false);
    }
}
