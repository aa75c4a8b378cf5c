package org.chiasma.ui.reorder;

import java.util.Optional;
import javafx.scene.Node;
import org.chiasma.reorder.Preordering;
import org.chiasma.ui.control.EmptyState;
import org.chiasma.ui.control.Labels;
import org.chiasma.ui.control.View;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One of the view's pages. */
interface Page extends View {
    /** Called when the page comes on show, and whenever what it shows may have changed. */
    void show(Setup setup, @Nullable Shown shown);

    /** Stops what it has under way. */
    default void leave() {}

    /** Why a sentence has no figure, if it has none. */
    static Optional<Node> lack(@Nullable Shown shown, boolean needsParse, ParseActions actions) {
        if (shown == null) {
            return Optional.of(new EmptyState(
                    Feather.GIT_BRANCH, "Parsing...", "A built-in parser takes a few seconds to get ready."));
        }
        if (shown.tree().size() == 0) {
            return Optional.of(new EmptyState(
                    Feather.GIT_BRANCH, "This sentence is empty", "Choose another pair, or type a sentence."));
        }
        if (shown.tree().size() > Preordering.MAX_TOKENS) {
            return Optional.of(new EmptyState(
                    Feather.GIT_BRANCH,
                    "This sentence keeps its order",
                    "It has more than " + Labels.number(Preordering.MAX_TOKENS) + " tokens."));
        }
        if (needsParse && !shown.tree().isParsed()) {
            return Optional.of(new EmptyState(
                    Feather.GIT_BRANCH,
                    "No parse for this sentence",
                    "This view flattens a dependency tree into the other language's word order. The built-in parsers know Japanese, English and Chinese; for any other language, bring parses or a treebank.",
                    actions.importButton(),
                    actions.trainButton()));
        }
        return Optional.empty();
    }
}
