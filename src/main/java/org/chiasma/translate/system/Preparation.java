package org.chiasma.translate.system;

import static java.util.Objects.requireNonNull;

import org.chiasma.text.Tokenization;

/**
 * What a system does to a source sentence before it is decoded, as it did to the text that it was trained on.
 *
 * @param tokenization how raw text is cut into tokens
 */
public record Preparation(Tokenization tokenization) {
    /** For text that comes as the tables have it. */
    public static final Preparation NONE = new Preparation(Tokenization.SPACES);

    public Preparation {
        requireNonNull(tokenization, "tokenization");
    }
}
