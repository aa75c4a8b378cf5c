package org.chiasma.ui.export;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.chiasma.align.Alignment;
import org.chiasma.align.gold.Gold;
import org.chiasma.align.gold.GoldJson;
import org.chiasma.align.gold.GoldLinks;
import org.chiasma.align.gold.Status;
import org.chiasma.align.io.AlignmentWriter;
import org.chiasma.align.io.LinkFormat;
import org.chiasma.project.Layer;
import org.chiasma.text.AtomicFile;
import org.chiasma.text.Corpus;
import org.chiasma.text.Diagnostic;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.GoldDesk;
import org.chiasma.ui.state.Session;

/** Writes a layer as Pharaoh, NAACL or A3 links, or gold as JSON. What is in memory is written, saved or not. */
public final class ExportLinksDialog {
    private static final ButtonType EXPORT = new ButtonType("Export", ButtonBar.ButtonData.OK_DONE);

    private final Session session;
    private final Remembered remembered;
    private final ComboBox<Layer> layer;

    /** No format stands for JSON. */
    private final ComboBox<Optional<LinkFormat>> format = Buttons.choice(
            "links-format",
            "The file's format",
            List.of(),
            choice -> choice.map(LinkFormat::title).orElse("JSON, with statuses, notes and origins"));

    private final CheckBox unfinished = new CheckBox("Include pairs that are still in progress");
    private final PathField file = PathField.output("links-output", "The file to write");
    private final Dialog<ButtonType> dialog;
    private String suggested = "";

    private ExportLinksDialog(Window owner, Session session, String preferred) {
        this.session = session;
        remembered = Remembered.of(owner, session);
        layer = Buttons.choice(
                "export-layer", "The layer to write", session.contents().layers(), Layer::name);
        session.contents().layer(preferred).ifPresent(layer::setValue);
        unfinished.setId("unfinished");
        GridPane form = Panes.form();
        Panes.field(form, "Layer", Panes.growing(layer));
        Panes.field(form, "Format", Panes.growing(format));
        Panes.field(form, "", unfinished);
        Panes.field(form, "File", file);
        form.setPrefWidth(560);
        dialog = Dialogs.of(owner, "Export links", form, EXPORT, ButtonType.CANCEL);
        Dialogs.onPress(dialog, EXPORT, "export-links", this::check)
                .disableProperty()
                .bind(file.text().isEmpty());
        Changes.on(this::offerFormats, layer.valueProperty());
        Changes.on(this::suggest, format.valueProperty(), layer.valueProperty());
    }

    /** Opens the dialog on the layer with this id, or on the first. The corpus must have a layer. */
    public static void show(Window owner, Session session, String layer) {
        new ExportLinksDialog(owner, session, layer).dialog.show();
    }

    private void offerFormats() {
        List<Optional<LinkFormat>> formats = new ArrayList<>(
                Arrays.stream(LinkFormat.values()).map(Optional::of).toList());
        if (layer.getValue().isGold()) {
            formats.add(Optional.empty());
        }
        format.getItems().setAll(formats);
        boolean rescue = session.goldDesk().saving().get() == GoldDesk.Saving.FAILED
                && layer.getValue().isGold();
        format.setValue(rescue ? Optional.empty() : formats.get(0));
    }

    private void suggest() {
        Optional<LinkFormat> chosen = Objects.requireNonNullElse(format.getValue(), Optional.empty());
        unfinished.setDisable(!layer.getValue().isGold() || chosen.isEmpty());
        String stem =
                layer.getValue().name().replaceAll("[^\\p{L}\\p{N}]+", "-").toLowerCase(Locale.ROOT);
        String extension = chosen.map(LinkFormat::extension).orElse("json");
        Path folder = file.path().map(Path::getParent).orElse(remembered.folder);
        if (file.text().get().equals(suggested)) {
            suggested = folder + File.separator + stem + "." + extension;
            file.text().set(suggested);
        }
    }

    private void check() {
        file.path().ifPresent(path -> {
            if (Files.exists(path)) {
                Dialogs.confirm(
                        dialog.getDialogPane().getScene().getWindow(),
                        "Replace " + path.getFileName() + "?",
                        "The file exists already.",
                        "Replace",
                        () -> write(path));
            } else {
                write(path);
            }
        });
    }

    private void write(Path path) {
        Gold gold = layer.getValue().gold();
        LinkFormat links = format.getValue().orElse(null);
        Alignment alignment = layer.getValue().alignment();
        Set<Status> statuses = unfinished.isSelected() ? Set.of(Status.DONE, Status.IN_PROGRESS) : Set.of(Status.DONE);
        Corpus corpus = session.contents().corpus();
        BackgroundTask<List<Diagnostic>> task = new BackgroundTask<>("Writing " + path.getFileName(), progress -> {
            List<Diagnostic> warnings = new ArrayList<>();
            AtomicFile.writeText(path, out -> {
                if (links == null) {
                    GoldJson.write(requireNonNull(gold), corpus, out);
                } else if (gold != null) {
                    warnings.addAll(GoldLinks.write(gold, statuses, links, corpus, out));
                } else {
                    warnings.addAll(AlignmentWriter.write(alignment, links, corpus, out));
                }
                progress.checkCancelled();
            });
            return warnings;
        });
        remembered.folder = requireNonNull(path.getParent());
        dialog.close();
        session.tasks()
                .start(
                        task,
                        warnings -> {
                            session.messages().toast("Wrote " + path);
                            session.messages()
                                    .notice(
                                            "notes",
                                            warnings.stream()
                                                    .map(Diagnostic::message)
                                                    .collect(Collectors.joining("\n")));
                        },
                        failure -> session.messages().error("The links were not exported", failure));
    }
}
