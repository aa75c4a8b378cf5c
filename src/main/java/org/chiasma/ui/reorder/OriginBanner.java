package org.chiasma.ui.reorder;

import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.chiasma.project.syntax.ParseSource;
import org.chiasma.project.syntax.ReorderCorpus;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;
import org.chiasma.ui.state.Session;

/** Says that the corpus on show is itself reordered, and leads back to the original. */
final class OriginBanner extends HBox {
    OriginBanner(Session session, ParseActions actions) {
        super(8);
        Label text = Labels.wrapped("");
        Button restore = Buttons.text(
                "restore-links",
                "Map links back...",
                "Add a layer of this corpus to the original",
                actions::restoreLinks);
        Button open = Buttons.text(
                "open-original",
                "Open the original",
                "Show the corpus that this one was made from",
                () -> origin(session.contents()).ifPresent(source -> session.openCorpus(source.corpus())));
        getChildren().addAll(Panes.growing(text), restore, open);
        getStyleClass().add("invitation");
        setAlignment(Pos.CENTER_LEFT);
        Changes.on(
                () -> {
                    Contents contents = session.contents();
                    Optional<ParseSource> origin = origin(contents);
                    Panes.present(this, origin.isPresent());
                    text.setText(origin.map(source ->
                                    "The " + source.side().word() + " side of this corpus is already reordered.")
                            .orElse(""));
                    restore.setDisable(
                            contents.layers().isEmpty() || session.project().isReadOnly());
                },
                session.state());
    }

    private static Optional<ParseSource> origin(Contents contents) {
        return contents.manifest()
                .run(contents.corpusId())
                .flatMap(ReorderCorpus::originOf)
                .filter(source -> contents.manifest().run(source.corpus()).isPresent());
    }
}
