package org.chiasma.ui.itg;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.chiasma.align.Links;
import org.chiasma.figure.Focus;
import org.chiasma.figure.layout.AgendaDrawing;
import org.chiasma.figure.layout.Drawing;
import org.chiasma.figure.layout.Look;
import org.chiasma.figure.layout.TreeDrawing;
import org.chiasma.figure.layout.Words;
import org.chiasma.itg.BeamTrace;
import org.chiasma.itg.Bispan;
import org.chiasma.itg.Inspectable;
import org.chiasma.project.Failure;
import org.chiasma.project.Layer;
import org.chiasma.project.aligning.TrainedAligner;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Player;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Steps through a beam biparser's agendas, parses again as the beam changes, and lists the best derivations. */
final class BiparserPage implements LayerPage {
    private static final List<Integer> BEAMS = List.of(1, 2, 3, 5, 10, 15, 25, 50, 100, 200);
    private static final int BEST = 8;
    private static final int LISTED_ITEMS = 4;

    private record Parse(SentencePair pair, BeamTrace trace) {}

    private final Session session;
    private final DrawingPane drawing;
    private final Player player = new Player("agenda", 0.45);
    private final Slider beam = new Slider(0, BEAMS.size() - 1, BEAMS.indexOf(25));
    private final Label beamName = Labels.styled("", "panel-title");
    private final Label effort = Labels.hint("");
    private final Label stepName = Labels.rigid("", "hint");
    private final VBox items = new VBox(2);
    private final VBox best = new VBox();

    /** The rank of the derivation that is drawn in place of the agendas, or -1. */
    private final IntegerProperty opened = new SimpleIntegerProperty(-1);

    private final IntegerProperty beamSize = new SimpleIntegerProperty(25);
    private final IntegerProperty step = new SimpleIntegerProperty();
    private final BorderPane root = new BorderPane();
    private final Node content;
    private final Latest latest;
    private @Nullable Layer layer;
    private @Nullable Parse parse;

    BiparserPage(Session session) {
        this.session = session;
        this.drawing = new DrawingPane("agenda-figure", session.settings(), session.selection());
        this.latest = new Latest(
                failure -> explainEmpty(Failure.of(failure).diagnostic().message()));
        drawing.pinOnClick();
        Buttons.describe(beam, "beam", "How many items of each length are extended")
                .setAccessibleText("Beam size");
        beam.setBlockIncrement(1);
        beam.setMajorTickUnit(1);
        beam.setMinorTickCount(0);
        beam.setSnapToTicks(true);
        beam.getStyleClass().add(Styles.SMALL);
        effort.setId("effort");
        stepName.setId("agenda-step");
        best.setId("k-best");
        VBox panel = new VBox(
                beamName, beam, effort, Labels.heading("The best derivations, by log-probability"), best, items);
        content = Panes.withSidePanel(
                new VBox(drawing, Panes.footer(player, stepName)),
                panel,
                session.settings().size("biparser-panel", 290));
        Changes.on(() -> beamSize.set(BEAMS.get((int) Math.round(beam.getValue()))), beam.valueProperty());
        Changes.on(() -> step.set((int) Math.round(player.position().get())), player.position());
        Changes.on(this::parse, beamSize);
        Changes.on(() -> opened.set(-1), step);
        Changes.on(this::draw, step, opened);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return Optional.ofNullable(parse)
                .map(shown -> Exportable.single("biparser", Look.Form.MATRIX, drawingOf(shown)));
    }

    @Override
    public void show(Layer shown) {
        layer = shown;
        parse();
    }

    @Override
    public void leave() {
        layer = null;
        latest.cancel();
        player.pause();
    }

    private void parse() {
        Layer chosen = layer;
        SentencePair pair = session.pair().orElse(null);
        int size = beamSize.get();
        beamName.setText("Beam " + size);
        if (chosen != null && pair != null) {
            latest.compute(
                    progress -> {
                        TrainedAligner aligner = session.models().of(chosen);
                        return new Parse(
                                pair,
                                ((Inspectable) aligner.model()).trace(aligner.asSeen(pair), size, BEST, progress));
                    },
                    this::present);
        }
    }

    private void present(Parse parsed) {
        BeamTrace trace = parsed.trace();
        if (trace.agendas().isEmpty()) {
            explainEmpty(
                    "It has an empty side, is past the aligner's length limit, or has a word that no rule covers.");
            return;
        }
        boolean samePair = parse != null && parse.pair().equals(parsed.pair());
        parse = parsed;
        root.setCenter(content);
        opened.set(-1);
        effort.setText(Wording.count(trace.edges(), "edge") + ". "
                + (trace.best().isEmpty()
                        ? "No parse survived."
                        : String.format(Locale.ROOT, "All parses: log p = %.2f.", trace.logInside())));
        best.getChildren()
                .setAll(IntStream.range(0, trace.best().size())
                        .mapToObj(rank -> derivation(parsed, rank))
                        .toList());
        player.reset(
                trace.agendas().size(), samePair ? Math.min(trace.agendas().size(), step.get()) : firstShown(trace));
        draw();
    }

    /** The fourth agenda shows the beam at work; a phrasal grammar may have no item of that length. */
    private static int firstShown(BeamTrace trace) {
        int shown = Math.min(trace.agendas().size(), 4);
        while (shown > 1 && trace.agendas().get(shown - 1).active().isEmpty()) {
            shown--;
        }
        return shown;
    }

    private Node derivation(Parse parsed, int rank) {
        BeamTrace.Scored scored = parsed.trace().best().get(rank);
        Links first = parsed.trace().best().get(0).derivation().links();
        Links links = scored.derivation().links();
        String change = Stream.concat(
                        changes("+", links.minus(first), parsed.pair()),
                        changes("−", first.minus(links), parsed.pair()))
                .collect(Collectors.joining("   "));
        Hyperlink link =
                Buttons.link(rank == 0 ? "the best" : change, () -> opened.set(opened.get() == rank ? -1 : rank));
        link.setId("derivation-" + (rank + 1));
        link.setMinHeight(Region.USE_PREF_SIZE);
        link.setTooltip(Labels.tooltip("Draw this derivation; click again for the agendas"));
        return Panes.row(Labels.rigid(String.format(Locale.ROOT, "%.2f", scored.logProbability()), "term-value"), link);
    }

    private static Stream<String> changes(String sign, Links links, SentencePair pair) {
        return IntStream.range(0, links.size())
                .mapToObj(link ->
                        sign + word(pair.source(), links.source(link)) + "/" + word(pair.target(), links.target(link)));
    }

    /** A word that occurs twice is told apart by its position. */
    private static String word(List<String> words, int position) {
        return Words.embedded(Words.visible(words.get(position)))
                + (Collections.frequency(words, words.get(position)) > 1 ? "(" + position + ")" : "");
    }

    private Drawing drawingOf(Parse shown) {
        List<BeamTrace.Scored> derivations = shown.trace().best();
        if (opened.get() >= 0 && opened.get() < derivations.size()) {
            return new TreeDrawing(shown.pair(), derivations.get(opened.get()).derivation(), Links.NONE, 0);
        }
        List<BeamTrace.Agenda> agendas = shown.trace().agendas();
        return new AgendaDrawing(
                shown.pair(),
                agendas,
                Math.min(step.get(), agendas.size()),
                derivations.isEmpty()
                        ? Links.NONE
                        : derivations.get(0).derivation().links());
    }

    private void draw() {
        Parse shown = parse;
        if (shown == null) {
            return;
        }
        drawing.show(drawingOf(shown), shown.pair(), Look.Form.MATRIX);
        int taken = Math.min(step.get(), shown.trace().agendas().size());
        stepName.setText(
                opened.get() >= 0
                        ? "Derivation " + (opened.get() + 1)
                        : "Agenda " + taken + " of " + shown.trace().agendas().size());
        items.getChildren().clear();
        if (taken > 0) {
            BeamTrace.Agenda agenda = shown.trace().agendas().get(taken - 1);
            items.getChildren()
                    .add(Labels.wrapped(
                            "Items of " + Wording.count(agenda.length(), "word") + ": "
                                    + agenda.active().size() + " active, " + Labels.number(agenda.prunedCount())
                                    + " pruned",
                            "heading"));
            agenda.active().stream()
                    .limit(LISTED_ITEMS)
                    .forEach(item -> items.getChildren().add(item(item, shown.pair())));
        }
    }

    private Node item(BeamTrace.Item item, SentencePair pair) {
        Bispan span = item.span();
        String words = side(pair.source().subList(span.sourceStart(), span.sourceEnd())) + " / "
                + side(pair.target().subList(span.targetStart(), span.targetEnd()));
        Hyperlink link = Buttons.link(words, () -> session.selection().pinned().set(Focus.constituent(span)));
        link.setMinHeight(Region.USE_PREF_SIZE);
        return Panes.row(Labels.rigid(String.format(Locale.ROOT, "%.2f", item.logScore()), "term-value"), link);
    }

    private static String side(List<String> words) {
        if (words.size() > 4) {
            return Words.embedded(
                    Words.visible(words.subList(0, 2)) + " ... " + Words.visible(words.get(words.size() - 1)));
        }
        return words.isEmpty() ? "ε" : Words.embedded(Words.visible(words));
    }

    private void explainEmpty(String reason) {
        parse = null;
        root.setCenter(new EmptyState(Feather.GIT_MERGE, "This pair is not biparsed", reason));
    }
}
