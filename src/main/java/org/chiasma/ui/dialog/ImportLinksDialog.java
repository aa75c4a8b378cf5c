package org.chiasma.ui.dialog;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.align.Alignment;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.gold.GoldJsonReader;
import org.chiasma.align.gold.Status;
import org.chiasma.align.io.AlignmentReader;
import org.chiasma.align.io.LinkOptions;
import org.chiasma.align.io.ReadAlignment;
import org.chiasma.figure.layout.Comparison;
import org.chiasma.figure.layout.Look;
import org.chiasma.project.operation.ImportLinks;
import org.chiasma.text.Diagnostic;
import org.chiasma.text.Parsed;
import org.chiasma.text.SentencePair;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.DrawingPane;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.control.ReadingReport;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Selection;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** Imports a file of links as a layer, after showing how it is understood on the first pair that has any. */
public final class ImportLinksDialog {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);

    private record Preview(
            Alignment alignment, String summary, List<Diagnostic> diagnostics, Optional<String> annotator) {}

    private final Session session;
    private final Contents contents;
    private final PathField file = PathField.file("links-file", "Pharaoh, NAACL .wa, GIZA++ A3 or Chiasma's gold JSON");
    private final TextField name = Panes.growing(new TextField());
    private final CheckBox gold = new CheckBox("It is gold, made by an annotator");
    private final ComboBox<LinkOptions.Base> base = Buttons.choice(
            "base",
            "Whether the file counts words from 0 or from 1",
            List.of(LinkOptions.Base.values()),
            ImportLinksDialog::baseText);
    private final ComboBox<LinkOptions.Order> order = Buttons.choice(
            "side-order",
            "Which side comes first in a link",
            List.of(LinkOptions.Order.values()),
            ImportLinksDialog::orderText);
    private final DrawingPane drawing;
    private final ReadingReport report = new ReadingReport(76);
    private final Latest latest = new Latest(report::fail);
    private final Dialog<ButtonType> dialog;
    private final Button proceed;
    private String suggestedName = "";
    private @Nullable Path previewed;

    private ImportLinksDialog(Window owner, Session session, boolean asGold) {
        this.session = session;
        this.contents = session.contents();
        this.drawing = new DrawingPane("links-preview", session.settings(), new Selection());
        name.setId("layer-name");
        gold.setId("is-gold");
        gold.setMinWidth(Region.USE_PREF_SIZE);
        gold.setSelected(asGold);
        GridPane form = Panes.form();
        Panes.field(form, "File", file);
        Panes.field(form, "Read as", Panes.row(Panes.growing(base), Panes.growing(order)));
        Panes.field(form, "Name", Panes.row(name, gold));
        drawing.setPrefHeight(250);
        VBox content = new VBox(10, form, drawing, report);
        content.setPrefWidth(720);
        dialog = Dialogs.of(owner, "Import links for " + contents.corpusName(), content, IMPORT, ButtonType.CANCEL);
        proceed = Dialogs.onPress(dialog, IMPORT, "import", this::start);
        Changes.on(this::preview, file.text(), base.valueProperty(), order.valueProperty());
    }

    /** Opens the dialog, on the first of {@code files} if there is one. */
    public static void show(Window owner, Session session, boolean asGold, List<Path> files) {
        ImportLinksDialog links = new ImportLinksDialog(owner, session, asGold);
        files.stream().findFirst().ifPresent(links.file::set);
        links.dialog.show();
        Platform.runLater(links.file::requestFocus);
    }

    private LinkOptions options() {
        return new LinkOptions(base.getValue(), order.getValue(), "alignment");
    }

    private void preview() {
        proceed.setDisable(true);
        drawing.setVisible(false);
        Path path = file.path().orElse(null);
        if (path == null) {
            latest.cancel();
            report.hint(
                    "The links may cover only the first pairs. Whether they count from 0 or 1, and which side comes first, is worked out from the sentences.");
            return;
        }
        LinkOptions options = options();
        latest.compute(progress -> read(path, options), preview -> show(path, preview));
    }

    private Preview read(Path path, LinkOptions options) throws IOException {
        if (GoldJsonReader.isJson(path)) {
            Gold read = GoldJsonReader.read(path, contents.corpus());
            return new Preview(
                    read.alignment(),
                    "Chiasma's gold, with " + Wording.count(read.count(Status.DONE), "done pair") + ".",
                    List.of(),
                    Optional.of(read.annotator()));
        }
        Parsed<ReadAlignment> parsed = AlignmentReader.read(
                path, options, contents.corpus(), session.project().artifacts().sentenceNumbers(contents.corpusId()));
        ReadAlignment read = parsed.value();
        String summary = read.format().title() + ", " + baseText(read.base()).toLowerCase(Locale.ROOT) + ", "
                + orderText(read.order()).toLowerCase(Locale.ROOT) + ", for "
                + Labels.number(read.alignment().coveredCount()) + " of "
                + Wording.count(contents.corpus().size(), "pair") + ".";
        return new Preview(read.alignment(), summary, parsed.diagnostics(), Optional.empty());
    }

    private void show(Path path, Preview preview) {
        report.understood(preview.summary(), preview.diagnostics());
        boolean named = !path.equals(previewed)
                && String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).contains("gold");
        previewed = path;
        gold.setSelected(gold.isSelected() || named || preview.annotator().isPresent());
        gold.setDisable(preview.annotator().isPresent());
        if (name.getText().equals(suggestedName)) {
            suggestedName = preview.annotator()
                    .orElse(String.valueOf(path.getFileName()).replaceFirst("(\\.(txt|gz))+$", ""));
            name.setText(suggestedName);
        }
        Alignment links = preview.alignment();
        IntStream.range(0, links.size())
                .boxed()
                .min(Comparator.comparing(pair ->
                        links.links(pair).size() < 5 || links.links(pair).size() > 16))
                .ifPresent(index -> {
                    SentencePair pair = contents.corpus().pair(index);
                    drawing.show(
                            new Comparison(
                                    pair,
                                    null,
                                    List.of(new Comparison.Entry("pair " + (index + 1), links.links(index), null)),
                                    false),
                            pair,
                            Look.Form.ROWS);
                    drawing.setVisible(true);
                });
        proceed.setDisable(false);
    }

    private void start() {
        String title = name.getText().isBlank() ? suggestedName : name.getText().strip();
        ImportLinks operation = new ImportLinks(
                contents.corpusId(), title, file.path().orElseThrow().toString(), options(), gold.isSelected());
        dialog.close();
        session.start(
                operation,
                run -> session.messages()
                        .toast("Imported " + run.layers().get(0).name()),
                failure -> session.messages().error("The links were not imported", failure));
    }

    private static String baseText(LinkOptions.Base base) {
        return switch (base) {
            case AUTO -> "Base: detect";
            case ZERO -> "Counted from 0";
            case ONE -> "Counted from 1";
        };
    }

    private static String orderText(LinkOptions.Order order) {
        return switch (order) {
            case AUTO -> "Order of sides: detect";
            case SOURCE_TARGET -> "Source first";
            case TARGET_SOURCE -> "Target first";
        };
    }
}
