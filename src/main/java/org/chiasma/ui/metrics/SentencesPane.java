package org.chiasma.ui.metrics;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.figure.internal.metrics.SentenceDiffs;
import org.chiasma.figure.internal.report.Evidence;
import org.chiasma.metrics.internal.WordDiff;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.export.TableDialog;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.kordamp.ikonli.feather.Feather;

/** A list of sentences with their diffs: all of the test set, or those that a number led to. */
final class SentencesPane extends BorderPane {
    private enum Order {
        RANKED("As ranked"),
        REVERSED("Reversed"),
        CORPUS("Corpus order");

        final String title;

        Order(String title) {
            this.title = title;
        }
    }

    private final Evidence evidence;
    private final SentenceDiffs diffs;
    private final ListView<Evidence.Case> list = new ListView<>();
    private final TextField search =
            Buttons.describe(new TextField(), "sentence-search", "Lists only the sentences that have this text");
    private final ComboBox<Order> order =
            Buttons.choice("sentence-order", "The order of the list", List.of(Order.values()), each -> each.title);
    private final BooleanProperty withEachOther = new SimpleBooleanProperty(true);
    private final Label count = Labels.rigid("", "hint");
    private final Latest filter;

    /** {@code opened} says that a number led here, so that there is a way back. */
    SentencesPane(Session session, Evidence evidence, SentenceDiffs diffs, boolean opened, SentenceWays ways) {
        this.evidence = evidence;
        this.diffs = diffs;
        this.filter = new Latest(failure -> session.messages().error("The sentences could not be listed", failure));
        list.setId("sentences");
        list.setAccessibleText("Sentences");
        list.setPlaceholder(Labels.hint("No sentence has this text."));
        list.setCellFactory(view -> new SentenceCell(evidence, diffs, withEachOther, ways));
        list.getSelectionModel().selectedItemProperty().addListener((selected, before, shown) -> {
            if (shown != null) {
                session.selection().show(shown.pair());
            }
        });
        list.setOnKeyPressed(event -> {
            Evidence.Case shown = list.getSelectionModel().getSelectedItem();
            if (shown == null || event.getCode() != KeyCode.ENTER) {
                return;
            }
            if (event.isShiftDown()) {
                shown.subjects().stream()
                        .flatMap(name -> ways.maker().apply(name).stream())
                        .findFirst()
                        .ifPresent(system -> ways.decode().accept(system, shown.pair()));
            } else {
                ways.explain().accept(shown);
            }
        });
        getStyleClass().add("sentences-pane");
        setTop(new VBox(8, heading(session, opened), controls(session)));
        getTop().getStyleClass().add("view-toolbar");
        setCenter(list);
        setBottom(key());
        Changes.on(list::refresh, withEachOther, list.widthProperty());
        Changes.on(this::relist, search.textProperty(), order.valueProperty());
    }

    private Node heading(Session session, boolean opened) {
        Label title = Panes.growing(Labels.wrapped(evidence.title(), "card-title"));
        title.setId("evidence-title");
        count.setId("sentence-count");
        Button back = Buttons.labelled(
                "close-evidence",
                "Back",
                Feather.ARROW_LEFT,
                "Return to the page that led here",
                () -> session.selection().find(""));
        Panes.present(back, opened);
        return Panes.row(back, title, count);
    }

    private Node controls(Session session) {
        search.setPromptText("Search these sentences");
        search.setAccessibleText("Search these sentences");
        Node against = Buttons.segments(
                withEachOther,
                List.of(true, false),
                mutual -> mutual ? "Each other" : "Reference",
                mutual -> mutual
                        ? "Tint the words in which the two outputs differ"
                        : "Tint the words in which each output differs from the reference");
        Node diff = Panes.row(Labels.rigid("Compare with", "hint"), against);
        Panes.present(
                diff, evidence.cases().stream().anyMatch(each -> each.subjects().size() == 2));
        Latest tabulator = new Latest(failure -> session.messages().error("The sentences were not exported", failure));
        Button export = Buttons.labelled(
                "export-sentences", "Export...", Feather.DOWNLOAD, "Save these sentences as CSV or LaTeX", () -> {
                    List<Evidence.Case> listed = List.copyOf(list.getItems());
                    Window owner = getScene().getWindow();
                    tabulator.compute(
                            progress -> diffs.table(listed),
                            table -> TableDialog.show(owner, session, "sentences", table));
                });
        return Panes.row(Panes.growing(search), order, diff, export);
    }

    private Node key() {
        HBox key = Panes.footer(
                sample("differs, and is in the reference", WordDiff.Verdict.CONFIRMED, false),
                sample("differs, and is not", WordDiff.Verdict.UNCONFIRMED, false),
                sample("in no output", WordDiff.Verdict.MISSED, false));
        if (!evidence.phrases().isEmpty()) {
            key.getChildren().add(sample("what was counted", WordDiff.Verdict.SAME, true));
        }
        key.getStyleClass().add("diff-key");
        return key;
    }

    private static Node sample(String text, WordDiff.Verdict verdict, boolean marked) {
        BitSet framed = new BitSet();
        framed.set(0, marked);
        DiffText sample = new DiffText(List.of(text), List.of(verdict), framed);
        sample.setMinWidth(USE_PREF_SIZE);
        return sample;
    }

    private void relist() {
        String text = search.getText().strip();
        Order chosen = order.getValue();
        filter.compute(progress -> listed(text, chosen), cases -> {
            list.setItems(FXCollections.observableList(cases));
            list.scrollTo(0);
            int all = evidence.cases().size();
            count.setText(
                    (cases.size() == all ? "" : Labels.number(cases.size()) + " of ") + Wording.count(all, "sentence"));
        });
    }

    private List<Evidence.Case> listed(String text, Order chosen) {
        Stream<Evidence.Case> cases = (chosen == Order.REVERSED ? evidence.reversed("") : evidence)
                .cases().stream().filter(each -> text.isEmpty() || diffs.mentions(each, text));
        return (chosen == Order.CORPUS ? cases.sorted(Comparator.comparingInt(Evidence.Case::pair)) : cases).toList();
    }
}
