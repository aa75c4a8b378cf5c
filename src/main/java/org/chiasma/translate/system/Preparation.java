package org.chiasma.translate.system;

import static java.util.Objects.requireNonNull;

import org.chiasma.reorder.Preordering;
import org.chiasma.syntax.builtin.BuiltInParser;
import org.chiasma.text.Tokenization;
import org.jspecify.annotations.Nullable;

/**
 * What a system does to a source sentence before it is decoded, as it did to the text that it was trained on.
 *
 * @param tokenization how raw text is cut into tokens
 * @param language of the source, for finding its clauses and dependencies
 * @param preorder null to keep the order
 * @param ownParser whether {@link #SOURCE_PARSER} is used in place of the built-in parser
 */
public record Preparation(
        Tokenization tokenization,
        BuiltInParser language,
        Rewriting rewriting,
        @Nullable Preordering preorder,
        boolean ownParser) {
    /** The parser of the source, in a system's folder. */
    public static final String SOURCE_PARSER = "source-parser.model";
    /** For text that comes as the tables have it. */
    public static final Preparation NONE =
            new Preparation(Tokenization.SPACES, BuiltInParser.ENGLISH, Rewriting.NONE, null, false);

    public Preparation {
        requireNonNull(tokenization, "tokenization");
        requireNonNull(language, "language");
        requireNonNull(rewriting, "rewriting");
    }
}
