package org.chiasma.ui.rules;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Spinner;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.chiasma.project.Layer;
import org.chiasma.project.Run;
import org.chiasma.project.rules.ExtractRules;
import org.chiasma.task.Workers;
import org.chiasma.translate.extract.Edges;
import org.chiasma.translate.extract.ExtractionSettings;
import org.chiasma.translate.extract.Smoothing;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Session;

/** Asks which table to extract from which layer. */
final class ExtractDialog {
    private static final ButtonType EXTRACT = new ButtonType("Extract", ButtonBar.ButtonData.OK_DONE);

    private ExtractDialog() {}

    /** Tells {@code added} the new table's id. The corpus must have a layer. */
    static void show(Window owner, Session session, Consumer<String> added) {
        Contents contents = session.contents();
        ComboBox<Layer> layer =
                Buttons.choice("extract-layer", "The links to extract from", contents.layers(), Layer::name);
        RulesView.mainLayer(contents).ifPresent(layer::setValue);
        ComboBox<ExtractionSettings> kind = Buttons.choice(
                "extract-kind",
                "What the table holds",
                List.of(ExtractionSettings.phrases(), ExtractionSettings.hiero()),
                each -> each.isHierarchical()
                        ? "Hiero rules, with up to two gaps"
                        : "Phrase pairs, with their orientations");
        Spinner<Integer> span =
                number("extract-span", "The most words on either side of a phrase pair", ExtractionSettings.SPAN_LIMIT);
        Spinner<Integer> gapWords = number("extract-gap-words", "The fewest source words that a gap replaces", 5);
        ComboBox<Smoothing> smoothing = Buttons.choice(
                "extract-smoothing",
                "Lowers the probabilities of rare rules",
                List.of(Smoothing.values()),
                Smoothing::title);
        ComboBox<Edges> edges = Buttons.choice(
                "extract-edges",
                "Where words without links may stand; the stricter, the fewer rules",
                List.of(Edges.values()),
                Edges::title);
        edges.setValue(Edges.TIGHT_GAPS);
        edges.disableProperty().bind(gapWords.disableProperty());
        GridPane form = Panes.form();
        Panes.field(form, "Layer", Panes.growing(layer));
        Panes.field(form, "Kind", Panes.growing(kind));
        Panes.field(form, "Longest phrase", span);
        Panes.field(form, "Shortest gap", gapWords);
        Panes.field(form, "Unlinked words", Panes.growing(edges));
        Panes.field(form, "Smoothing", Panes.growing(smoothing));
        form.setPrefWidth(460);
        Changes.on(
                () -> {
                    span.getValueFactory().setValue(kind.getValue().maxSpan());
                    gapWords.getValueFactory().setValue(kind.getValue().minGapWords());
                    gapWords.setDisable(!kind.getValue().isHierarchical());
                },
                kind.valueProperty());
        Dialog<ButtonType> dialog =
                Dialogs.of(owner, "Extract rules from " + contents.corpusName(), form, EXTRACT, ButtonType.CANCEL);
        Dialogs.onPress(dialog, EXTRACT, "extract", () -> {
            ExtractionSettings settings = kind.getValue()
                    .withMaxSpan(span.getValue())
                    .withMinGapWords(gapWords.getValue())
                    .withEdges(edges.getValue())
                    .withSmoothing(smoothing.getValue());
            dialog.close();
            session.queue(
                    ExtractRules.of(contents.corpusId(), layer.getValue().entry(), settings),
                    Workers.available(),
                    announcing(session, added));
        });
        dialog.show();
    }

    /** Opens a run's new table, and shows what the run had to say beyond the table's size. */
    static Consumer<Run> announcing(Session session, Consumer<String> added) {
        return run -> {
            added.accept(ExtractRules.tableOf(run));
            session.messages()
                    .notice(
                            "notes",
                            String.join("\n", run.notes().subList(1, run.notes().size())));
        };
    }

    private static Spinner<Integer> number(String id, String tip, int most) {
        Spinner<Integer> spinner = Buttons.describe(new Spinner<>(1, most, 1), id, tip);
        spinner.setPrefWidth(90);
        return spinner;
    }
}
