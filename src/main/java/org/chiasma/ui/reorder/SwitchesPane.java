package org.chiasma.ui.reorder;

import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Switch;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;

/** A box to tick for each switch of the chosen method. */
final class SwitchesPane extends VBox {
    SwitchesPane(ReorderModel model) {
        super(7);
        Preordering method = model.methods().get(0);
        getChildren()
                .addAll(
                        Labels.heading(method.reorderer().title()),
                        Labels.hint(method.reorderer().description()));
        for (Switch option : method.reorderer().switches()) {
            CheckBox box =
                    Buttons.describe(new CheckBox(option.title()), "switch-" + option.name(), option.description());
            box.setSelected(method.isOn(option));
            box.setOnAction(event -> model.choose(model.methods().get(0).with(option.name(), box.isSelected())));
            getChildren().add(box);
        }
        setPrefWidth(330);
    }
}
