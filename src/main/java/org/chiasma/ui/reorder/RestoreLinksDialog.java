package org.chiasma.ui.reorder;

import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.stage.Window;
import org.chiasma.project.Layer;
import org.chiasma.project.syntax.RestoreLinks;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;

/** Maps a layer of a reordered corpus back to the original, and opens that. */
final class RestoreLinksDialog {
    private RestoreLinksDialog() {}

    /** The corpus on show must have a layer. */
    static void show(Window owner, Session session) {
        Contents contents = session.contents();
        FormDialog dialog = new FormDialog();
        ComboBox<Layer> layer =
                Buttons.choice("restore-layer", "The layer to map back", contents.layers(), Layer::name);
        LinkChoice.automatic(contents).ifPresent(layer::setValue);
        dialog.add("Layer", layer);
        Supplier<String> name = dialog.addName(layer.valueProperty().map(each -> each.name() + " after reordering"));
        dialog.remark(
                "It becomes a layer of the original corpus, where it can be scored against the gold. The links of added words are left out.",
                true);
        dialog.show(
                owner,
                "Map links back to the original order",
                "Map back",
                () -> session.start(
                        new RestoreLinks(contents.corpusId(), layer.getValue().entry(), name.get()),
                        run -> {
                            session.openCorpus(run.corpus());
                            session.selection().show(ViewId.ALIGN);
                            session.whenLoaded(() -> session.show(
                                    session.shown().showing(run.layers().get(0).id())));
                        },
                        failure -> session.messages().error("The links were not mapped back", failure)));
    }
}
