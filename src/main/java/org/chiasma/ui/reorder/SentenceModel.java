package org.chiasma.ui.reorder;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import org.chiasma.align.Links;
import org.chiasma.figure.syntax.Example;
import org.chiasma.project.Layer;
import org.chiasma.project.query.TypedText;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.project.syntax.ParseSource;
import org.chiasma.reorder.Preordering;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.syntax.Parser;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.text.InputException;
import org.chiasma.text.SentencePair;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** The sentence on show, which is the selected pair's or one that was typed, and the edits to its tree. */
final class SentenceModel {
    private final ReorderModel model;
    private final Session session;
    private final ObjectProperty<@Nullable Shown> shown = new SimpleObjectProperty<>();
    private final Latest latest;
    private final PauseTransition patience = new PauseTransition(Duration.millis(400));
    private Typed typed = Typed.NOTHING;
    private String corpus = "";

    /** The parses and the typed text that the sentence on show belongs to. */
    private List<String> context = List.of();

    /** What was typed, and the tree that edits have made of it, if any. */
    record Typed(
            String sentence, String translation, @Nullable DependencyTree corrected) {
        static final Typed NOTHING = new Typed("", "", null);
    }

    SentenceModel(ReorderModel model) {
        this.model = model;
        this.session = model.session;
        this.latest = new Latest(this::fail);
        patience.setOnFinished(event -> shown.set(null));
        Changes.on(this::followCorpus, session.state());
        Changes.on(this::dropTyped, session.selection().pair());
        Changes.on(this::update, model.setup());
    }

    /** Null while the view waits for a parser. */
    ReadOnlyObjectProperty<@Nullable Shown> shown() {
        return shown;
    }

    Typed typed() {
        return typed;
    }

    /** Shows a sentence in place of the selected pair; a blank one goes back to the pair. */
    void type(String sentence, String translation) {
        show(
                sentence.isBlank()
                        ? Typed.NOTHING
                        : new Typed(
                                sentence, translation, sentence.equals(typed.sentence()) ? typed.corrected() : null));
    }

    void dropTyped() {
        show(Typed.NOTHING);
    }

    /** Gives the sentence on show another tree, or for null the one that it came with. */
    void correct(@Nullable DependencyTree tree) {
        Shown before = shown.get();
        Setup setup = model.setup().get();
        if (before == null || setup == null || before.tree().equals(tree)) {
            return;
        }
        if (before.isTyped()) {
            Typed old = typed;
            model.history.perform(() -> show(new Typed(old.sentence(), old.translation(), tree)), () -> show(old));
        } else {
            ParseSource source = setup.parses().source();
            model.history.perform(
                    () -> save(source, before.pair(), tree),
                    () -> save(source, before.pair(), before.corrected() ? before.tree() : null));
        }
    }

    private void save(ParseSource source, int pair, @Nullable DependencyTree tree) throws IOException {
        model.shelf.correct(source, pair, tree);
        session.selection().show(pair);
        dropTyped();
        model.choose(source);
    }

    private void show(Typed other) {
        typed = other;
        model.type(other.sentence().isEmpty() ? null : BuiltInParser.suggest(List.of(other.sentence())));
        update();
    }

    private void followCorpus() {
        if (!corpus.equals(session.contents().corpusId())) {
            corpus = session.contents().corpusId();
            dropTyped();
        }
    }

    private void present(Shown sentence) {
        patience.stop();
        shown.set(sentence);
    }

    private void fail(Throwable failure) {
        patience.stop();
        session.messages().error("The sentence could not be parsed", failure);
        if (!typed.equals(Typed.NOTHING)) {
            dropTyped();
        }
    }

    /** The last sentence stays on show for a moment, against flicker, but never under other parses, which an edit would go to. */
    private void update() {
        Setup setup = model.setup().get();
        int pair = session.selection().pair().get();
        if (setup == null || pair >= setup.corpus().size()) {
            latest.cancel();
            shown.set(null);
            return;
        }
        List<String> next = List.of(setup.parses().source().id(), typed.sentence());
        if (!next.equals(context)) {
            context = next;
            shown.set(null);
        }
        patience.playFromStart();
        if (typed.sentence().isEmpty()) {
            latest.compute(
                    progress -> new Shown(
                            pair,
                            setup.example(pair),
                            setup.parses().provenance(pair),
                            setup.parses().isCorrected(pair)),
                    this::present);
        } else {
            Typed wanted = typed;
            Optional<BuiltInParser> language = model.language(setup.side());
            Optional<Layer> aligner = model.links().stream()
                    .flatMap(choice -> choice.layers().stream())
                    .filter(Layer::isTrained)
                    .findFirst()
                    .or(() -> LinkChoice.automatic(session.contents()).filter(Layer::isTrained));
            latest.compute(progress -> parse(wanted, setup, language, aligner), this::present);
        }
    }

    /** A sentence in another language than the side's gets that language's built-in parser, and no links. */
    private Shown parse(Typed text, Setup setup, Optional<BuiltInParser> sideLanguage, Optional<Layer> aligner)
            throws IOException {
        BuiltInParser language = BuiltInParser.suggest(List.of(text.sentence()));
        boolean belongs = sideLanguage.orElse(BuiltInParser.ENGLISH) == language;
        Parser parser = belongs ? setup.parses().parser().orElseGet(language::load) : language.load();
        List<String> words = parser.tokenize(text.sentence());
        if (words.size() > Preordering.MAX_TOKENS) {
            throw new InputException(
                    "",
                    0,
                    "That is more than " + Labels.number(Preordering.MAX_TOKENS) + " words.",
                    "Type one sentence.");
        }
        DependencyTree corrected = text.corrected();
        DependencyTree tree = corrected == null ? parser.parse(words) : corrected;
        List<String> translation = TypedText.words(
                text.translation(), setup.side().other().of(setup.corpus()).vocabulary());
        boolean isTarget = setup.side() == CorpusSide.TARGET;
        SentencePair pair = new Example(tree, translation, Links.NONE, isTarget).pair();
        Links links = belongs && aligner.isPresent() && !pair.hasEmptySide()
                ? session.models()
                        .of(aligner.get())
                        .align(pair)
                        .get(aligner.get().entry().output())
                        .links()
                : Links.NONE;
        return new Shown(-1, Example.of(tree, pair, links, isTarget), parser.description(), corrected != null);
    }
}
