package org.chiasma.ui.rules;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.chiasma.translate.rules.Measure;
import org.chiasma.translate.rules.RuleBrowser;
import org.chiasma.translate.rules.RuleQuery;
import org.chiasma.translate.rules.RuleShape;
import org.chiasma.translate.rules.internal.Decimals;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.state.Changes;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The fields that narrow the list by side, shape, pattern and score. */
final class FilterBar {
    private static final String SYNTAX =
            " Words match whole and in a row: * is any letters, [X] a gap, and \"...\" the whole side.";
    private static final int MOST_PATTERNS = 300;
    private static final PseudoClass INVALID = Styles.STATE_DANGER;

    private final TextField source = field("rule-source", "Source words", "Filters by the source side." + SYNTAX);
    private final TextField target = field("rule-target", "Target words", "Filters by the target side." + SYNTAX);
    private final TextField least = field("score-least", "from", "The least value of the chosen score");
    private final TextField most = field("score-most", "to", "The greatest value of the chosen score");
    private final StringProperty shape = new SimpleStringProperty("");
    private final StringProperty pattern = new SimpleStringProperty("");
    private final StringProperty score = new SimpleStringProperty("");
    private final Picker shapes = new Picker("rule-shape", "Filters by the kind of rule", shape::set);
    private final Picker patterns =
            new Picker("rule-pattern", "Filters by the order of gaps and runs of words (w)", pattern::set);
    private final Picker scores = new Picker("rule-score", "The score whose range is filtered", score::set);
    private final VBox rows;
    private @Nullable OpenTable offered;

    /** Takes the buttons that end its two rows. */
    FilterBar(Node firstEnd, Node secondEnd) {
        shapes.node().setPrefWidth(145);
        patterns.node().setPrefWidth(215);
        patterns.node().setVisibleRowCount(16);
        scores.node().setPrefWidth(115);
        least.setPrefWidth(64);
        most.setPrefWidth(64);
        Button clear = Buttons.icon("clear-filters", Feather.X, "Clear the filters", () -> only(""));
        Changes.on(
                () -> clear.setDisable(values().allMatch(value -> value.get().isEmpty())),
                values().toArray(StringProperty[]::new));
        rows = new VBox(
                6,
                Panes.row(Panes.growing(source), Panes.growing(target), clear, firstEnd),
                Panes.row(shapes.node(), patterns.node(), scores.node(), least, most, Panes.spring(), secondEnd));
        rows.getStyleClass().add("view-toolbar");
    }

    Node node() {
        return rows;
    }

    void onChange(Runnable update) {
        Changes.on(update, Stream.concat(values(), Stream.of(score)).toArray(StringProperty[]::new));
    }

    /** Offers what a table has; a choice that it lacks is dropped. */
    void offer(OpenTable open) {
        offered = open;
        RuleBrowser table = open.browser();
        Stream<Picker.Item> shapeItems =
                table.shapes().stream().map(each -> new Picker.Item(each.name(), each.title()));
        Stream<Picker.Item> patternItems = table.patterns().entrySet().stream()
                .limit(MOST_PATTERNS)
                .map(each ->
                        new Picker.Item(each.getKey(), each.getKey() + "   (" + Labels.number(each.getValue()) + ")"));
        fill(
                shapes,
                shape,
                Stream.concat(Stream.of(new Picker.Item("", "Any shape")), shapeItems)
                        .toList(),
                "");
        fill(
                patterns,
                pattern,
                Stream.concat(Stream.of(new Picker.Item("", "Any pattern")), patternItems)
                        .toList(),
                "");
        fill(
                scores,
                score,
                open.measures().stream()
                        .map(each -> new Picker.Item(each.name(), each.name()))
                        .toList(),
                table.mainScore().map(Measure::name).orElse(""));
        Panes.present(patterns.node(), table.table().isHierarchical());
    }

    /** Clears every filter, and then searches the source side for this. */
    void only(String search) {
        values().forEach(value -> value.set(""));
        source.setText(search);
        Optional.ofNullable(offered).ifPresent(this::offer);
    }

    RuleQuery query(OpenTable table) {
        float from = bound(least, Float.NEGATIVE_INFINITY);
        float to = bound(most, Float.POSITIVE_INFINITY);
        List<RuleQuery.Range> ranges = table.measures().stream()
                .filter(measure -> measure.name().equals(score.get()) && (Float.isFinite(from) || Float.isFinite(to)))
                .map(measure -> new RuleQuery.Range(measure, from, to))
                .toList();
        Optional<RuleShape> chosen =
                shape.get().isEmpty() ? Optional.empty() : Optional.of(RuleShape.valueOf(shape.get()));
        return new RuleQuery(source.getText(), target.getText(), pattern.get(), chosen, ranges);
    }

    private Stream<StringProperty> values() {
        return Stream.of(
                source.textProperty(),
                target.textProperty(),
                least.textProperty(),
                most.textProperty(),
                shape,
                pattern);
    }

    private static void fill(Picker picker, StringProperty choice, List<Picker.Item> items, String otherwise) {
        if (items.stream().noneMatch(item -> item.id().equals(choice.get()))) {
            choice.set(otherwise);
        }
        picker.fill(items, choice.get());
    }

    /** What is not a number is marked, and does not filter. */
    private static float bound(TextField field, float open) {
        char[] typed = field.getText().strip().toCharArray();
        double value = Decimals.parse(typed, 0, typed.length);
        field.pseudoClassStateChanged(INVALID, typed.length > 0 && Double.isNaN(value));
        return Double.isNaN(value) ? open : (float) value;
    }

    private static TextField field(String id, String prompt, String tip) {
        TextField field = Buttons.describe(new TextField(), id, tip);
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        return field;
    }
}
