package org.chiasma.ui.decode;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import org.chiasma.project.training.ExtraFeature;
import org.chiasma.translate.DecoderKind;
import org.chiasma.ui.control.Buttons;

/** Chooses any of the features that can be added to a decoder, and at most one variant of each. */
final class FeatureMenu {
    final MenuButton button = Buttons.describe(
            new MenuButton(), "extra-features", "More models for the decoder, trained and tuned with it");

    private final Map<ExtraFeature, CheckMenuItem> items = new LinkedHashMap<>();

    FeatureMenu() {
        button.setMaxWidth(Double.MAX_VALUE);
        button.setAlignment(Pos.CENTER_LEFT);
    }

    /** Lists the features of a decoder, with none chosen. */
    void offer(DecoderKind decoder) {
        items.clear();
        for (ExtraFeature feature : ExtraFeature.all()) {
            if (feature.decoder() == decoder) {
                CheckMenuItem item = new CheckMenuItem(feature.title());
                item.setId("feature-" + feature.name());
                item.setOnAction(event -> toggled(feature));
                items.put(feature, item);
            }
        }
        button.getItems().setAll(items.values());
        button.setDisable(items.isEmpty());
        showChoice();
    }

    List<String> names() {
        return items.entrySet().stream()
                .filter(entry -> entry.getValue().isSelected())
                .map(entry -> entry.getKey().name())
                .toList();
    }

    private void toggled(ExtraFeature feature) {
        items.forEach((other, item) -> {
            if (!other.equals(feature) && other.group().equals(feature.group())) {
                item.setSelected(false);
            }
        });
        showChoice();
    }

    private void showChoice() {
        button.setText(names().isEmpty() ? "None" : String.join(", ", names()));
    }
}
