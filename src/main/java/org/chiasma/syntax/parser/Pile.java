package org.chiasma.syntax.parser;

import org.jspecify.annotations.Nullable;

/** An immutable stack of subtrees, which gives {@link Subtree#NONE} below its last. */
record Pile(Subtree top, @Nullable Pile rest) {
    static final Pile EMPTY = new Pile(Subtree.NONE, null);

    Pile push(Subtree subtree) {
        return new Pile(subtree, this);
    }

    Pile pop() {
        return rest == null ? this : rest;
    }
}
