package org.chiasma.ui.decode;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.figure.decode.SearchDrawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.Words;
import org.chiasma.text.Scripts;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.Beam;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Derivation;
import org.chiasma.translate.Span;
import org.chiasma.translate.Step;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.MixedText;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.rules.RuleDesk;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The stacks or the chart, and the hypotheses of the one that is open. */
final class SearchPage implements DecodePage {
    private final DrawingPane picture;
    private final HypothesisTable table;
    private final Label caption = Labels.styled("", "score-main");
    private final IntegerProperty opened = new SimpleIntegerProperty(-1);
    private final BooleanProperty mirror;
    private final Latest latest;
    private final VBox root;
    private @Nullable Decoded decoded;

    SearchPage(Session session, RuleDesk desk) {
        picture = new DrawingPane("search-figure", session.settings(), session.selection());
        latest = new Latest(failure -> session.messages().error("The hypotheses could not be listed", failure));
        mirror = session.settings().mirror();
        caption.setId("beam-caption");
        table = Panes.growing(new HypothesisTable(desk));
        HBox bar = Panes.toolbar(
                Buttons.icon(
                        "previous-beam",
                        Feather.CHEVRON_LEFT,
                        "The stack or cell before",
                        () -> open(opened.get() - 1)),
                Buttons.icon(
                        "next-beam", Feather.CHEVRON_RIGHT, "The next stack or cell", () -> open(opened.get() + 1)),
                Panes.growing(caption),
                table.filter());
        bar.getStyleClass().add("beam-bar");
        picture.setPrefHeight(300);
        table.setPrefHeight(210);
        root = new VBox(picture, bar, table);
        picture.canvas().addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (decoded != null && event.isStillSincePress()) {
                drawing(decoded).beamOf(picture.canvas().at(event)).ifPresent(opened::set);
            }
        });
        picture.canvas().addEventHandler(KeyEvent.KEY_PRESSED, this::move);
        Changes.on(this::draw, opened);
    }

    @Override
    public String title() {
        return "Search";
    }

    @Override
    public String tip() {
        return "The stacks or the chart: what was kept, recombined and pruned";
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return Optional.ofNullable(decoded).map(shown -> Exportable.single("search", Look.Form.ROWS, drawing(shown)));
    }

    @Override
    public void show(Ranking ranking) {
        if (!ranking.decoded().equals(decoded)) {
            decoded = ranking.decoded();
            List<Beam> beams = decoded.search().beams();
            opened.set(-1);
            opened.set(IntStream.range(0, beams.size())
                    .filter(beam -> !beams.get(beam).isGlue() && beams.get(beam).placeOfBestPath() >= 0)
                    .max()
                    .orElse(0));
        }
    }

    @Override
    public void leave() {}

    /** Opens the beam that a step of a derivation belongs in. */
    void open(Derivation derivation, int step) {
        Step own = derivation.steps().get(step);
        Span span = derivation.kind() == DecoderKind.PHRASE
                ? new Span(
                        0,
                        derivation.steps().stream()
                                .limit(step + 1L)
                                .mapToInt(each -> each.span().length())
                                .sum())
                : own.span();
        List<Beam> beams = decoded == null ? List.of() : decoded.search().beams();
        IntStream.range(0, beams.size())
                .filter(beam -> beams.get(beam).span().equals(span)
                        && beams.get(beam).isGlue() == own.kind().isGlue())
                .findFirst()
                .ifPresent(opened::set);
    }

    private void move(KeyEvent event) {
        KeyCode key = event.getCode();
        if (decoded != null && key.isArrowKey() && !event.isAltDown()) {
            int right = (key == KeyCode.RIGHT ? 1 : 0) - (key == KeyCode.LEFT ? 1 : 0);
            int up = (key == KeyCode.UP ? 1 : 0) - (key == KeyCode.DOWN ? 1 : 0);
            boolean mirrored = mirror.get()
                    && decoded.decoder().kind() != DecoderKind.PHRASE
                    && Scripts.isRightToLeft(decoded.source());
            opened.set(drawing(decoded).neighbour(mirrored ? -right : right, up));
            event.consume();
        }
    }

    private void open(int beam) {
        if (decoded != null) {
            opened.set(Math.floorMod(beam, decoded.search().beams().size()));
        }
    }

    private SearchDrawing drawing(Decoded shown) {
        return new SearchDrawing(shown.search(), opened.get());
    }

    private void draw() {
        if (decoded == null || opened.get() < 0) {
            return;
        }
        picture.show(drawing(decoded), new SentencePair(decoded.source(), List.of()), Look.Form.ROWS);
        Beam beam = decoded.search().beams().get(opened.get());
        boolean stack = decoded.decoder().kind() == DecoderKind.PHRASE;
        MixedText.show(
                caption,
                stack
                        ? "Stack of " + Wording.count(beam.span().length(), "word")
                        : (beam.isGlue() ? "Glue over " : "Cell ")
                                + Words.embedded(Words.visible(decoded.source()
                                        .subList(
                                                beam.span().start(), beam.span().end()))));
        Decoded shown = decoded;
        latest.compute(progress -> beam.hypotheses(), all -> table.show(shown, all, beam.threshold()));
    }
}
