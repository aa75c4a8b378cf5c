package org.chiasma.ui.rules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import org.chiasma.project.rules.SwitchedOff;
import org.chiasma.project.rules.TableEntry;
import org.chiasma.project.rules.TrainingText;
import org.chiasma.text.internal.Wording;
import org.chiasma.translate.rules.RuleFormat;
import org.chiasma.translate.rules.RuleWriter;
import org.chiasma.translate.rules.Spelling;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.state.BackgroundTask;
import org.chiasma.ui.state.Session;

/** Writes the listed rules, in their order, as a table that a decoder can read. */
final class ExportRulesDialog {
    private static final ButtonType EXPORT = new ButtonType("Export", ButtonBar.ButtonData.OK_DONE);

    private final Session session;
    private final Listed listed;
    private final BitSet off;
    private final ComboBox<RuleFormat> format;
    private final CheckBox escape = Buttons.describe(
            new CheckBox("Escape & | < > [ ] as Moses' tools do"), "rules-escape", "Lets any word be read back");
    private final CheckBox withoutOff = Buttons.describe(
            new CheckBox("Leave out the rules that are switched off"),
            "rules-without-off",
            "Writes only the rules that decoders use");
    private final PathField file = PathField.output("rules-output", "The file to write; .gz compresses it");
    private final Dialog<ButtonType> dialog;

    private ExportRulesDialog(Window owner, Session session, Listed listed, SwitchedOff switchedOff) {
        this.session = session;
        this.listed = listed;
        OpenTable open = listed.open();
        this.off = switchedOff.numbers(open.entry().id(), open.table());
        List<RuleFormat> formats =
                new ArrayList<>(List.of(RuleFormat.mosesFor(open.table()), RuleFormat.JOSHUA, RuleFormat.CDEC));
        if (TrainingText.isLexicon(open.browser())) {
            formats.add(open.entry() instanceof TableEntry.Lexicon ? 0 : formats.size(), RuleFormat.LEXICON);
        }
        format = Buttons.choice("rules-format", "The file's format", formats, RuleFormat::title);
        escape.setSelected(!(open.entry() instanceof TableEntry.Stored stored)
                || stored.offer().origin().isPresent());
        Panes.present(withoutOff, !off.isEmpty());
        file.set(session.settings().home().toAbsolutePath().resolve("rules.txt"));
        GridPane form = Panes.form();
        Panes.field(form, "Format", Panes.growing(format));
        Panes.field(form, "", escape);
        Panes.field(form, "", withoutOff);
        Panes.field(form, "File", file);
        form.setPrefWidth(560);
        dialog = Dialogs.of(
                owner, "Export " + Wording.count(listed.rows().size(), "rule"), form, EXPORT, ButtonType.CANCEL);
        Dialogs.onPress(dialog, EXPORT, "export-rules", () -> file.path().ifPresent(this::check))
                .disableProperty()
                .bind(file.text().isEmpty());
    }

    static void show(Window owner, Session session, Listed listed, SwitchedOff switchedOff) {
        new ExportRulesDialog(owner, session, listed, switchedOff).dialog.show();
    }

    private void check(Path path) {
        if (!Files.exists(path)) {
            write(path);
            return;
        }
        Window owner = dialog.getDialogPane().getScene().getWindow();
        Dialogs.confirm(
                owner,
                "Replace " + path.getFileName() + "?",
                "What is there now will be lost.",
                "Replace",
                () -> write(path));
    }

    private void write(Path path) {
        RuleFormat chosen = format.getValue();
        Spelling spelling = escape.isSelected() ? Spelling.ESCAPED : Spelling.VERBATIM;
        BitSet left = withoutOff.isSelected() ? off : new BitSet();
        BackgroundTask<Integer> task = new BackgroundTask<>("Writing " + path.getFileName(), progress -> {
            int[] rules = Arrays.stream(listed.rows().rules())
                    .filter(rule -> !left.get(rule))
                    .toArray();
            RuleWriter.write(listed.open().table(), rules, path, chosen, spelling, progress);
            return rules.length;
        });
        dialog.close();
        session.tasks()
                .start(
                        task,
                        count -> session.messages().toast("Wrote " + Wording.count(count, "rule") + " to " + path),
                        failure -> session.messages().error("The rules were not exported", failure));
    }
}
