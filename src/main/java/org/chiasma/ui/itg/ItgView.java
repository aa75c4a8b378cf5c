package org.chiasma.ui.itg;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.chiasma.project.Layer;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.control.View;
import org.chiasma.ui.dialog.TrainDialog;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;
import org.kordamp.ikonli.feather.Feather;

/** Shows one layer of the selected pair as an ITG sees it. */
public final class ItgView implements View {
    private final Session session;
    private final TreePage tree;
    private final BorderPane root = new BorderPane();
    private final StringProperty chosen = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Layer>> layer = new SimpleObjectProperty<>(Optional.empty());
    private final Picker picker = new Picker("itg-layer", "The layer to show", chosen::set);
    private final Node toolbar;

    public ItgView(Session session, Runnable export) {
        this.session = session;
        this.tree = new TreePage(session, layer);
        picker.node().setPrefWidth(200);
        toolbar = Panes.toolbar(
                picker.node(),
                Panes.spring(),
                Buttons.labelled("export", "Export...", Feather.DOWNLOAD, "Save or copy this figure", export));
        Changes.on(this::update, session.state(), chosen);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        return tree.exportable();
    }

    private void update() {
        Contents contents = session.contents();
        Optional<Layer> shown = contents.layer(chosen.get())
                .or(() -> contents.newest(Aligners.DEFAULT))
                .or(() -> contents.layers().stream().findFirst());
        picker.fill(Picker.Item.of(contents.layers()), shown.map(Layer::id).orElse(""));
        layer.set(shown);
        root.setTop(shown.isPresent() ? toolbar : null);
        root.setCenter(
                shown.isPresent()
                        ? tree.node()
                        : new EmptyState(
                                Feather.GIT_MERGE,
                                "No alignment to draw as a tree",
                                "An ITG explains a translation's word order as a tree whose nodes keep or invert their two halves. Any layer can be shown so.",
                                Buttons.primary(
                                        "itg-train",
                                        "Train aligners...",
                                        "Align this corpus",
                                        () -> TrainDialog.show(root.getScene().getWindow(), session))));
    }
}
