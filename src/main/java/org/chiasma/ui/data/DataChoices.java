package org.chiasma.ui.data;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.Region;
import org.chiasma.project.internal.data.DataFolder;
import org.chiasma.project.internal.data.Split;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.PathField;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.state.Contents;

/** Brings what was made of public data to the fields of other dialogs. */
public final class DataChoices {
    private DataChoices() {}

    /** Gives a field for a parser's model a menu of the parsers that are ready, if there are any. */
    public static void offerParsers(PathField field, Path home) {
        List<DataFolder> parsers = DataFolder.parsers(home);
        if (parsers.isEmpty()) {
            return;
        }
        MenuButton menu =
                Buttons.describe(new MenuButton("Treebank"), "got-parsers", "The parsers from File > Get data");
        menu.setMinWidth(Region.USE_PREF_SIZE);
        parsers.forEach(got -> menu.getItems().add(Buttons.item(got.set().title(), () -> field.set(got.result()))));
        field.getChildren().add(menu);
    }

    /** Chooses the published dev and test parts in two lists of corpora, if the corpus on show has them. */
    public static void chooseSplits(Contents contents, ComboBox<Picker.Item> dev, ComboBox<Picker.Item> test) {
        choose(contents, Split.DEV, dev);
        choose(contents, Split.TEST, test);
    }

    private static void choose(Contents contents, Split part, ComboBox<Picker.Item> corpora) {
        part.beside(contents.manifest(), contents.corpusId())
                .flatMap(id -> corpora.getItems().stream()
                        .filter(item -> item.id().equals(id))
                        .findFirst())
                .ifPresent(corpora::setValue);
    }
}
