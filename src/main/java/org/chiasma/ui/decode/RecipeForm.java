package org.chiasma.ui.decode;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.util.converter.IntegerStringConverter;
import org.chiasma.itg.induction.InductionMethod;
import org.chiasma.metrics.MetricOptions;
import org.chiasma.metrics.Metrics;
import org.chiasma.project.aligning.Aligners;
import org.chiasma.project.experiment.Languages;
import org.chiasma.project.induction.InductionRecipe;
import org.chiasma.project.training.PostOrderRecipe;
import org.chiasma.project.training.Recipe;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reorderers;
import org.chiasma.reorder.clauses.ClauseAlignment;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.translate.DecoderKind;
import org.chiasma.translate.Search;
import org.chiasma.translate.extract.Smoothing;
import org.chiasma.translate.postorder.PostOrderMethod;
import org.chiasma.translate.system.Decoder;
import org.chiasma.translate.system.Rewriting;
import org.chiasma.translate.tuning.TuningMethod;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.reorder.ParserField;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Session;

/** The choices that make a {@link Recipe}: the main ones, and those that are folded away. */
final class RecipeForm {
    private static final Picker.Item NONE = new Picker.Item("", "None");
    private static final Recipe USUAL = Recipe.of(DecoderKind.PHRASE);

    final GridPane main = Panes.form();
    final GridPane more = Panes.form();

    private final ObjectProperty<DecoderKind> decoder = new SimpleObjectProperty<>(DecoderKind.PHRASE);
    private final ComboBox<Picker.Item> links;
    private final ComboBox<Picker.Item> induction = choice(
            "system-induction",
            "For the ITG decoder: rules that are induced from the text, with no links",
            Stream.concat(
                    Stream.of(NONE),
                    Stream.of(InductionMethod.values()).map(method -> new Picker.Item(method.id(), method.title()))));
    private final ComboBox<Picker.Item> second = choice(
            "second-path",
            "Another aligner, whose table the decoder may use as well",
            Stream.concat(Stream.of(NONE), aligners()));
    private final ComboBox<Picker.Item> preorder;
    private final CheckBox pronouns = Buttons.describe(
            new CheckBox("Restore Japanese pronouns"),
            "zero-pronouns",
            "Puts a subject before a sentence that has none, by rule");
    private final CheckBox clauses = Buttons.describe(
            new CheckBox("Divide into clauses"),
            "divide-clauses",
            "Translates each clause alone, and nests the results");
    private final FeatureMenu features = new FeatureMenu();
    final ParserField sourceParser;
    private final ComboBox<Picker.Item> postorder = choice(
            "postorder",
            "Translates into head-final English first, and reorders that into English",
            Stream.concat(
                    Stream.of(NONE),
                    Arrays.stream(PostOrderMethod.values())
                            .map(method -> new Picker.Item(method.name(), method.title()))));
    private final CheckBox spans = Buttons.describe(
            new CheckBox("Japanese spans"), "source-spans", "ITG parsing leans towards the spans of the Japanese tree");
    final ParserField targetParser;
    private final ComboBox<Smoothing> smoothing = Buttons.choice(
            "smoothing", "How the rules' frequencies are smoothed", List.of(Smoothing.values()), Smoothing::title);
    private final ComboBox<TuningMethod> tuner =
            Buttons.choice("tuner", "How the weights are found", List.of(TuningMethod.values()), TuningMethod::title);
    private final ComboBox<Picker.Item> metric = choice(
            "tuning-metric",
            "What to tune for",
            Metrics.all(MetricOptions.STANDARD).stream().map(each -> new Picker.Item(each.name(), each.title())));
    private final Spinner<Integer> kept =
            number("kept-rules", "The key-phrase filter leaves this percentage of the rules", 1, 100, 100);
    private final Spinner<Integer> order =
            number("lm-order", "The longest n-gram of the language model", 1, 12, USUAL.order());
    private final Spinner<Integer> beam =
            number("train-beam", "Hypotheses taken for each stack or cell", 1, SettingsPanel.WIDEST_BEAM, 1);
    private final Spinner<Integer> limit = number(
            "train-limit",
            "The longest jump, or the most words under a node; -1 for no limit",
            Search.UNLIMITED,
            Decoder.MAX_TOKENS,
            0);
    private final Spinner<Integer> rounds = number(
            "rounds",
            "The most times that the dev set is translated",
            1,
            100,
            USUAL.tuning().rounds());
    private final Spinner<Integer> seed =
            number("seed", "The same seed gives the same weights", 0, Integer.MAX_VALUE, 1);

    /** For the corpus on show. Methods for other languages than its scripts suggest are not offered. */
    RecipeForm(Session session) {
        Languages languages = Languages.of(session.contents().corpus());
        preorder = choice(
                "preorder",
                "Puts the source into the target's word order before training and translating",
                Stream.concat(
                        Stream.of(NONE),
                        Reorderers.all().stream()
                                .filter(method -> method.language() == languages.source())
                                .map(method -> new Picker.Item(method.name(), method.title()))));
        pronouns.setDisable(languages.source() != BuiltInParser.JAPANESE);
        postorder.setDisable(languages.target() != BuiltInParser.ENGLISH);
        sourceParser = new ParserField("source-parser", session);
        targetParser = new ParserField("target-parser", session);
        Stream<Picker.Item> given = session.contents().layers().stream()
                .map(layer -> new Picker.Item(layer.id(), "The layer " + layer.name()));
        links = choice("system-links", "The links that the rules are cut from", Stream.concat(aligners(), given));
        smoothing.setValue(USUAL.rules().smoothing());
        tuner.setValue(USUAL.tuning().method());
        Label limitName = Labels.rigid("", "field-name");
        Panes.field(
                main,
                "Decoder",
                Buttons.segments(decoder, List.of(DecoderKind.values()), DecoderKind::title, RecipeForm::describe));
        Panes.field(main, "More features", features.button);
        Panes.field(main, "Induced grammar", induction);
        Panes.field(main, "Word links", links);
        Changes.on(
                () -> {
                    induction.setDisable(decoder.get() != DecoderKind.ITG);
                    Stream.of(links, second, smoothing, kept).forEach(control -> control.setDisable(isInduced()));
                },
                decoder,
                induction.valueProperty());
        Panes.field(main, "Source", new HBox(18, pronouns, clauses));
        Panes.field(main, "Pre-ordering", preorder);
        Panes.field(main, "Source parser", sourceParser);
        Panes.field(main, "Post-ordering", Panes.row(postorder, spans));
        Panes.field(main, "Target parser", targetParser);
        Panes.field(more, "Second table", second);
        Panes.field(more, "Smoothing", Panes.row(smoothing, Labels.rigid("Rules kept, %", "field-name"), kept));
        Panes.field(more, "N-gram order", order);
        Panes.field(more, "Beam", Panes.row(beam, limitName, limit));
        Panes.field(more, "Tuning", Panes.row(tuner, Labels.rigid("for", "field-name"), metric));
        Panes.field(more, "Rounds", Panes.row(rounds, Labels.rigid("Seed", "field-name"), seed));
        Changes.on(
                () -> sourceParser.setDisable(!recipe().parsesSource()),
                preorder.valueProperty(),
                clauses.selectedProperty(),
                features.button.textProperty());
        Changes.on(() -> features.offer(decoder.get()), decoder);
        Changes.on(
                () -> {
                    Optional<PostOrderMethod> post = postordering().map(PostOrderRecipe::method);
                    targetParser.setDisable(post.isEmpty());
                    spans.setDisable(!post.equals(Optional.of(PostOrderMethod.ITG)));
                    Search usual =
                            post.isEmpty() ? Search.usual(decoder.get()) : PostOrderRecipe.usualSearch(decoder.get());
                    beam.getValueFactory().setValue(usual.beam());
                    limit.getValueFactory().setValue(usual.reorderingLimit());
                    limitName.setText("with a " + decoder.get().limitName() + " of");
                },
                decoder,
                postorder.valueProperty());
    }

    Recipe recipe() {
        List<String> aligners = Stream.of(
                        layer().isEmpty() ? links.getValue().id() : Recipe.GIVEN_LINKS,
                        second.getValue().id())
                .filter(name -> !name.isEmpty())
                .toList();
        return Recipe.of(decoder.get())
                .withPreorder(preordering().orElse(null))
                .withPostorder(postordering().orElse(null))
                .with(
                        isInduced()
                                ? USUAL.withInduction(InductionRecipe.of(
                                                induction.getValue().id()))
                                        .rules()
                                : new Recipe.Rules(aligners, smoothing.getValue(), kept.getValue() / 100.0))
                .with(new Rewriting(pronouns.isSelected(), clauses.isSelected() ? ClauseAlignment.Mode.NESTED : null))
                .withOrder(order.getValue())
                .withFeatures(features.names())
                .with(new Search(beam.getValue(), limit.getValue()))
                .with(new Recipe.Tuning(tuner.getValue(), metric.getValue().id(), rounds.getValue(), seed.getValue()));
    }

    /** The id of the layer that gives the links; empty if an aligner does. */
    String layer() {
        return isInduced() || aligners().anyMatch(links.getValue()::equals)
                ? ""
                : links.getValue().id();
    }

    /** A name that tells the main choices. */
    String name() {
        return decoder.get().title() + " system"
                + (isInduced() ? ", induced by " + induction.getValue().id() : "")
                + features.names().stream().map(feature -> ", " + feature).collect(Collectors.joining())
                + (preorder.getValue().equals(NONE)
                        ? ""
                        : ", " + preorder.getValue().name())
                + (postorder.getValue().equals(NONE) ? "" : ", post-ordered")
                + (pronouns.isSelected() ? ", with pronouns" : "") + (clauses.isSelected() ? ", by clauses" : "");
    }

    private boolean isInduced() {
        return decoder.get() == DecoderKind.ITG && !induction.getValue().equals(NONE);
    }

    private Optional<Preordering> preordering() {
        return Optional.of(preorder.getValue().id())
                .filter(name -> !name.isEmpty())
                .map(Preordering::of);
    }

    private Optional<PostOrderRecipe> postordering() {
        return Optional.of(postorder.getValue().id())
                .filter(name -> !name.isEmpty())
                .map(PostOrderMethod::valueOf)
                .map(method -> method == PostOrderMethod.ITG && spans.isSelected()
                        ? PostOrderRecipe.WITH_SPANS
                        : PostOrderRecipe.of(method));
    }

    private static Stream<Picker.Item> aligners() {
        return Aligners.all().stream()
                .sorted(Comparator.comparing(aligner -> !aligner.name().equals(Aligners.DEFAULT)))
                .map(aligner -> new Picker.Item(aligner.name(), "Align with " + aligner.title()));
    }

    private static String describe(DecoderKind kind) {
        return switch (kind) {
            case PHRASE -> "Phrase pairs, put together from left to right; the quickest to train";
            case HIERO -> "Rules with gaps, put together as a tree";
            case ITG -> "Phrase pairs, joined straight or inverted";
        };
    }

    static ComboBox<Picker.Item> choice(String id, String tip, Stream<Picker.Item> items) {
        return Panes.growing(Buttons.choice(id, tip, items.toList(), Picker.Item::name));
    }

    private static Spinner<Integer> number(String id, String tip, int least, int most, int start) {
        Spinner<Integer> spinner = Buttons.describe(new Spinner<>(least, most, start), id, tip);
        spinner.setAccessibleText(tip);
        spinner.setEditable(true);
        spinner.setPrefWidth(100);
        spinner.getEditor()
                .setTextFormatter(new TextFormatter<String>(
                        change -> change.getControlNewText().matches("-?[0-9]{0,9}") ? change : null));
        spinner.getValueFactory().setConverter(new IntegerStringConverter() {
            @Override
            public Integer fromString(String text) {
                return text.matches("-?[0-9]+") ? Integer.valueOf(text) : spinner.getValue();
            }
        });
        return spinner;
    }
}
