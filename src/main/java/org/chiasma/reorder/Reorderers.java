package org.chiasma.reorder;

import java.util.List;
import java.util.stream.Collectors;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.text.internal.Wording;

/** The list of methods. */
public final class Reorderers {
    private static final List<Reorderer> ALL = List.of(
            new ChunkFlattening(),
            new SegmentReversal(),
            new HeadFinalization(),
            new ChineseHeadFinalization(true),
            new ChineseHeadFinalization(false),
            new VerbBlockMoving());

    private Reorderers() {}

    /** The first for each language is its default. */
    public static List<Reorderer> all() {
        return ALL;
    }

    public static List<Reorderer> of(BuiltInParser language) {
        return ALL.stream().filter(method -> method.language() == language).toList();
    }

    /**
     * The method with this name on the command line.
     *
     * @throws IllegalArgumentException with a message for the user, if there is none
     */
    public static Reorderer named(String name) {
        for (Reorderer method : ALL) {
            if (method.name().equals(name)) {
                return method;
            }
        }
        String names = ALL.stream().map(Reorderer::name).collect(Collectors.joining(", "));
        throw new IllegalArgumentException(
                "There is no reordering method " + Wording.quote(name) + ". Choose one of " + names + ".");
    }
}
