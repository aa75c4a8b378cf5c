package org.chiasma.ui.reorder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.stage.Window;
import org.chiasma.project.syntax.SideExport;
import org.chiasma.task.Job;
import org.chiasma.task.Workers;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Session;

/** Writes a side's reordered sentences, permutations or trees to a file. */
final class SideExportDialog {
    private SideExportDialog() {}

    static void show(Window owner, Session session, Setup setup) {
        FormDialog dialog = new FormDialog();
        ComboBox<SideExport> content =
                Buttons.choice("export-content", "What to write", List.of(SideExport.values()), SideExport::title);
        PathField file = PathField.output("side-output", "The file to write");
        dialog.add("Write", content).add("File", file);
        Function<SideExport, Path> suggested =
                kind -> Path.of(System.getProperty("user.home"), setup.side().word() + kind.ending());
        file.set(suggested.apply(content.getValue()));
        content.valueProperty().addListener((value, before, now) -> {
            if (file.path().equals(Optional.of(suggested.apply(before)))) {
                file.set(suggested.apply(now));
            }
        });
        String settings =
                "The trees are those of " + setup.parses().source().name() + ", with your corrections.\nSettings: "
                        + String.join(" ", setup.method().options());
        Changes.on(() -> dialog.remark(settings, file.path().isPresent()), file.text());
        dialog.show(owner, "Export the " + setup.side().word() + " side", "Export", () -> {
            Path path = file.path().orElseThrow();
            Runnable write = () -> write(session, setup, content.getValue(), path);
            if (Files.exists(path)) {
                Dialogs.confirm(
                        owner,
                        "Replace " + path.getFileName() + "?",
                        "What is there now will be lost.",
                        "Replace",
                        write);
            } else {
                write.run();
            }
        });
    }

    private static void write(Session session, Setup setup, SideExport content, Path file) {
        Job<Path> job = progress -> {
            content.write(setup.parses(), setup.method(), file, Workers.available(), progress);
            return file;
        };
        session.tasks()
                .queue(
                        new BackgroundTask<>("Writing " + file.getFileName(), job),
                        written -> session.messages().toast("Wrote " + written),
                        failure -> session.messages().error("The side was not exported", failure));
    }
}
