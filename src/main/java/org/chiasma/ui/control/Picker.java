package org.chiasma.ui.control;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import org.chiasma.project.Layer;

/** A drop-down list of things with ids, such as layers, that is refilled without that counting as a choice. */
public final class Picker {
    /** One entry. */
    public record Item(String id, String name) {
        public static List<Item> of(List<Layer> layers) {
            return layers.stream()
                    .map(layer -> new Item(layer.id(), layer.name()))
                    .toList();
        }
    }

    private final ComboBox<Item> box;
    private boolean filling;

    /** Tells {@code picked} the id of what the user chooses. */
    public Picker(String id, String tip, Consumer<String> picked) {
        box = Buttons.choice(id, tip, List.of(), Item::name);
        box.valueProperty().addListener((value, before, item) -> {
            if (!filling && item != null) {
                picked.accept(item.id());
            }
        });
    }

    public ComboBox<Item> node() {
        return box;
    }

    public void fill(List<Item> items, String selected) {
        filling = true;
        if (!box.getItems().equals(items)) {
            box.getItems().setAll(items);
        }
        box.setValue(items.stream()
                .filter(item -> item.id().equals(selected))
                .findFirst()
                .orElse(null));
        filling = false;
    }
}
