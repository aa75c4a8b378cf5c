package org.chiasma.ui.reorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.chiasma.align.Alignment;
import org.chiasma.project.Failure;
import org.chiasma.project.Run;
import org.chiasma.project.syntax.CorpusSide;
import org.chiasma.project.syntax.ParseSource;
import org.chiasma.project.syntax.Parses;
import org.chiasma.reorder.Preordering;
import org.chiasma.reorder.Reorderers;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.ui.state.Changes;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.chiasma.ui.state.ViewId;
import org.jspecify.annotations.Nullable;

/** The choices that the pages share: the side, its parses, the method with its switches, and the links. */
final class ReorderModel {
    final Session session;
    final ParseShelf shelf;
    final EditHistory history;

    private final ObjectProperty<@Nullable Setup> setup = new SimpleObjectProperty<>();
    private final StringProperty problem = new SimpleStringProperty("");
    private final Latest loader =
            new Latest(failure -> problem.set(Failure.of(failure).diagnostic().message()));
    private final Map<CorpusSide, Optional<BuiltInParser>> languages = new EnumMap<>(CorpusSide.class);
    private final Map<CorpusSide, String> chosenSources = new EnumMap<>(CorpusSide.class);

    /** Every method with its switches, the one chosen last first. */
    private final List<Preordering> methods = new ArrayList<>();

    /** Counts the changes of a choice, so that the controls can follow them. */
    private final IntegerProperty revision = new SimpleIntegerProperty();

    private String corpus = "";
    private String chosenLinks = "";
    private @Nullable CorpusSide chosenSide;
    private @Nullable BuiltInParser typedLanguage;

    ReorderModel(Session session) {
        this.session = session;
        this.shelf = new ParseShelf(session);
        this.history = new EditHistory(session.messages());
        Reorderers.all().forEach(method -> methods.add(Preordering.of(method.name())));
        Changes.on(this::update, session.state(), session.selection().view());
    }

    /** Null while the view is not on show, and while its parses are loading or cannot be loaded. */
    ReadOnlyObjectProperty<@Nullable Setup> setup() {
        return setup;
    }

    /** Why the parses cannot be loaded; empty if they can. */
    ReadOnlyStringProperty problem() {
        return problem;
    }

    ReadOnlyIntegerProperty revision() {
        return revision;
    }

    /** Until the user chooses, the source, unless only the target can be parsed. */
    CorpusSide side() {
        Predicate<CorpusSide> parsable =
                side -> language(side).isPresent() || sources(side).size() > 1;
        CorpusSide usual = parsable.test(CorpusSide.SOURCE) || !parsable.test(CorpusSide.TARGET)
                ? CorpusSide.SOURCE
                : CorpusSide.TARGET;
        return Objects.requireNonNullElse(chosenSide, usual);
    }

    Optional<BuiltInParser> language(CorpusSide side) {
        return languages.computeIfAbsent(
                side, unknown -> side.language(session.contents().corpus()));
    }

    /** Such as "Source: Japanese". */
    String title(CorpusSide side) {
        return (side == CorpusSide.SOURCE ? "Source" : "Target")
                + language(side).map(language -> ": " + language.title()).orElse("");
    }

    List<ParseSource> sources(CorpusSide side) {
        return ParseSource.all(session.contents().manifest(), corpus, side);
    }

    ParseSource source() {
        List<ParseSource> sources = sources(side());
        return sources.stream()
                .filter(source -> source.id().equals(chosenSources.get(side())))
                .findFirst()
                .orElse(sources.get(0));
    }

    /** Those for the language on show, or all if it is none of theirs; the chosen one first. */
    List<Preordering> methods() {
        return typedLanguage == null ? methodsOfSide() : methodsFor(Optional.of(typedLanguage));
    }

    /** Those for the whole side, in whatever language a sentence has been typed. */
    List<Preordering> methodsOfSide() {
        return methodsFor(language(side()));
    }

    private List<Preordering> methodsFor(Optional<BuiltInParser> language) {
        return methods.stream()
                .filter(method -> language.isEmpty() || method.reorderer().language() == language.get())
                .toList();
    }

    Optional<LinkChoice> links() {
        return LinkChoice.all(session.state().get()).stream()
                .min(Comparator.comparing(choice -> !choice.id().equals(chosenLinks)));
    }

    void choose(CorpusSide side) {
        chosenSide = side;
        update();
    }

    void choose(ParseSource source) {
        chosenSources.put(source.side(), source.id());
        choose(source.side());
    }

    /** Shows the parses that a run has just added, if its corpus is still on show. */
    void choose(Run run) {
        Arrays.stream(CorpusSide.values())
                .flatMap(side -> sources(side).stream())
                .filter(source -> source.run().equals(run.id()))
                .findFirst()
                .ifPresent(this::choose);
    }

    void choose(Preordering method) {
        methods.removeIf(other -> other.method().equals(method.method()));
        methods.add(0, method);
        update();
    }

    void chooseLinks(String id) {
        chosenLinks = id;
        update();
    }

    /**
     * Offers the methods for a typed sentence's language, on the side that is in it if there is one; null ends that. Any
     * script but Japanese and Chinese passes for English, so a side in a fourth language keeps it if it has a parser.
     */
    void type(@Nullable BuiltInParser language) {
        boolean ownLanguage = language == BuiltInParser.ENGLISH
                && language(side()).isEmpty()
                && ParseSource.modelOf(session.project(), source().run()).isPresent();
        typedLanguage = ownLanguage ? null : language;
        if (typedLanguage != null
                && !language(side()).equals(Optional.of(typedLanguage))
                && language(side().other()).equals(Optional.of(typedLanguage))) {
            chosenSide = side().other();
        }
        update();
    }

    void update() {
        if (!session.contents().corpusId().equals(corpus)) {
            corpus = session.contents().corpusId();
            chosenSide = null;
            typedLanguage = null;
            languages.clear();
            history.clear();
        }
        if (shelf.keepOnly(Arrays.stream(CorpusSide.values())
                .flatMap(side -> sources(side).stream())
                .toList())) {
            history.clear();
        }
        loader.cancel();
        problem.set("");
        Setup next = session.selection().view().get() == ViewId.REORDER
                        && session.contents().corpus().size() > 0
                ? build()
                : null;
        if (!Objects.equals(next, setup.get())) {
            setup.set(next);
        }
        revision.set(revision.get() + 1);
    }

    private @Nullable Setup build() {
        Parses parses = shelf.get(source()).orElse(null);
        if (parses == null) {
            shelf.load(source(), loader, this::update);
            return null;
        }
        return new Setup(
                session.contents().corpus(),
                parses,
                methods(),
                links().map(LinkChoice::alignment).orElse(Alignment.EMPTY));
    }
}
