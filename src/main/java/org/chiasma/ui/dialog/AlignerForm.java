package org.chiasma.ui.dialog;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.align.Aligner;
import org.chiasma.align.AlignerSettings;
import org.chiasma.align.Parameter;
import org.chiasma.project.aligning.Training;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.state.Changes;
import org.controlsfx.control.CheckListView;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.property.editor.Editors;
import org.controlsfx.property.editor.PropertyEditor;
import org.jspecify.annotations.Nullable;

/** One aligner in the train dialog: whether to train it, its settings, and the stages to keep as layers. */
final class AlignerForm {
    final CheckBox wanted;

    private final Aligner aligner;
    private final List<Setting> settings;
    private final CheckListView<Aligner.Output> extras;

    /** A parameter's value as typed; it is checked when training starts. */
    private record Setting(Parameter parameter, StringProperty text) implements PropertySheet.Item {
        @Override
        public Class<?> getType() {
            return String.class;
        }

        @Override
        public String getCategory() {
            return "";
        }

        @Override
        public String getName() {
            return parameter.title();
        }

        @Override
        public String getDescription() {
            return parameter.help() + " It must be " + parameter.allowed() + ".";
        }

        @Override
        public Object getValue() {
            return text.get();
        }

        @Override
        public void setValue(Object value) {
            text.set(value.toString().strip());
        }

        @Override
        public Optional<ObservableValue<?>> getObservableValue() {
            return Optional.empty();
        }

        PropertyEditor<?> editor() {
            PropertyEditor<?> editor = parameter instanceof Parameter.Choice choice
                    ? Editors.createChoiceEditor(this, choice.choices())
                    : Editors.createTextEditor(this);
            editor.getEditor().setId(parameter.name());
            Changes.on(
                    () -> editor.getEditor()
                            .pseudoClassStateChanged(Styles.STATE_DANGER, !parameter.accepts(text.get())),
                    text);
            return editor;
        }
    }

    AlignerForm(Aligner aligner) {
        this.aligner = aligner;
        this.wanted = Buttons.describe(new CheckBox(aligner.title()), "train-" + aligner.name(), aligner.description());
        this.settings = aligner.parameters().stream()
                .map(parameter -> new Setting(parameter, new SimpleStringProperty(parameter.defaultText())))
                .toList();
        this.extras = new CheckListView<>(FXCollections.observableArrayList(aligner.extraOutputs()));
    }

    Aligner aligner() {
        return aligner;
    }

    Node settingsPane() {
        PropertySheet sheet = new PropertySheet(FXCollections.observableArrayList(settings));
        sheet.setModeSwitcherVisible(false);
        sheet.setSearchBoxVisible(false);
        sheet.setPropertyEditorFactory(item -> ((Setting) item).editor());
        HBox pane = new HBox(12, Panes.growing(sheet));
        if (!aligner.extraOutputs().isEmpty()) {
            extras.setId("extra-layers");
            extras.getStyleClass().add(Styles.DENSE);
            extras.setCellFactory(list -> new CheckBoxListCell<>(extras::getItemBooleanProperty) {
                @Override
                public void updateItem(Aligner.@Nullable Output output, boolean empty) {
                    super.updateItem(output, empty);
                    setText(output == null ? null : output.title());
                }
            });
            extras.setPrefWidth(250);
            pane.getChildren().add(new VBox(4, Labels.hint("Also keep as layers"), Panes.growing(extras)));
        }
        pane.setPadding(new Insets(8, 0, 0, 0));
        return pane;
    }

    Training training(boolean lowerCase) {
        Map<String, String> changed = new TreeMap<>();
        settings.stream()
                .filter(setting ->
                        !setting.text().get().equals(setting.parameter().defaultText()))
                .forEach(setting ->
                        changed.put(setting.parameter().name(), setting.text().get()));
        List<String> kept = aligner.extraOutputs().stream()
                .filter(extras.getCheckModel()::isChecked)
                .map(Aligner.Output::name)
                .toList();
        return new Training(
                aligner.name(), lowerCase, new AlignerSettings(changed, kept, AlignerSettings.DEFAULTS.seed()));
    }
}
