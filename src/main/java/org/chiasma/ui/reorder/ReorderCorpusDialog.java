package org.chiasma.ui.reorder;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.stage.Window;
import org.chiasma.project.Layer;
import org.chiasma.project.syntax.ParseSource;
import org.chiasma.project.syntax.ReorderCorpus;
import org.chiasma.reorder.Preordering;
import org.chiasma.task.Workers;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.dialog.RunNotes;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;

/** Adds a copy of the corpus with one side reordered, and opens it. */
final class ReorderCorpusDialog {
    private ReorderCorpusDialog() {}

    static void show(Window owner, ReorderModel model) {
        Session session = model.session;
        Contents contents = session.contents();
        ParseSource source = model.source();
        FormDialog dialog = new FormDialog();
        ComboBox<Preordering> method = Buttons.choice(
                "dialog-method",
                "The method, with its switches as they are set in the Reorder view",
                model.methodsOfSide(),
                each -> each.reorderer().title());
        dialog.add("Side", new Label(model.title(source.side()) + ", with the trees of " + source.name()))
                .add("Method", method);
        Supplier<String> name = dialog.addName(method.valueProperty()
                .map(each -> contents.corpusName() + ", " + each.reorderer().title()));
        List<Layer> layers = Stream.of(Optional.ofNullable(session.compared().gold()), LinkChoice.automatic(contents))
                .flatMap(Optional::stream)
                .toList();
        CheckBox carry = Buttons.describe(
                new CheckBox("Bring along " + layers.stream().map(Layer::name).collect(Collectors.joining(" and "))),
                "carry-links",
                "Their links move with the words");
        carry.setSelected(true);
        if (!layers.isEmpty()) {
            dialog.add("", carry);
        }
        Changes.on(
                () -> dialog.remark(
                        "The new corpus can be aligned, exported and trained on like any other, and its links can be mapped back to this order.\nSettings: "
                                + String.join(" ", method.getValue().options()),
                        true),
                method.valueProperty());
        dialog.show(
                owner,
                "Reorder into a new corpus",
                "Reorder",
                () -> session.queue(
                        new ReorderCorpus(
                                name.get(),
                                source,
                                method.getValue(),
                                layers.stream()
                                        .filter(layer -> carry.isSelected())
                                        .map(Layer::entry)
                                        .toList()),
                        Workers.available(),
                        run -> {
                            session.openCorpus(run.id());
                            session.selection().show(ViewId.ALIGN);
                            session.messages().toast("Added " + run.name());
                            RunNotes.show(session.messages(), run, 1);
                        }));
    }
}
