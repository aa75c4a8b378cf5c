package org.chiasma.ui.data;

import javafx.scene.control.ComboBox;
import org.chiasma.project.internal.data.Split;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.state.Contents;

/** Brings what was made of public data to the fields of other dialogs. */
public final class DataChoices {
    private DataChoices() {}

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
