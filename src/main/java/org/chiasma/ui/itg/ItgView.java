package org.chiasma.ui.itg;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import org.chiasma.itg.induction.InducedAligner;
import org.chiasma.project.Layer;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.control.View;
import org.chiasma.ui.dialog.TrainDialog;
import org.chiasma.ui.induction.InductionPage;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Exportable;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.kordamp.ikonli.feather.Feather;

/** Shows one layer as an ITG sees it: its tree and, for a stochastic grammar, its biparser, lexicon, beam and induction. */
public final class ItgView implements View {
    private enum Page {
        TREE("Tree", "The derivation beside its matrix"),
        BIPARSER("Biparser", "Step through the agendas, change the beam, and see the best derivations"),
        LEXICON("Lexicon", "The rules that were learned"),
        BEAMS("Beam sizes", "Quality against time for several beams"),
        INDUCTION("Induction", "Induce a phrasal grammar, and see where each of its rules came from");

        final String title;
        final String tip;

        Page(String title, String tip) {
            this.title = title;
            this.tip = tip;
        }
    }

    private final Session session;
    private final BorderPane root = new BorderPane();
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.TREE);
    private final StringProperty chosen = new SimpleStringProperty("");
    private final Picker picker = new Picker("itg-layer", "The layer to show", chosen::set);
    private final Map<Page, LayerPage> pages = new EnumMap<>(Page.class);
    private final InductionPage induction;
    private final Button export;

    public ItgView(Session session, Runnable exportFigure) {
        this.session = session;
        pages.put(Page.TREE, new TreePage(session));
        pages.put(Page.BIPARSER, new BiparserPage(session));
        pages.put(Page.LEXICON, new LexiconPage(session));
        pages.put(Page.BEAMS, new BeamPage(session));
        induction = new InductionPage(session, chosen::set);
        picker.node().setPrefWidth(210);
        export = Buttons.export(exportFigure);
        root.setTop(Panes.toolbar(
                Buttons.segments(page, List.of(Page.values()), each -> each.title, each -> each.tip),
                picker.node(),
                Panes.spring(),
                export));
        Changes.on(
                this::update,
                session.state(),
                session.selection().view(),
                session.selection().pair(),
                chosen,
                page);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public Optional<Exportable> exportable() {
        if (page.get() == Page.INDUCTION) {
            return induction.exportable();
        }
        return picker.node().getValue() == null ? Optional.empty() : current().exportable();
    }

    private LayerPage current() {
        return requireNonNull(pages.get(page.get()));
    }

    private void update() {
        boolean onScreen =
                session.selection().view().get() == ViewId.ITG && session.pair().isPresent();
        pages.values().stream()
                .filter(other -> !onScreen || other != pages.get(page.get()))
                .forEach(LayerPage::leave);
        if (!onScreen) {
            return;
        }
        Contents contents = session.contents();
        List<Layer> layers = contents.layers().stream()
                .filter(layer -> suits(contents.alignerOf(layer)))
                .toList();
        Optional<Layer> shown = contents.layer(chosen.get())
                .filter(layers::contains)
                .or(() -> contents.newest(Aligners.DEFAULT).filter(layers::contains))
                .or(() -> layers.stream().findFirst());
        picker.fill(Picker.Item.of(layers), shown.map(Layer::id).orElse(""));
        Panes.present(picker.node(), shown.isPresent());
        Panes.present(export, shown.isPresent() && page.get() != Page.LEXICON);
        if (page.get() == Page.INDUCTION) {
            root.setCenter(induction.node());
            induction.show(shown);
        } else {
            root.setCenter(shown.isPresent() ? current().node() : nothing());
            shown.ifPresent(current()::show);
        }
    }

    private boolean suits(String aligner) {
        return switch (page.get()) {
            case TREE -> true;
            case INDUCTION -> aligner.equals(InducedAligner.NAME);
            case BIPARSER, LEXICON, BEAMS -> Aligners.hasBeam(aligner);
        };
    }

    private Node nothing() {
        boolean tree = page.get() == Page.TREE;
        Button train = Buttons.primary(
                "itg-train",
                tree ? "Train aligners..." : "Train a stochastic ITG...",
                "Align this corpus",
                () -> TrainDialog.show(
                        root.getScene().getWindow(), session, tree ? TrainDialog.MAIN : List.of("sbitg")));
        train.setDisable(session.project().isReadOnly());
        return tree
                ? new EmptyState(
                        Feather.GIT_MERGE,
                        "No alignment to draw as a tree",
                        "An ITG explains a translation's word order as a tree whose nodes keep or invert their two halves. Any layer can be shown so.",
                        train)
                : new EmptyState(
                        Feather.GIT_MERGE,
                        "This page needs a stochastic grammar",
                        "The stochastic and the linear ITG learn rule probabilities and parse under a beam. Train one to watch its biparser, read its lexicon and weigh its beam.",
                        train);
    }
}
