package org.chiasma.ui.dialog;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.util.List;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.project.Failure;
import org.chiasma.project.internal.licences.Library;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.jspecify.annotations.Nullable;

/** The libraries and models that ship with Chiasma, beside the terms of the one that is selected. */
public final class LicencesDialog {
    private final Label name = Labels.styled("", Styles.TITLE_4);
    private final Label facts = Labels.hint("");
    private final Label notice = Labels.wrapped("");
    private final TextArea terms = new TextArea();

    private LicencesDialog() {}

    public static void show(Window owner) {
        try {
            Dialogs.of(owner, "Third-party licences", new LicencesDialog().content(Library.all()), ButtonType.CLOSE)
                    .show();
        } catch (IOException failure) {
            Dialogs.error(owner, "The licences could not be read", failure);
        }
    }

    private HBox content(List<Library> libraries) {
        ListView<Library> list = new ListView<>(FXCollections.observableArrayList(libraries));
        list.setId("libraries");
        list.setAccessibleText("Libraries and models");
        list.getStyleClass().add(Styles.DENSE);
        list.setMinWidth(300);
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Library library, boolean empty) {
                super.updateItem(library, empty);
                setText(library == null ? null : library.name());
            }
        });
        list.getSelectionModel().selectedItemProperty().addListener((selected, before, now) -> {
            if (now != null) {
                describe(now);
            }
        });
        list.getSelectionModel().selectFirst();
        terms.setId("terms");
        terms.setAccessibleText("Licence and notices");
        terms.setEditable(false);
        terms.setWrapText(true);
        VBox details = new VBox(6, name, facts, notice, Panes.growing(terms));
        details.setId("library");
        HBox content = new HBox(16, list, Panes.growing(details));
        content.setPrefSize(1020, 540);
        Platform.runLater(list::requestFocus);
        return content;
    }

    private void describe(Library library) {
        name.setText(library.name() + " " + library.version());
        facts.setText(library.licence() + "  ·  " + library.source());
        notice.setText(library.notice());
        Panes.present(notice, !library.notice().isEmpty());
        try {
            terms.setText(library.terms());
        } catch (IOException failure) {
            terms.setText(Failure.of(failure).diagnostic().message());
        }
    }
}
