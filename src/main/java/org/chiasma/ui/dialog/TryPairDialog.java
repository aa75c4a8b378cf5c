package org.chiasma.ui.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.align.AlignedPair;
import org.chiasma.figure.layout.Comparison;
import org.chiasma.figure.layout.Look;
import org.chiasma.project.Failure;
import org.chiasma.project.Layer;
import org.chiasma.project.query.TypedText;
import org.chiasma.text.Corpus;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.export.ExportDialog;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Selection;
import org.chiasma.ui.state.Session;

/** Aligns a pair as it is typed, with the trained layers that are on show. */
public final class TryPairDialog {
    private final Session session;
    private final List<Layer> layers;
    private final TextField source = new TextField();
    private final TextField target = new TextField();
    private final ObjectProperty<Look.Form> form = new SimpleObjectProperty<>(Look.Form.ROWS);
    private final BooleanProperty sideBySide = new SimpleBooleanProperty(true);
    private final DrawingPane drawing;
    private final Label remark = Labels.styled("", "hint");
    private final Latest latest = new Latest(
            failure -> remark.setText(Failure.of(failure).diagnostic().message()));
    private SentencePair pair = SentencePair.of("", "");
    private List<Comparison.Entry> entries = List.of();

    private TryPairDialog(Session session) {
        this.session = session;
        this.layers = layers(session);
        this.drawing = new DrawingPane("try-figure", session.settings(), new Selection());
    }

    /** The trained layers on show, or else the newest ones. */
    public static List<Layer> layers(Session session) {
        List<Layer> shown =
                session.compared().layers().stream().filter(Layer::isTrained).toList();
        List<Layer> all = session.contents().layers().stream()
                .filter(layer -> layer.isTrained() && layer.entry().output() == 0)
                .toList();
        return shown.isEmpty() ? all.subList(Math.max(0, all.size() - 2), all.size()) : shown;
    }

    public static void show(Window owner, Session session) {
        new TryPairDialog(session).open(owner);
    }

    private void open(Window owner) {
        source.setId("try-source");
        target.setId("try-target");
        Stream.of(source, target)
                .forEach(field ->
                        Changes.on(() -> Labels.direct(field, List.of(field.getText())), field.textProperty()));
        session.pair().ifPresent(selected -> {
            source.setText(String.join(" ", selected.source()));
            target.setText(String.join(" ", selected.target()));
        });
        GridPane fields = Panes.form();
        Panes.field(fields, "Source", source);
        Panes.field(fields, "Target", target);
        HBox arrangement = Buttons.arrangements(sideBySide, "A panel for each layer");
        arrangement.setDisable(layers.size() < 2);
        Button export = Buttons.export(() -> ExportDialog.show(
                source.getScene().getWindow(), session, Exportable.single("pair", form.get(), comparison())));
        export.setId("try-export");
        export.disableProperty()
                .bind(source.textProperty().isEmpty().or(target.textProperty().isEmpty()));
        VBox content = new VBox(
                10, fields, Panes.row(Buttons.forms(form), arrangement, remark, Panes.spring(), export), drawing);
        content.setPrefSize(820, 560);
        Changes.on(this::align, source.textProperty(), target.textProperty());
        Changes.on(this::draw, form, sideBySide);
        Dialogs.of(owner, "Align a pair of your own", content, ButtonType.CLOSE).show();
        Platform.runLater(() -> {
            source.requestFocus();
            source.selectAll();
        });
    }

    private void align() {
        String sourceText = source.getText();
        String targetText = target.getText();
        Corpus corpus = session.contents().corpus();
        latest.compute(
                progress -> {
                    SentencePair typed = new SentencePair(
                            TypedText.words(sourceText, corpus.source().vocabulary()),
                            TypedText.words(targetText, corpus.target().vocabulary()));
                    List<Comparison.Entry> found = new ArrayList<>();
                    for (Layer layer : layers) {
                        AlignedPair aligned = session.models()
                                .of(layer)
                                .align(typed)
                                .get(layer.entry().output());
                        found.add(new Comparison.Entry(
                                layer.name() + (aligned.fallback() ? " (fallback)" : ""), aligned.links(), null));
                    }
                    return new Comparison(typed, null, found, false);
                },
                aligned -> {
                    pair = aligned.pair();
                    entries = aligned.layers();
                    long unknown = TypedText.unknown(
                                    aligned.pair().source(), corpus.source().vocabulary())
                            + TypedText.unknown(
                                    aligned.pair().target(), corpus.target().vocabulary());
                    remark.setText(unknown == 0 ? "" : Wording.count(unknown, "word") + " not in the corpus");
                    draw();
                });
    }

    private void draw() {
        drawing.show(comparison(), pair, form.get());
    }

    private Comparison comparison() {
        return new Comparison(pair, null, entries, sideBySide.get());
    }
}
