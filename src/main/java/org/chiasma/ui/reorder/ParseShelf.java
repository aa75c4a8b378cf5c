package org.chiasma.ui.reorder;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiasma.project.syntax.ParseSource;
import org.chiasma.project.syntax.Parses;
import org.chiasma.syntax.DependencyTree;
import org.chiasma.text.Corpus;
import org.chiasma.ui.state.Latest;
import org.chiasma.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** The parses of the corpus on show that have been loaded, each with its latest corrections. */
final class ParseShelf {
    private final Session session;
    private final Map<ParseSource, Parses> loaded = new HashMap<>();

    ParseShelf(Session session) {
        this.session = session;
    }

    Optional<Parses> get(ParseSource source) {
        return Optional.ofNullable(loaded.get(source));
    }

    /** Loads parses of the corpus on show, and then runs {@code done}. */
    void load(ParseSource source, Latest latest, Runnable done) {
        Corpus corpus = session.contents().corpus();
        latest.compute(progress -> Parses.load(session.project(), source, corpus, progress), parses -> {
            loaded.putIfAbsent(source, parses);
            done.run();
        });
    }

    /**
     * Saves a correction, or its removal for null, and only then takes it on. The file is small, and writing it at once
     * leaves no moment in which closing the window could lose an edit.
     */
    void correct(ParseSource source, int pair, @Nullable DependencyTree tree) throws IOException {
        loaded.put(source, get(source).orElseThrow().corrected(session.project(), pair, tree));
    }

    /** Lets go of all but these, and says whether there were others. */
    boolean keepOnly(List<ParseSource> sources) {
        return loaded.keySet().retainAll(sources);
    }
}
