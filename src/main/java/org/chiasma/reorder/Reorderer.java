package org.chiasma.reorder;

import java.util.List;
import java.util.Set;
import org.chiasma.syntax.builtin.BuiltInParser;

/** A pre-ordering method. It has no state. {@link Reorderers} lists them all. */
public interface Reorderer {
    /** Its word on the command line. */
    String name();

    String title();

    /** One sentence on what it does, and whose it is. */
    String description();

    /** The language that it reorders, as the parser that comes with Chiasma for it. */
    BuiltInParser language();

    /** False if tokens are enough. */
    default boolean needsParse() {
        return true;
    }

    default List<Switch> switches() {
        return List.of();
    }

    /** Reorders a sentence that has words, with those of its switches that are {@code on}. */
    Reordering reorder(Parse parse, Set<Switch> on);
}
