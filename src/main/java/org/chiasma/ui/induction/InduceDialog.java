package org.chiasma.ui.induction;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.chiasma.align.Parameter;
import org.chiasma.itg.induction.InducedAligner;
import org.chiasma.itg.induction.InductionMethod;
import org.chiasma.project.induction.InductionRecipe;
import org.chiasma.text.InputException;
import org.chiasma.text.internal.Wording;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Dialogs;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Contents;

/** Chooses how to induce a grammar from the corpus on show. */
final class InduceDialog {
    private static final ButtonType INDUCE = new ButtonType("Induce", ButtonBar.ButtonData.OK_DONE);
    private static final Picker.Item ALONE = new Picker.Item("", "Nothing");

    private final ToggleGroup method = new ToggleGroup();
    private final ComboBox<Picker.Item> second = Buttons.choice(
            "second-method",
            "A second method, whose grammar is interpolated with the first one's",
            Stream.concat(
                            Stream.of(ALONE),
                            Stream.of(InductionMethod.values()).map(each -> new Picker.Item(each.id(), each.title())))
                    .toList(),
            Picker.Item::name);
    private final Map<Parameter, Supplier<String>> values = new LinkedHashMap<>();
    private final Map<Parameter, Control> editors = new LinkedHashMap<>();
    private final Label problem = Labels.wrapped("", Styles.DANGER);
    private final Dialog<ButtonType> dialog;

    private InduceDialog(Window owner, Contents contents, Consumer<InductionRecipe> chosen) {
        TitledPane settings = new TitledPane("Settings", settings());
        settings.setId("induce-settings");
        settings.setAnimated(false);
        settings.setExpanded(false);
        settings.getStyleClass().add(Styles.DENSE);
        problem.setId("problem");
        String size = Wording.count(contents.corpus().size(), "pair");
        VBox content = new VBox(
                12,
                Labels.wrapped("Induce a grammar from " + contents.corpusName() + " (" + size + ")", Styles.TITLE_4),
                methods(),
                settings,
                problem);
        content.setPrefWidth(720);
        Changes.on(this::disableUnread, method.selectedToggleProperty(), second.valueProperty());
        dialog = Dialogs.of(owner, "Induce a grammar", content, INDUCE, ButtonType.CANCEL);
        settings.expandedProperty().addListener((expanded, before, now) -> Platform.runLater(this::resize));
        Dialogs.onPress(dialog, INDUCE, "induce", () -> submit(chosen));
    }

    static void show(Window owner, Contents contents, Consumer<InductionRecipe> chosen) {
        new InduceDialog(owner, contents, chosen).dialog.show();
    }

    private Node methods() {
        GridPane grid = Panes.form();
        for (InductionMethod each : InductionMethod.values()) {
            RadioButton button =
                    Buttons.describe(new RadioButton(each.title()), "method-" + each.id(), each.description());
            button.setUserData(each.id());
            button.setToggleGroup(method);
            button.setMinWidth(Region.USE_PREF_SIZE);
            grid.addRow(grid.getRowCount(), button, Labels.hint(each.description()));
        }
        method.getToggles().get(0).setSelected(true);
        Panes.field(grid, "Interpolate with", second);
        return grid;
    }

    private Node settings() {
        List<Parameter> parameters = InducedAligner.furtherParameters();
        List<GridPane> columns = List.of(Panes.form(), Panes.form());
        for (int place = 0; place < parameters.size(); place++) {
            Parameter parameter = parameters.get(place);
            Control editor = editor(parameter);
            editor.setPrefWidth(130);
            editors.put(parameter, editor);
            Panes.field(columns.get(2 * place / parameters.size()), parameter.title(), editor);
        }
        return new HBox(28, columns.get(0), columns.get(1));
    }

    private Control editor(Parameter parameter) {
        String id = "induce-" + parameter.name();
        if (parameter instanceof Parameter.Choice choice) {
            ComboBox<String> box = Buttons.choice(id, choice.help(), choice.choices(), word -> word);
            box.setValue(choice.defaultText());
            values.put(parameter, box::getValue);
            return box;
        }
        TextField field = Buttons.describe(new TextField(parameter.defaultText()), id, parameter.help());
        field.setAccessibleText(parameter.title());
        values.put(parameter, () -> field.getText().strip());
        Changes.on(
                () -> field.pseudoClassStateChanged(
                        Styles.STATE_DANGER, !parameter.accepts(field.getText().strip())),
                field.textProperty());
        return field;
    }

    private String chosenMethods() {
        return Stream.of(
                        method.getSelectedToggle().getUserData().toString(),
                        second.getValue().id())
                .filter(id -> !id.isEmpty())
                .distinct()
                .collect(Collectors.joining("+"));
    }

    private void disableUnread() {
        if (method.getSelectedToggle() == null) {
            return;
        }
        Map<String, String> all =
                editors.keySet().stream().collect(Collectors.toMap(Parameter::name, Parameter::defaultText));
        try {
            List<String> unread = InducedAligner.unread(InducedAligner.settings(chosenMethods(), all));
            editors.forEach((parameter, editor) -> editor.setDisable(unread.contains(parameter.name())));
        } catch (InputException refused) {
            problem.setText(refused.diagnostic().message());
        }
    }

    private void submit(Consumer<InductionRecipe> chosen) {
        InductionRecipe recipe = InductionRecipe.of(chosenMethods());
        for (Map.Entry<Parameter, Supplier<String>> entry : values.entrySet()) {
            Parameter parameter = entry.getKey();
            String value = requireNonNull(editors.get(parameter)).isDisabled()
                    ? parameter.defaultText()
                    : entry.getValue().get();
            if (!parameter.accepts(value)) {
                problem.setText(parameter.title() + " must be " + parameter.allowed() + ".");
                resize();
                return;
            }
            recipe = value.equals(parameter.defaultText()) ? recipe : recipe.with(parameter.name(), value);
        }
        dialog.close();
        chosen.accept(recipe);
    }

    private void resize() {
        Window window = dialog.getDialogPane().getScene().getWindow();
        window.sizeToScene();
        window.setY(Math.min(
                window.getY(),
                Math.max(
                        dialog.getOwner().getY(),
                        dialog.getOwner().getY() + dialog.getOwner().getHeight() - window.getHeight())));
    }
}
