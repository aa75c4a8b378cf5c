package org.chiasma.ui.reorder;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.chiasma.figure.layout.Words;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Word;
import org.chiasma.ui.control.Buttons;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.Panes;
import org.chiasma.ui.control.Picker;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Selection;
import org.kordamp.ikonli.feather.Feather;

/** The head, relation and tag of the pinned word, with the buttons that undo corrections. */
final class WordEditor extends VBox {
    private static final List<String> RELATIONS = List.of(
            "acl",
            "advcl",
            "advmod",
            "amod",
            "appos",
            "aux",
            "case",
            "cc",
            "ccomp",
            "clf",
            "compound",
            "conj",
            "cop",
            "csubj",
            "dep",
            "det",
            "discourse",
            "dislocated",
            "expl",
            "fixed",
            "flat",
            "iobj",
            "mark",
            "nmod",
            "nsubj",
            "nummod",
            "obj",
            "obl",
            "parataxis",
            "punct",
            "vocative",
            "xcomp");
    private static final List<String> TAGS = List.of(
            "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "PUNCT",
            "SCONJ", "SYM", "VERB", "X");

    private final SentenceModel sentence;
    private final Selection selection;
    private final Label title = Labels.heading("");
    private final Label advice = Labels.wrapped(
            "Drag an arc onto another head, or click a word to change its relation or tag.", "small-print");
    private final Picker head = new Picker(
            "word-head",
            "The word that it depends on",
            id -> change((tree, word) ->
                    tree.attach(word, Integer.parseInt(id), tree.word(word).label())));
    private final Picker relation = new Picker(
            "word-relation", "Its relation to its head", id -> changeWord(word -> word.withArc(word.head(), id)));
    private final Picker tag = new Picker(
            "word-tag", "Its universal part of speech", id -> changeWord(word -> word.withTags(id, Word.NONE)));
    private final GridPane form = Panes.form();
    private final Button revert;

    WordEditor(ReorderModel model, SentenceModel sentence) {
        super(4);
        this.sentence = sentence;
        this.selection = model.session.selection();
        Button undo = Buttons.icon(
                "undo-arc", Feather.CORNER_UP_LEFT, "Undo the last correction (Ctrl+Z)", model.history::undo);
        Button redo = Buttons.icon("redo-arc", Feather.CORNER_UP_RIGHT, "Redo it (Ctrl+Y)", model.history::redo);
        revert = Buttons.icon(
                "revert-arcs",
                Feather.ROTATE_CCW,
                "Take back every correction of this sentence",
                () -> sentence.correct(null));
        undo.disableProperty().bind(model.history.canUndo().not());
        redo.disableProperty().bind(model.history.canRedo().not());
        form.setVgap(4);
        for (Map.Entry<String, Picker> field :
                List.of(Map.entry("Head", head), Map.entry("Relation", relation), Map.entry("Tag", tag))) {
            field.getValue().node().setMinWidth(0);
            Panes.field(form, field.getKey(), Panes.growing(field.getValue().node()));
        }
        HBox heading = new HBox(Panes.growing(title), undo, redo, revert);
        heading.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(heading, advice, form);
        getStyleClass().add("word-editor");
        Changes.on(this::update, sentence.shown(), selection.pinned());
    }

    private void update() {
        Shown shown = sentence.shown().get();
        int word =
                shown == null ? -1 : shown.example().wordAt(selection.pinned().get());
        revert.setDisable(shown == null || !shown.corrected());
        Panes.present(form, word >= 0);
        Panes.present(advice, word < 0);
        if (shown == null || word < 0) {
            title.setText("Correct the parse");
            return;
        }
        DependencyTree tree = shown.tree();
        title.setText(
                "Word " + (word + 1) + ": " + Words.visible(tree.word(word).form()));
        head.fill(
                IntStream.range(Word.ROOT, tree.size())
                        .filter(other -> other != word)
                        .mapToObj(other -> new Picker.Item(
                                Integer.toString(other),
                                other < 0
                                        ? "none: the root"
                                        : (other + 1) + "  "
                                                + Words.visible(tree.word(other).form())))
                        .toList(),
                Integer.toString(tree.head(word)));
        fill(relation, RELATIONS, tree.word(word).label());
        fill(tag, TAGS, tree.word(word).upos());
    }

    private static void fill(Picker picker, List<String> usual, String present) {
        picker.fill(
                Stream.concat(usual.stream(), Stream.of(present))
                        .distinct()
                        .sorted()
                        .map(name -> new Picker.Item(name, name))
                        .toList(),
                present);
    }

    private void changeWord(UnaryOperator<Word> change) {
        change((tree, word) -> {
            List<Word> words = new ArrayList<>(tree.words());
            words.set(word, change.apply(tree.word(word)));
            return tree.withWords(words);
        });
    }

    private void change(BiFunction<DependencyTree, Integer, DependencyTree> change) {
        Shown shown = requireNonNull(sentence.shown().get());
        sentence.correct(change.apply(
                shown.tree(), shown.example().wordAt(selection.pinned().get())));
    }
}
