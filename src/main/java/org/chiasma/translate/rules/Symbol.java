package org.chiasma.translate.rules;

import java.util.List;
import org.chiasma.text.SentencePair;

/** One place on a side of a {@link Rule}. */
public sealed interface Symbol {
    /** The word, or a gap as {@code [X,1]}. */
    String text();

    /** A word, as the text has it and not as a file escapes it. */
    record Word(String text) implements Symbol {}

    /** The gap that is number {@code index}, from 0, among those of the source side. */
    record Gap(int index, Label label) implements Symbol {
        @Override
        public String text() {
            return "[" + label.name() + "," + (index + 1) + "]";
        }
    }

    /** The symbols of a side as people type it: words between spaces, and {@code [X,1]} for the first gap. */
    static List<Symbol> parse(String side) {
        return SentencePair.of(side, "").source().stream().map(Symbol::parseOne).toList();
    }

    private static Symbol parseOne(String token) {
        if (!token.matches("\\[[^\\[\\]]+,[1-9]]")) {
            return new Word(token);
        }
        int comma = token.length() - 3;
        return new Gap(token.charAt(comma + 1) - '1', Label.of(token.substring(1, comma)));
    }
}
