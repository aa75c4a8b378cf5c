package org.chiasma.ui.reorder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.stage.Window;
import org.chiasma.project.syntax.Parses;
import org.chiasma.project.syntax.internal.SideExport;
import org.chiasma.reorder.Preordering;
import org.chiasma.task.Job;
import org.chiasma.task.Workers;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Session;

/** Writes a side's reordered sentences, permutations or trees to a file. */
final class SideExportDialog {
    private SideExportDialog() {}

    static void show(Window owner, Session session, Parses parses, Preordering method) {
        String side = parses.source().side().word();
        FormDialog dialog = new FormDialog();
        ComboBox<SideExport> content =
                Buttons.choice("export-content", "What to write", List.of(SideExport.values()), SideExport::title);
        PathField file = PathField.output("side-output", "The file to write");
        dialog.add("Write", content).add("File", file);
        Function<SideExport, Path> suggested =
                kind -> session.settings().home().toAbsolutePath().resolve(side + kind.ending());
        file.set(suggested.apply(content.getValue()));
        content.valueProperty().addListener((value, before, now) -> {
            if (file.path().equals(Optional.of(suggested.apply(before)))) {
                file.set(suggested.apply(now));
            }
        });
        Changes.on(
                () -> dialog.remark(
                        describe(content.getValue(), parses, method),
                        file.path().isPresent() && content.getValue().pairs(parses, method) > 0),
                file.text(),
                content.valueProperty());
        dialog.show(owner, "Export the " + side + " side", "Export", () -> {
            Path path = file.path().orElseThrow();
            Runnable write = () -> write(session, parses, method, content.getValue(), path);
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

    private static String describe(SideExport content, Parses parses, Preordering method) {
        int pairs = content.pairs(parses, method);
        int all = parses.sentences().size();
        if (pairs == 0) {
            return "This side has no parses. Import some, or train a parser.";
        }
        String extent = pairs == all
                ? Wording.count(all, "sentence") + "."
                : "Only the first " + Labels.number(pairs) + " of " + Wording.count(all, "sentence")
                        + ", as the others have no parse.";
        String trees = " The trees are those of " + parses.source().name() + ", with your corrections.";
        String settings = "\nSettings: " + String.join(" ", method.options());
        return extent + (content.needsTrees(method) ? trees : "") + (content.isReordered() ? settings : "");
    }

    private static void write(Session session, Parses parses, Preordering method, SideExport content, Path file) {
        Job<Path> job = progress -> {
            content.write(parses, method, file, Workers.available(), progress);
            return file;
        };
        session.tasks()
                .queue(
                        new BackgroundTask<>("Writing " + file.getFileName(), job),
                        written -> session.messages().toast("Wrote " + written),
                        failure -> session.messages().error("The side was not exported", failure));
    }
}
